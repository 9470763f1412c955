if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____finder = require("spear.finders.finder")
local hasOnlySimilarName = ____finder.hasOnlySimilarName
local hasSameName = ____finder.hasSameName
local isSureFile = ____finder.isSureFile
local ____buffers = require("spear.host.buffers")
local unwrittenFiles = ____buffers.unwrittenFiles
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____index = require("spear.lookup.index")
local runFinders = ____index.runFinders
local queryOf = ____index.queryOf
local ____keys = require("spear.names.keys")
local isEntryPoint = ____keys.isEntryPoint
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local join = ____paths.join
local rootName = ____paths.rootName
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local matches = ____text.matches
local withoutPrefix = ____text.withoutPrefix
local withoutSuffix = ____text.withoutSuffix
local wordList = ____text.wordList
local function relativesOf(file, project, context)
    return runFinders(__TS__ObjectAssign(
        {},
        queryOf({file = file, project = project}, {context = context, purpose = "names"}),
        {hidesMissing = true}
    ))
end
local function winnerFrom(file, context, project)
    local best, second = unpack(
        relativesOf(file, project, context).leaders,
        1,
        2
    )
    return best ~= nil and second == nil and isSureFile(best) and best or nil
end
local function sureRelatives(file, project, context)
    return __TS__ArrayFilter(
        relativesOf(file, project, context).ranked,
        function(____, each) return isSureFile(each) end
    )
end
function ____exports.withoutVariant(____bindingPattern0)
    local language
    local base
    base = ____bindingPattern0.base
    language = ____bindingPattern0.language
    local shorter = firstResult(
        wordList(language.variants or ""),
        function(suffix) return withoutSuffix(base, suffix) end
    )
    return (shorter == nil or shorter == "") and base or ____exports.withoutVariant({base = shorter, language = language})
end
local function variantsOf(file, project)
    local ours = project:profileOf(file)
    local name = ____exports.withoutVariant(ours)
    local function isVariant(other)
        return other.language == ours.language and ____exports.withoutVariant(other) == name
    end
    local beside = __TS__ArrayFilter(
        project.disk:visibleFiles(dirname(file)),
        function(____, each)
            local other = __TS__StringStartsWith(
                basename(each),
                name
            ) and project:profileOf(each) or nil
            return other ~= nil and isVariant(other) and (other.base ~= name or ours.base ~= name)
        end
    )
    local mocks = project.disk:visibleFiles(join(
        dirname(file),
        "__mocks__"
    ))
    return __TS__ArrayConcat(
        beside,
        __TS__ArrayFilter(
            mocks,
            function(____, each) return isVariant(project:profileOf(each)) end
        )
    )
end
local function isPartOf(whole, file)
    if file == whole then
        return false
    end
    local rest = withoutPrefix(
        basename(file),
        stemOf(whole)
    ) or ""
    return __TS__StringStartsWith(file, whole .. ".") or __TS__ArraySome(
        languageOf(whole).parts or ({}),
        function(____, pattern) return matches(rest, pattern) end
    )
end
local function filesBeside(file, project)
    return __TS__ArrayFilter(
        project.disk:visibleFiles(dirname(file)),
        function(____, each) return __TS__StringIncludes(
            each,
            rootName(basename(file))
        ) end
    )
end
local function sharesName(file, related, project)
    local ours = project:profileOf(file)
    local theirs = project:profileOf(related.filename)
    local isTestPair = ours.kind == "test" or theirs.kind == "test"
    if isEntryPoint(toKey(ours.base)) and ours.folder ~= theirs.folder and not isTestPair then
        return false
    end
    return hasSameName(related) or toKey(rootName(ours.base)) == toKey(rootName(theirs.base)) or isTestPair and hasSignal(related, "role")
end
local function mainFileOf(file, project)
    local whole = __TS__ArrayFind(
        filesBeside(file, project),
        function(____, each) return isPartOf(each, file) end
    ) or file
    local function leadsTo(context)
        local ____temp_0
        if project:profileOf(whole).kind == "source" then
            ____temp_0 = nil
        else
            ____temp_0 = winnerFrom(whole, context, project)
        end
        local winner = ____temp_0
        return winner ~= nil and sharesName(whole, winner, project) and not hasOnlySimilarName(winner) and winner.filename or nil
    end
    return leadsTo("source") or leadsTo("header") or whole
end
function ____exports.familyOf(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local main = mainFileOf(file, project)
    local ____temp_1 = project:profileOf(main)
    local kind = ____temp_1.kind
    local function leadsBack(other)
        local ____opt_2 = winnerFrom(other, kind, project)
        return (____opt_2 and ____opt_2.filename) == main
    end
    local partners = __TS__ArrayMap(
        __TS__ArrayFilter(
            sureRelatives(main, project),
            function(____, each) return each.kind ~= "source" and sharesName(main, each, project) and leadsBack(each.filename) end
        ),
        function(____, ____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return filename
        end
    )
    local unwritten = __TS__ArrayFilter(
        unwrittenFiles(),
        function(____, each) return isInside(project.root, each) and mainFileOf(each, project) == main end
    )
    local beside = filesBeside(main, project)
    local wholes = unique(__TS__ArrayConcat(
        {file},
        __TS__ArrayFilter(
            beside,
            function(____, each) return isPartOf(each, main) end
        ),
        {main},
        partners,
        variantsOf(main, project),
        unwritten
    ))
    local parts = __TS__ArrayFlatMap(
        wholes,
        function(____, whole) return __TS__ArrayFilter(
            filesBeside(whole, project),
            function(____, each) return isPartOf(whole, each) end
        ) end
    )
    local snapshots = __TS__ArrayFlatMap(
        wholes,
        function(____, each) return __TS__ArrayFilter(
            sureRelatives(each, project, "snapshot"),
            function(____, one) return hasSignal(one, "namedAfterIt") end
        ) end
    )
    return {
        main = main,
        files = unique(__TS__ArrayConcat(
            wholes,
            parts,
            __TS__ArrayMap(
                snapshots,
                function(____, ____bindingPattern0)
                    local filename
                    filename = ____bindingPattern0.filename
                    return filename
                end
            )
        ))
    }
end
return ____exports
