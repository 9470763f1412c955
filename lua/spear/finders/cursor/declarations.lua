if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local nameWithoutSuffix = ____definitions.nameWithoutSuffix
local ____category = require("spear.names.category")
local mayBeSubject = ____category.mayBeSubject
local ____distance = require("spear.names.distance")
local sortByDistance = ____distance.sortByDistance
local ____platforms = require("spear.project.platforms")
local platformOf = ____platforms.platformOf
local ____searching = require("spear.project.searching")
local filesContaining = ____searching.filesContaining
local maySearch = ____searching.maySearch
local ____lists = require("spear.util.lists")
local firstNonEmpty = ____lists.firstNonEmpty
local sortedBy = ____lists.sortedBy
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local escapePattern = ____text.escapePattern
local replace = ____text.replace
local ____place = require("spear.finders.cursor.place")
local filesFound = ____place.filesFound
local placeAt = ____place.placeAt
local MAX_SEARCHED = 20
local function parametersOf(definition, outline)
    local list, after = string.match(
        outline:bodyOf(definition),
        escapePattern(definition.name) .. "%s*(%b())%s*(%l*)"
    )
    if list == nil then
        list = ""
    end
    if after == nil then
        after = ""
    end
    return captureAll(
        (replace(list, "=[^,)]*", "") .. " ") .. (after == "const" and "after" or ""),
        "[%w_,*&]+"
    )
end
local function wordOverlap(some, others)
    return #__TS__ArrayFilter(
        some,
        function(____, word) return __TS__ArrayIncludes(others, word) end
    ) / math.max(#some, 1)
end
function ____exports.findDeclarations(ours, query, progress)
    local ____query_0 = query
    local file = ____query_0.file
    local project = ____query_0.project
    local profile = project:profileOf(file)
    local isDeclared = ours.sort == "declaration"
    local ownOutline = project:parse(file):outline()
    local wanted = parametersOf(ours, ownOutline)
    local function inFile(filename)
        local outline = project:parse(filename):outline()
        local function isCounterpart(____bindingPattern0)
            local owner
            local sort
            sort = ____bindingPattern0.sort
            owner = ____bindingPattern0.owner
            return sort == (isDeclared and "function" or "declaration") and (owner == ours.owner or owner == nil or ours.owner == nil)
        end
        local all = __TS__ArrayFilter(
            outline.named(ours.name),
            function(____, each) return isCounterpart(each) end
        )
        local function likeness(each)
            local theirs = parametersOf(each, outline)
            return wordOverlap(theirs, wanted) + wordOverlap(wanted, theirs) - math.abs(#theirs - #wanted) / 10
        end
        local context = isDeclared and "source" or "header"
        return __TS__ArrayMap(
            __TS__ArraySlice(
                sortedBy(
                    all,
                    function(each) return -likeness(each) end
                ),
                0,
                1
            ),
            function(____, each) return placeAt(filename, each, context, {{signal = "counterpart"}}) end
        )
    end
    local function elsewhere()
        if not maySearch(query) then
            return {}
        end
        local paths = __TS__ArrayFilter(
            platformOf(
                profile,
                project:catalog()
            ).paths,
            function(____, path)
                local other = project.profiler:identify(path)
                return mayBeSubject(other, profile) and (isDeclared or other.kind == "header")
            end
        )
        local nearest = sortByDistance(
            filesContaining(
                {nameWithoutSuffix(ours)},
                paths,
                project
            ),
            profile.folder
        )
        return __TS__ArrayFlatMap(
            __TS__ArraySlice(nearest, 0, MAX_SEARCHED),
            function(____, path) return inFile(project:absolute(path)) end
        )
    end
    local isPrivate = profile.kind == "source" and project:parse(file):isPrivate(ours)
    return firstNonEmpty({
        function() return __TS__ArrayFlatMap(
            filesFound(progress, "source", "header"),
            function(____, ____bindingPattern0)
                local filename
                filename = ____bindingPattern0.filename
                return inFile(filename)
            end
        ) end,
        function() return inFile(file) end,
        function() return isPrivate and ({}) or elsewhere() end
    })
end
return ____exports
