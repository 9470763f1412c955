if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____messages = require("spear.host.messages")
local inform = ____messages.inform
local ____changed_2Dtests = require("spear.lookup.changed-tests")
local findChangedTests = ____changed_2Dtests.findChangedTests
local ____index = require("spear.lookup.index")
local currentOrigin = ____index.currentOrigin
local ____lists = require("spear.ui.lists")
local showQuickfix = ____lists.showQuickfix
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local unique = ____lists.unique
local uniqueBy = ____lists.uniqueBy
local ____text = require("spear.util.text")
local counted = ____text.counted
function ____exports.listChanged(revision)
    local ____currentOrigin_result_0 = currentOrigin()
    local project = ____currentOrigin_result_0.project
    local found = findChangedTests(project, revision)
    if #found == 0 then
        return inform(revision == nil and "no code differs from the last commit" or "no code differs from " .. revision)
    end
    local places = uniqueBy(
        found,
        function(____bindingPattern0)
            local line
            local test
            local changed = ____bindingPattern0.changed
            test = ____bindingPattern0.test
            if test == nil then
                test = changed
            end
            line = ____bindingPattern0.line
            if line == nil then
                line = 1
            end
            return (test .. ":") .. tostring(line)
        end
    )
    local items = __TS__ArrayMap(
        places,
        function(____, ____bindingPattern0)
            local line
            local test
            local changed
            changed = ____bindingPattern0.changed
            test = ____bindingPattern0.test
            line = ____bindingPattern0.line
            if line == nil then
                line = 1
            end
            local text = test == nil and "no test found" or (test == changed and "changed" or "tests " .. project:relative(changed))
            return {filename = test or changed, lnum = line, text = text}
        end
    )
    showQuickfix("Tests of what changed", items)
    local untested = #__TS__ArrayFilter(
        found,
        function(____, ____bindingPattern0)
            local test
            test = ____bindingPattern0.test
            return test == nil
        end
    )
    local tests = counted(
        #unique(filterMap(
            found,
            function(____bindingPattern0)
                local test
                test = ____bindingPattern0.test
                return test
            end
        )),
        "test file"
    )
    inform(untested == 0 and tests or ((tests .. ", and ") .. counted(untested, "source")) .. " with none")
end
return ____exports
