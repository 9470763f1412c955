if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____platforms = require("spear.project.platforms")
local filesNamedAfter = ____platforms.filesNamedAfter
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local isInside = ____paths.isInside
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local containsWord = ____text.containsWord
local MAX_NEIGHBOURS = 12
local MAX_FOLDERS = 300
function ____exports.baseFiles(____bindingPattern0, project)
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    local headings = __TS__ArrayMap(
        __TS__ArrayFilter(
            parsed:members(),
            function(____, ____bindingPattern0)
                local sort
                sort = ____bindingPattern0.sort
                return sort == "type"
            end
        ),
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return parsed:outline():text(line)
        end
    )
    local names = __TS__ArrayFilter(
        unique(captureAll(
            table.concat(headings, " "),
            "%f[%w_]%u[%w_]+"
        )),
        function(____, name) return not (parsed:defined()[name] ~= nil) end
    )
    local imported = __TS__ArrayFilter(
        parsed:imports(),
        function(____, ____bindingPattern0)
            local statement
            statement = ____bindingPattern0.statement
            return __TS__ArraySome(
                names,
                function(____, name) return containsWord(statement, name) end
            )
        end
    )
    local paths = __TS__ArrayConcat(
        __TS__ArrayFlatMap(
            names,
            function(____, name) return filesNamedAfter(
                name,
                profile.folder,
                project:catalog()
            ) end
        ),
        __TS__ArrayFlatMap(
            imported,
            function(____, each) return project:resolver():filesImported(each, profile.path) end
        )
    )
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            unique(paths),
            function(____, path) return path ~= profile.path end
        ),
        function(____, path) return project:read(path) end
    )
end
function ____exports.isTestNameTaken(____bindingPattern0, name, project)
    local language
    local folder
    local path
    path = ____bindingPattern0.path
    folder = ____bindingPattern0.folder
    language = ____bindingPattern0.language
    local ____name_2 = name
    local ____opt_0 = language.code
    if ____name_2 == (____opt_0 and ____opt_0.reservedTest) then
        return true
    end
    local bases = ____exports.baseFiles(
        project:read(path),
        project
    )
    if __TS__ArraySome(
        __TS__ArrayConcat(
            bases,
            __TS__ArrayFlatMap(
                bases,
                function(____, each) return ____exports.baseFiles(each, project) end
            )
        ),
        function(____, ____bindingPattern0)
            local parsed
            parsed = ____bindingPattern0.parsed
            return parsed:defined()[name] ~= nil
        end
    ) then
        return true
    end
    local ____opt_3 = language.imports
    local beside = (____opt_3 and ____opt_3.by) == "folder" and project:catalog():filesIn(folder) or ({})
    return __TS__ArraySome(
        __TS__ArrayFilter(
            beside,
            function(____, other) return other ~= path and project.profiler:of(other).pathCategory == "test" end
        ),
        function(____, other) return containsWord(
            project:read(other).parsed.text,
            name
        ) end
    )
end
function ____exports.testsNear(test, project)
    local catalog = project:catalog()
    local function isAlike(path)
        if path == test.path or not __TS__StringEndsWith(path, "." .. test.extension) then
            return false
        end
        local ____temp_5 = project.profiler:of(path)
        local category = ____temp_5.pathCategory
        local mark = ____temp_5.affix
        local isEndToEnd = ____temp_5.isEndToEnd
        local ____temp_11 = category == "test"
        if ____temp_11 then
            local ____temp_10 = mark and mark.before
            local ____opt_8 = test.affix
            ____temp_11 = ____temp_10 == (____opt_8 and ____opt_8.before)
        end
        local ____temp_11_17 = ____temp_11
        if ____temp_11_17 then
            local ____temp_16 = mark and mark.after
            local ____opt_14 = test.affix
            ____temp_11_17 = ____temp_16 == (____opt_14 and ____opt_14.after)
        end
        return ____temp_11_17 and isEndToEnd == test.isEndToEnd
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
                if #found < MAX_NEIGHBOURS and isAlike(path) and not project:read(path).parsed:isBlank() then
                    found[#found + 1] = project:read(path)
                end
            end
            local ____temp_18 = #found < MAX_NEIGHBOURS
            if ____temp_18 then
                visited = visited + 1
                ____temp_18 = visited < MAX_FOLDERS
            end
            return ____temp_18
        end
    )
    return found
end
return ____exports
