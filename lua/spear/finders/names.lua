if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__New = ____lualib.__TS__New
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local isManifestName = ____index.isManifestName
local ____kinds = require("spear.languages.kinds")
local asEnding = ____kinds.asEnding
local kindOfContext = ____kinds.kindOfContext
local KINDS = ____kinds.KINDS
local ____file_2Dindex = require("spear.names.file-index")
local FileIndex = ____file_2Dindex.FileIndex
local ____relatives = require("spear.names.relatives")
local topRelatives = ____relatives.topRelatives
local relatives = ____relatives.relatives
local ____nearby = require("spear.project.nearby")
local fullIndex = ____nearby.fullIndex
local nearbyFiles = ____nearby.nearbyFiles
local ____candidate = require("spear.ranking.candidate")
local withEffect = ____candidate.withEffect
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstResult = ____lists.firstResult
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local join = ____paths.join
local ____text = require("spear.util.text")
local wordList = ____text.wordList
local ____finder = require("spear.finders.finder")
local hasSameName = ____finder.hasSameName
local partnerKind = ____finder.partnerKind
local function learnedAffixes()
    return require("spear.project.learned-affixes")
end
local function extensions()
    return require("spear.finders.extension")
end
local CLEAR_MATCH_COST = 1.5
local function hasClearMatch(found)
    local best, second = unpack(
        topRelatives(found),
        1,
        2
    )
    return (best and best.by) == "sameName" and second == nil and best.distance == 0 and best.cost <= CLEAR_MATCH_COST
end
local function rejectTestHelper(origin, found, project)
    local ours = project:profileOf(origin)
    local theirs = project:profileOf(found)
    local test = ours.kind == "test" and origin or (theirs.kind == "test" and found or nil)
    if test == nil or ours.inTestFolder and theirs.inTestFolder or project:categoryOf(test) ~= "helper" then
        return {}
    end
    local isShown = project.config.conventions.contents ~= false and project:parse(test):containsTests() == false
    return isShown and ({{
        signal = "holdsNoTest",
        detail = basename(test)
    }}) or ({})
end
local function findNamesakes(kinds, decisive, ____bindingPattern0)
    local preload
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    preload = ____bindingPattern0.preload
    local profile = project:profileOf(file)
    local nearby = nearbyFiles(profile, project)
    local catalog = __TS__New(FileIndex, project.profiler.conventions)
    catalog:add(nearby)
    local near = project:index(catalog)
    local settled = {}
    if #nearby > 1 then
        for ____, kind in ipairs(decisive) do
            local found = relatives(profile, kind, near)
            if hasClearMatch(found) then
                settled[kind] = found
            end
        end
    end
    local isSettled = __TS__ArrayEvery(
        decisive,
        function(____, kind) return settled[kind] ~= nil end
    ) or not project:mayBeListed()
    if not isSettled then
        project:catalog(project.root, preload)
    end
    local index = isSettled and near or fullIndex(nearby, project)
    return __TS__ArrayFlatMap(
        kinds,
        function(____, kind) return __TS__ArrayMap(
            settled[kind] or relatives(profile, kind, index),
            function(____, ____bindingPattern0)
                local evidence
                local filename
                filename = ____bindingPattern0.filename
                evidence = ____bindingPattern0.evidence
                return {
                    filename = project:absolute(filename),
                    exists = true,
                    context = kind,
                    evidence = __TS__ArrayConcat(
                        evidence,
                        rejectTestHelper(
                            file,
                            project:absolute(filename),
                            project
                        )
                    )
                }
            end
        ) end
    )
end
local function findByKnownAffixes(query)
    local ____query_2 = query
    local file = ____query_2.file
    local project = ____query_2.project
    local context = ____query_2.context
    local plan = ____query_2.plan
    local kind = kindOfContext(context)
    local partner = partnerKind(project:profileOf(file))
    if kind ~= nil then
        return findNamesakes({kind}, {kind}, query)
    end
    return findNamesakes(
        KINDS,
        unique((plan.stopsAtSure or partner ~= "header") and ({partner}) or ({partner, "test"})),
        query
    )
end
____exports.findByNames = function(query)
    local ____query_3 = query
    local file = ____query_3.file
    local project = ____query_3.project
    local found = findByKnownAffixes(query)
    local function isSure(each)
        return hasSameName(each) and (withEffect(each, "unsure") or withEffect(each, "veto")) == nil
    end
    local isSettled = __TS__ArraySome(
        found,
        function(____, each) return listHas("test source", each.context or "") and isSure(each) end
    )
    local mayLearn = not isSettled and project.listed[project.root] ~= nil
    return mayLearn and learnedAffixes().learnAffixes(
        project:profileOf(file),
        project
    ) and findByKnownAffixes(query) or found
end
____exports.findByEnding = function(____bindingPattern0)
    local context
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    context = ____bindingPattern0.context
    if context == nil then
        context = ""
    end
    local filename = extensions().findByExtension(
        file,
        {asEnding(context)},
        {stem = "file"}
    )
    if type(filename) == "string" then
        return {{filename = filename, exists = true, context = context, evidence = {{signal = "extension"}}}}
    end
    local name = (context .. ".") .. extensionOf(file)
    local isBeside = kindOfContext(context) == nil and __TS__ArrayIncludes(
        project.disk:files(dirname(file)),
        name
    )
    return isBeside and ({{
        filename = join(
            dirname(file),
            name
        ),
        exists = true,
        context = context,
        evidence = {{signal = "namedForRole"}}
    }}) or ({})
end
function ____exports.importStrength(file, target, project)
    local importer = project:relative(file)
    local imported = project:relative(target)
    local ways = filterMap(
        project:parse(file):imports(),
        function(each) return project:resolver():refersTo(each, importer, imported) end
    )
    return __TS__ArrayIncludes(ways, "exact") and 2 or math.min(#ways, 1)
end
____exports.findByImports = function(____bindingPattern0, ____bindingPattern1)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local leaders
    leaders = ____bindingPattern1.leaders
    local inferred = __TS__ArrayFilter(
        leaders,
        function(____, ____bindingPattern0)
            local authority
            local exists
            exists = ____bindingPattern0.exists
            authority = ____bindingPattern0.authority
            return exists and authority == "inferred"
        end
    )
    return __TS__ArrayFlatMap(
        inferred,
        function(____, ____bindingPattern0)
            local kind
            local context
            local filename
            filename = ____bindingPattern0.filename
            context = ____bindingPattern0.context
            kind = ____bindingPattern0.kind
            local candidates = __TS__ArrayFilter(
                inferred,
                function(____, each) return each.kind == kind end
            )
            local function strength(other)
                return math.max(
                    ____exports.importStrength(file, other, project),
                    ____exports.importStrength(other, file, project)
                )
            end
            local ____temp_6 = #candidates == 1
            if ____temp_6 then
                local ____opt_4 = candidates[1]
                ____temp_6 = (____opt_4 and ____opt_4.isSure) == true
            end
            local own = ____temp_6 and 0 or strength(filename)
            local stands = own >= (#candidates == 1 and 2 or 1) and __TS__ArrayEvery(
                candidates,
                function(____, each) return each.filename == filename or strength(each.filename) < own end
            )
            return stands and ({{filename = filename, context = context, exists = true, evidence = {{signal = "imported"}}}}) or ({})
        end
    )
end
local BUILD_FILES = wordList("BUILD.bazel BUILD BUCK CMakeLists.txt meson.build")
____exports.findBuildFile = function(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local filename = firstResult(
        project:levels(),
        function(folder)
            local names = __TS__ArrayFilter(
                project.disk:files(folder),
                function(____, name) return join(folder, name) ~= file end
            )
            local name = __TS__ArrayFind(
                BUILD_FILES,
                function(____, each) return __TS__ArrayIncludes(names, each) end
            ) or __TS__ArrayFind(
                names,
                function(____, each) return isManifestName(each) end
            ) or __TS__ArrayFind(
                names,
                function(____, each) return each == "Makefile" end
            )
            local ____temp_7
            if name == nil then
                ____temp_7 = nil
            else
                ____temp_7 = join(folder, name)
            end
            return ____temp_7
        end
    )
    return filename == nil and ({}) or ({{filename = filename, exists = true, context = "build", evidence = {{signal = "build"}}}})
end
return ____exports
