-- Every signal and every step earns its place: a situation comes out right with it, and otherwise without it.
local start_server = require("spec.support.server")
local situations = require("spec.ranking.situations")
local world = require("spec.support.world")

--- These have no cost or effect, and only tell the user how a file was found. Switching one off would change nothing.
local ONLY_SHOWN =
  "remembered wayBack rule hook extension example habit sameName foldedName namesIt counterpart ofAction rendersIt unhooked ofPartner build measured shown proven likely testsIt usesData definesStep namedForRole namedAtCursor"

--- Lays the project out, and gives the report of `:Spear explain`.
local function explained(situation)
  local from, line = situation[1]:match("^([^:]*):?(%d*)$")
  world.files({ from })
  for name in (" " .. situation[2]):gmatch(" ([^+? ][^: ]*)") do
    world.files({ name })
  end
  world.files(situation[3] == "" and {} or situation[3])
  world.setup(situation.setup)
  world.edit(from)
  if situation.server then
    local reply = { result = vim.uri_from_fname(world.path(situation.server)) }
    start_server("clangd", { replies = { ["textDocument/switchSourceHeader"] = reply } })
  end
  vim.cmd(situation.before or "")
  vim.cmd(("%sSpear explain %s"):format(line, situation.context or ""))
  return world.text()
end

local function outcome_of(report)
  local function place(path, state)
    return (state:match("new%)$") and "+" or "") .. path
  end
  local winner, state = report:match("^[^\n]* goes to (%S+)([^\n]*)")
  local rows = {}
  for path, note in
    (report:match("\nListed(\n.-\n)\n") or report:match("\nListed(\n.*)") or ""):gmatch("\n  (%S+) (%b())")
  do
    table.insert(rows, place(path, note))
  end
  return winner and place(winner, state) or #rows > 0 and "? " .. table.concat(rows, " ") or ""
end

local function switch_off_signal(name)
  local candidate = require("spear.ranking.candidate")
  local evidence_of = candidate.evidenceOf
  require("spear.ranking.signals").SIGNALS[name] = { text = "" }
  candidate.evidenceOf = function(file, signal)
    return signal ~= name and evidence_of(file, signal) or nil
  end
end

local function switch_off_step(name)
  for _, step in ipairs(require("spear.ranking.steps").STEPS) do
    step.rank = step.name ~= name and step.rank or function()
      return 0
    end
  end
end

--- Returns the set that the signals of each later decision are added to.
local function record_signals()
  local lookup, signals = require("spear.lookup.index"), {}
  local look_up = lookup.lookUp
  lookup.lookUp = function(query)
    local decision = look_up(query)
    for _, file in ipairs(vim.list_extend({ unpack(decision.ranked) }, decision.candidates)) do
      for _, evidence in ipairs(file.evidence) do
        signals[evidence.signal] = true
      end
    end
    return decision
  end
  return signals
end

local function sorted(list)
  table.sort(list)
  return list
end

describe("the ranking", function()
  world.each(before_each, after_each)

  it("has a situation for every signal and every step", function()
    local steps = vim.tbl_map(function(step)
      return step.name
    end, require("spear.ranking.steps").STEPS)
    assert.same(sorted(steps), sorted(vim.tbl_keys(situations.steps)))
    assert.same(
      sorted(vim.tbl_keys(require("spear.ranking.signals").SIGNALS)),
      sorted(vim.tbl_keys(situations.signals))
    )
  end)

  for name, situation in pairs(situations.signals) do
    local is_only_shown = vim.tbl_contains(vim.split(ONLY_SHOWN, " "), name)

    it("is right with the signal " .. name, function()
      local given = record_signals()
      local report, signal = explained(situation), require("spear.ranking.signals").SIGNALS[name]
      assert.same(situation[2], outcome_of(report), report)
      if is_only_shown then
        assert.same({ 0, 0 }, { signal.cost or 0, signal.effect == "veto" and 0 or signal.effect or 0 })
        assert.is_true(given[name], report)
      end
    end)

    if not is_only_shown then
      it("is wrong without the signal " .. name, function()
        switch_off_signal(name)
        assert.are_not.same(situation[2], outcome_of(explained(situation)))
      end)
    end
  end

  for name, situation in pairs(situations.steps) do
    it("is right with the step " .. name, function()
      local report = explained(situation)
      assert.same(situation[2], outcome_of(report), report)
    end)

    it("is wrong without the step " .. name, function()
      switch_off_step(name)
      assert.are_not.same(situation[2], outcome_of(explained(situation)))
    end)
  end
end)
