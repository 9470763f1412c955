local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____failure = require("spear.base.failure")
local fail = ____failure.fail
local ____lists = require("spear.base.lists")
local asList = ____lists.asList
local ____results = require("spear.finders.results")
local resultsOfPath = ____results.resultsOfPath
function ____exports.findByFunction(rule, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local returned = rule(file)
    local ____asList_1 = asList
    local ____temp_0
    if returned == false then
        ____temp_0 = nil
    else
        ____temp_0 = returned
    end
    return __TS__ArrayFlatMap(
        ____asList_1(____temp_0),
        function(____, path)
            if type(path) ~= "string" then
                fail(("it returned " .. type(path)) .. ", not a path or a list of paths")
            end
            return path == "" and ({}) or __TS__ArrayMap(
                resultsOfPath(path, project),
                function(____, result) return __TS__ObjectAssign({}, result, {evidence = {{sign = "rule", detail = "it returned the path"}}}) end
            )
        end
    )
end
return ____exports
