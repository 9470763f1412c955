-- Makes the searches listed in a JSON file, and writes back every measure of every rival that each one weighed.
local root = vim.uv.cwd()
vim.opt.runtimepath:prepend(vim.fs.normalize(vim.fs.abspath(arg[0]) .. "/../../.."))

local weighed, current
local scoring = require("spear.ranking.scoring")
local score = scoring.score
scoring.score = function(model, measures, input)
  local amounts, against = vim.empty_dict(), {}
  for name, measure in pairs(measures) do
    amounts[name] = vim.tbl_map(function(rival)
      local amount = measure.of(rival, input)
      return amount == true and 1 or amount or 0
    end, input.rivals)
    against[#against + 1] = measure.isAgainst and name or nil
  end
  local rivals = vim.tbl_map(function(rival)
    local is_partner = rival.found and rival.found.isSure and not rival.found.lostAt or nil
    return rival.target and { file = rival.file.profile.path, line = rival.target.line }
      or { file = rival.profile.path, isPartner = is_partner }
  end, input.rivals)
  -- A lookup that finds nothing may search again, or go on from the origin's partner. The labels say nothing of those searches.
  local is_labelled = input.question.origin.profile.path == current.from and input.question.wanted == current.context
  local is_repeat = vim.iter(weighed):any(function(earlier)
    return earlier.model == model
  end)
  if is_labelled and not is_repeat then
    table.insert(weighed, { model = model, rivals = rivals, amounts = amounts, against = against })
  end
  return score(model, measures, input)
end
-- Without a line, a sure namesake would otherwise spare most tests the search.
local namesake = require("spear.finders.search.namesake")
local contradicts = namesake.contradicts
namesake.contradicts = function(query, found)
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
