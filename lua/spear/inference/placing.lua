local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____paths = require("spear.naming.paths")
local join = ____paths.join
local segments = ____paths.segments
local ____analogy = require("spear.inference.analogy")
local endingsByAnalogy = ____analogy.endingsByAnalogy
local foldersByAnalogy = ____analogy.foldersByAnalogy
local namesByAnalogy = ____analogy.namesByAnalogy
local ____distance = require("spear.inference.distance")
local steps = ____distance.steps
local ____examples = require("spear.inference.examples")
local examples = ____examples.examples
local ____habit = require("spear.inference.habit")
local placeByHabit = ____habit.placeByHabit
local FADING = 0.4
local NEW_FOLDER = 0.6
local OTHER_EXTENSION = 0.02
local function elect(voters, allowed, weigh)
    local totals = {}
    local choices = {}
    for ____, voter in ipairs(voters) do
        for ____, choice in ipairs(allowed(voter)) do
            if not (totals[choice] ~= nil) then
                choices[#choices + 1] = choice
            end
            totals[choice] = (totals[choice] or 0) + voter.weight * weigh(voter, choice)
        end
    end
    local winner = choices[1]
    for ____, choice in ipairs(choices) do
        if (totals[choice] or 0) > (totals[winner or ""] or 0) then
            winner = choice
        end
    end
    return winner
end
local function learn(origin, kind, survey)
    local ____survey_0 = survey
    local catalog = ____survey_0.catalog
    local home = segments(origin.folder)
    local voters = __TS__ArrayMap(
        examples(origin, kind, survey),
        function(____, example) return __TS__ObjectAssign(
            {},
            example,
            {weight = FADING ^ steps(
                home,
                segments(example.from.folder)
            )}
        ) end
    )
    local folder = elect(
        voters,
        function(voter) return foldersByAnalogy(voter, origin) end,
        function(_, choice) return catalog:hasFolder(choice) and 1 or NEW_FOLDER end
    )
    if folder == nil then
        return nil
    end
    local backers = __TS__ArrayFilter(
        voters,
        function(____, voter) return __TS__ArrayIncludes(
            foldersByAnalogy(voter, origin),
            folder
        ) end
    )
    local name = elect(
        backers,
        function(voter) return namesByAnalogy(voter, origin, catalog.conventions) end,
        function() return 1 end
    )
    local ending = elect(
        backers,
        function(voter) return endingsByAnalogy(voter, origin) end,
        function(voter) return voter.from.extension == origin.extension and 1 or OTHER_EXTENSION end
    )
    return {
        path = join(folder, ((name or "") .. (ending == "" and "" or ".")) .. (ending or "")),
        example = backers[1]
    }
end
function ____exports.place(origin, kind, survey)
    local learnt = learn(origin, kind, survey)
    if learnt ~= nil then
        return learnt
    end
    local path = placeByHabit(origin, kind, survey.catalog)
    local ____temp_1
    if path == nil then
        ____temp_1 = nil
    else
        ____temp_1 = {path = path}
    end
    return ____temp_1
end
return ____exports
