if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____paths = require("spear.util.paths")
local isInside = ____paths.isInside
local MOST_NEIGHBOURS = 12
local MOST_FOLDERS = 300
function ____exports.testsNear(test, project)
    local catalog = project:catalog()
    local function isAlike(path)
        if path == test.path or not __TS__StringEndsWith(path, "." .. test.extension) then
            return false
        end
        local ____temp_0 = project.profiler:of(path)
        local category = ____temp_0.pathCategory
        local mark = ____temp_0.mark
        local isEndToEnd = ____temp_0.isEndToEnd
        local ____temp_6 = category == "test"
        if ____temp_6 then
            local ____temp_5 = mark and mark.before
            local ____opt_3 = test.mark
            ____temp_6 = ____temp_5 == (____opt_3 and ____opt_3.before)
        end
        local ____temp_6_12 = ____temp_6
        if ____temp_6_12 then
            local ____temp_11 = mark and mark.after
            local ____opt_9 = test.mark
            ____temp_6_12 = ____temp_11 == (____opt_9 and ____opt_9.after)
        end
        return ____temp_6_12 and isEndToEnd == test.isEndToEnd
    end
    local found = {}
    local home = catalog:packageOf(test.folder)
    local visited = 0
    catalog:walkOutward(
        test.folder,
        function(folder)
            local theirs = catalog:packageOf(folder)
            local paths = theirs ~= home and isInside(home, theirs) and ({}) or catalog:filesIn(folder)
            for ____, path in ipairs(paths) do
                if #found < MOST_NEIGHBOURS and isAlike(path) and not project:read(path).parsed:isBlank() then
                    found[#found + 1] = project:read(path)
                end
            end
            local ____temp_13 = #found < MOST_NEIGHBOURS
            if ____temp_13 then
                visited = visited + 1
                ____temp_13 = visited < MOST_FOLDERS
            end
            return ____temp_13
        end
    )
    return found
end
return ____exports
