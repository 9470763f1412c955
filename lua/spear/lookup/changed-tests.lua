if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local functionIn = ____definitions.functionIn
local ____finder = require("spear.finders.finder")
local isSureFile = ____finder.isSureFile
local ____places = require("spear.finders.search.places")
local searchPlaces = ____places.searchPlaces
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____changes = require("spear.project.changes")
local changesIn = ____changes.changesIn
local ____candidate = require("spear.ranking.candidate")
local hasSign = ____candidate.hasSign
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local unique = ____lists.unique
local ____index = require("spear.lookup.index")
local gather = ____index.gather
local queryOf = ____index.queryOf
local ____missing_2Dfiles = require("spear.lookup.missing-files")
local isOwnCode = ____missing_2Dfiles.isOwnCode
local MOST_FUNCTIONS = 4
local function testsOfSource(origin, ____bindingPattern0)
    local lines
    lines = ____bindingPattern0.lines
    local ____origin_0 = origin
    local changed = ____origin_0.file
    local project = ____origin_0.project
    local query = __TS__ObjectAssign(
        {},
        queryOf(origin, {context = "test", purpose = "jump", cursor = 1}),
        {hidesMissing = true}
    )
    local ____gather_result_1 = gather(query)
    local ranked = ____gather_result_1.ranked
    local progress = __TS__ObjectRest(____gather_result_1, {ranked = true})
    local sure = __TS__ArrayFilter(
        ranked,
        function(____, each)
            local ____isSureFile_result_5 = isSureFile(each)
            if ____isSureFile_result_5 then
                local ____each_lostAt_4 = each.lostAt
                local ____opt_2 = ranked[1]
                ____isSureFile_result_5 = ____each_lostAt_4 == (____opt_2 and ____opt_2.lostAt)
            end
            return ____isSureFile_result_5
        end
    )
    local tests = #sure > 0 and sure or __TS__ArrayFilter(
        __TS__ArraySlice(ranked, 0, 1),
        function(____, each) return hasSign(each, "possible") or hasSign(each, "disputed") end
    )
    if #tests == 0 then
        return isOwnCode(project:profileOf(changed)) and project:profileOf(changed).language ~= UNKNOWN_LANGUAGE and ({{changed = changed, line = lines[1]}}) or ({})
    end
    local functions = #lines == 0 and ({}) or unique(filterMap(
        lines,
        function(line) return functionIn(project:parse(changed):outline():aroundCursor(line)) end
    ))
    local places = __TS__ArrayFlatMap(
        __TS__ArraySlice(functions, 0, MOST_FUNCTIONS),
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            local atLine = queryOf(origin, {context = "test", purpose = "jump", line = line})
            return __TS__ArraySlice(
                searchPlaces(
                    "test",
                    atLine,
                    __TS__ObjectAssign({}, progress, {ranked = tests})
                ),
                0,
                1
            )
        end
    )
    local whole = __TS__ArrayFilter(
        tests,
        function(____, ____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return not __TS__ArraySome(
                places,
                function(____, place) return place.filename == filename end
            )
        end
    )
    return __TS__ArrayMap(
        __TS__ArrayConcat(places, whole),
        function(____, ____bindingPattern0)
            local line
            local filename
            filename = ____bindingPattern0.filename
            line = ____bindingPattern0.line
            return {changed = changed, test = filename, line = line}
        end
    )
end
function ____exports.findChangedTests(project, revision)
    local task = project:startTask("reading the changes")
    local changes = changesIn(project.root, revision, task)
    local ____local = project
    return __TS__ArrayFlatMap(
        changes,
        function(____, change, index)
            task:breathe((tostring(index) .. " of ") .. tostring(#changes))
            local file = project:absolute(change.path)
            if not isFile(file) or project:isExcluded(file) then
                return {}
            end
            ____local = ____local:around(file)
            if ____local:categoryOf(file) == "test" then
                return {{changed = file, test = file, line = change.lines[1]}}
            end
            local isCode = listHas(
                "source header",
                ____local:profileOf(file).kind
            ) and not listHas(
                "helper data",
                ____local:categoryOf(file)
            )
            return isCode and testsOfSource({file = file, project = ____local}, change) or ({})
        end
    )
end
return ____exports
