-- Makes the searches listed in a JSON file, and writes back every feature of every candidate that each one weighed.
local root = vim.uv.cwd()
vim.opt.runtimepath:prepend(vim.fs.normalize(vim.fs.abspath(arg[0]) .. "/../../.."))

local weighed, current
local scoring = require("spear.ranking.scoring")
local score = scoring.score
scoring.score = function(model, features, input)
  local amounts, against = vim.empty_dict(), {}
  for name, feature in pairs(features) do
    amounts[name] = vim.tbl_map(function(candidate)
      local amount = feature.of(candidate, input)
      return amount == true and 1 or amount or 0
    end, input.candidates)
    against[#against + 1] = feature.isAgainst and name or nil
  end
  local candidates = vim.tbl_map(function(candidate)
    local is_partner = candidate.found and candidate.found.isSure and not candidate.found.lostAt or nil
    return candidate.target and { file = candidate.file.profile.path, line = candidate.target.line }
      or { file = candidate.profile.path, isPartner = is_partner }
  end, input.candidates)
  -- A lookup that finds nothing may search again, or go on from the origin's partner. The labels say nothing of those searches.
  local is_labelled = input.question.origin.profile.path == current.from and input.question.wanted == current.context
  local is_repeat = vim.iter(weighed):any(function(earlier)
    return earlier.model == model
  end)
  if is_labelled and not is_repeat then
    table.insert(weighed, { model = model, candidates = candidates, amounts = amounts, against = against })
  end
  return score(model, features, input)
end
-- Without a line, a sure namesake would otherwise spare most tests the search.
local namesake = require("spear.finders.search.namesake")
local contradicts = namesake.contradictsNamesake
namesake.contradictsNamesake = function(query, found)
  return query.line == nil or contradicts(query, found)
end

local api = require("spear.commands.other")
local outcomes = {}
for index, search in ipairs(vim.json.decode(vim.fn.readfile(arg[1])[1])) do
  weighed, current = {}, search
  api.listRelated({ file = root .. "/" .. search.from, context = search.context, line = search.line })
  outcomes[index] = weighed
end
vim.fn.writefile({ vim.json.encode(outcomes) }, arg[1])
