if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__Number = ____lualib.__TS__Number
local __TS__StringPadStart = ____lualib.__TS__StringPadStart
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringSplit = ____lualib.__TS__StringSplit
local ____exports = {}
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____distance = require("spear.names.distance")
local stepsBetween = ____distance.stepsBetween
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sorted = ____lists.sorted
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local join = ____paths.join
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local ____examples = require("spear.create.examples")
local findExamples = ____examples.findExamples
local ____folder_2Danalogy = require("spear.create.folder-analogy")
local foldersByAnalogy = ____folder_2Danalogy.foldersByAnalogy
local ____conventional_2Dplace = require("spear.create.conventional-place")
local placeByConvention = ____conventional_2Dplace.placeByConvention
local avoidDuplicateName = ____conventional_2Dplace.avoidDuplicateName
local ____name_2Danalogy = require("spear.create.name-analogy")
local endingByAnalogy = ____name_2Danalogy.endingByAnalogy
local namesByAnalogy = ____name_2Danalogy.namesByAnalogy
local DISTANCE_DECAY = 0.4
local OTHER_PACKAGE_WEIGHT = 0.7
local OTHER_EXTENSION_WEIGHTS = {name = 0.3, ending = 0.02}
local NEIGHBOUR_WEIGHT = 0.3
local MAX_NEIGHBOURS = 20
local function winningVote(votes)
    local totals = {}
    for ____, ____value in ipairs(votes) do
        local choice = ____value[1]
        local weight = ____value[2]
        totals[choice] = (totals[choice] or 0) + weight
    end
    local ____opt_0 = votes[1]
    local winner = ____opt_0 and ____opt_0[1]
    for ____, ____value in ipairs(votes) do
        local choice = ____value[1]
        if (totals[choice] or 0) > (totals[winner or ""] or 0) then
            winner = choice
        end
    end
    return winner
end
local function affixOf(____bindingPattern0)
    local mark
    mark = ____bindingPattern0.affix
    return ((mark and mark.before or "") .. "/") .. (mark and mark.after or "")
end
local function neighbours(folder, example, ____bindingPattern0)
    local profiler
    local catalog
    catalog = ____bindingPattern0.catalog
    profiler = ____bindingPattern0.profiler
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            __TS__ArraySlice(
                catalog:filesIn(folder),
                0,
                MAX_NEIGHBOURS
            ),
            function(____, path) return profiler:of(path) end
        ),
        function(____, ____bindingPattern0)
            local mark
            local language
            language = ____bindingPattern0.language
            mark = ____bindingPattern0.affix
            return language == example.language and mark ~= nil and example.affix ~= nil
        end
    )
end
local function nextOrdinal(paths)
    local ordinals = sorted(filterMap(
        paths,
        function(path) return capture(
            basename(path),
            "^(%d+[_%-])%a"
        ) end
    ))
    local digits, joint = string.match(ordinals[#ordinals] or "", "(%d+)(.)")
    if joint == nil then
        joint = ""
    end
    if digits == nil or #ordinals * 2 <= #paths or #digits > 3 then
        return ""
    end
    return __TS__StringPadStart(
        tostring(__TS__Number(digits) + 1),
        #digits,
        "0"
    ) .. joint
end
local function placeByExamples(origin, kind, index, byRole)
    local ____index_6 = index
    local catalog = ____index_6.catalog
    local function packageOf(____bindingPattern0)
        local folder
        folder = ____bindingPattern0.folder
        return catalog:packageOf(folder)
    end
    local function relation(from, to)
        return from == to and "same" or (isInside(to, from) and "around" or "other")
    end
    local function mayLieIn(folder, ____bindingPattern0)
        local to
        local from
        from = ____bindingPattern0.from
        to = ____bindingPattern0.to
        return relation(
            packageOf(from),
            packageOf(to)
        ) == relation(
            packageOf(origin),
            packageOf({folder = folder})
        )
    end
    local voters = __TS__ArrayMap(
        __TS__ArrayConcat(
            byRole,
            findExamples(origin, kind, index)
        ),
        function(____, example) return __TS__ObjectAssign(
            {},
            example,
            {
                weight = DISTANCE_DECAY ^ stepsBetween(origin.folder, example.from.folder) * (packageOf(example.from) == packageOf(example.to) and 1 or OTHER_PACKAGE_WEIGHT),
                folders = __TS__ArrayFilter(
                    foldersByAnalogy(example, origin, catalog.conventions),
                    function(____, folder) return mayLieIn(folder, example) end
                )
            }
        ) end
    )
    local folder = winningVote(__TS__ArrayFlatMap(
        voters,
        function(____, ____bindingPattern0)
            local weight
            local folders
            folders = ____bindingPattern0.folders
            weight = ____bindingPattern0.weight
            return __TS__ArrayMap(
                folders,
                function(____, each) return {each, weight} end
            )
        end
    ))
    local backers = __TS__ArrayFilter(
        voters,
        function(____, ____bindingPattern0)
            local folders
            folders = ____bindingPattern0.folders
            return __TS__ArrayIncludes(folders, folder or "")
        end
    )
    local example = unpack(backers, 1, 1)
    if folder == nil or example == nil then
        return nil
    end
    local ____catalog_conventions_traitsOf_result_7 = catalog.conventions.traitsOf(folder)
    local target = ____catalog_conventions_traitsOf_result_7.topics
    local function isAlike(____bindingPattern0)
        local from
        from = ____bindingPattern0.from
        return from.extension == origin.extension
    end
    local name = winningVote(__TS__ArrayFlatMap(
        backers,
        function(____, backer) return __TS__ArrayMap(
            namesByAnalogy(backer, origin, target),
            function(____, each) return {
                each,
                backer.weight * (isAlike(backer) and 1 or OTHER_EXTENSION_WEIGHTS.name)
            } end
        ) end
    ))
    local mark = winningVote(__TS__ArrayConcat(
        __TS__ArrayMap(
            backers,
            function(____, ____bindingPattern0)
                local weight
                local to
                to = ____bindingPattern0.to
                weight = ____bindingPattern0.weight
                return {
                    affixOf(to),
                    weight
                }
            end
        ),
        __TS__ArrayMap(
            neighbours(folder, example.to, index),
            function(____, each) return {
                affixOf(each),
                NEIGHBOUR_WEIGHT * example.weight
            } end
        )
    ))
    local ending = winningVote(__TS__ArrayMap(
        backers,
        function(____, backer) return {
            endingByAnalogy(backer, origin),
            backer.weight * (isAlike(backer) and 1 or OTHER_EXTENSION_WEIGHTS.ending)
        } end
    ))
    local ordinal = kind == "test" and not matches(origin.base, "^%d") and nextOrdinal(catalog:filesIn(folder)) or ""
    local stem = ordinal .. table.concat(
        __TS__StringSplit(mark or "/", "/"),
        name or "" or ","
    )
    return {
        path = join(folder, ending == "" and stem or (stem .. ".") .. (ending or "")),
        example = example
    }
end
function ____exports.placeNewFile(origin, kind, index, byRole)
    local learned = placeByExamples(origin, kind, index, byRole)
    local path = learned and learned.path or placeByConvention(origin, kind, index)
    if path == nil then
        return nil
    end
    local home = index.catalog:packageOf(dirname(path))
    local ____languageOf_result_10 = languageOf(path)
    local runnablePath = ____languageOf_result_10.runnablePath
    local context = {
        source = below(home, origin.path) or origin.path,
        isFirst = learned == nil,
        textOf = function(name) return index.catalog:has(join(home, name)) and index.settingsIn(join(home, name)) or "" end
    }
    local runnable = kind == "test" and runnablePath ~= nil and join(
        home,
        runnablePath(
            below(home, path) or "",
            context
        )
    ) or path
    return {
        path = avoidDuplicateName(runnable, origin, index),
        example = learned and learned.example
    }
end
return ____exports
