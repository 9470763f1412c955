if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__Class = ____lualib.__TS__Class
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__New = ____lualib.__TS__New
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____stems = require("spear.code.stems")
local stemsOf = ____stems.stemsOf
local stemsOfName = ____stems.stemsOfName
local ____subject_2Dsigns = require("spear.code.subject-signs")
local subjectSigns = ____subject_2Dsigns.subjectSigns
local ____category = require("spear.names.category")
local mayBeTestedBy = ____category.mayBeTestedBy
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____searching = require("spear.project.searching")
local filesHolding = ____searching.filesHolding
local ____source_2Dtest_2Dindex = require("spear.project.source-test-index")
local codeAround = ____source_2Dtest_2Dindex.codeAround
local filesNamedAfter = ____source_2Dtest_2Dindex.filesNamedAfter
local ____candidate = require("spear.ranking.candidate")
local total = ____candidate.total
local ____links = require("spear.ranking.links")
local explainsTest = ____links.explainsTest
local judgeLinks = ____links.judgeLinks
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local setOf = ____lists.setOf
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local rootName = ____paths.rootName
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local matches = ____text.matches
local WORD = ____text.WORD
local MOST = {
    imported = 60,
    used = 40,
    named = 40,
    near = 90,
    neighbours = 8,
    sought = 8
}
local MOST_BYTES = {likeliest = 40000, likely = 160000, near = 700000, far = 700000}
local MOST_PASSED_ON = 12
function ____exports.importedBy(____bindingPattern0, project)
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    local function importsOf(path)
        return __TS__ArrayFlatMap(
            project:read(path).parsed:imports(),
            function(____, each) return project:resolver():filesImported(each, path) end
        )
    end
    local function isUsed(path)
        return __TS__ArraySome(
            __TS__ObjectKeys(project:read(path).parsed:defined()),
            function(____, name) return parsed:identifiers()[name] ~= nil end
        )
    end
    local function isSpokenOf(path)
        return __TS__ArrayEvery(
            stemsOfName(rootName(basename(modulePath(path)))),
            function(____, stem) return parsed:vocabulary()[stem] ~= nil end
        )
    end
    local found = unique(importsOf(profile.path))
    local pending, passedOn = __TS__ArraySlice(found), {}
    for ____, path in ipairs(pending) do
        local ____temp_0 = project.profiler:of(path)
        local base = ____temp_0.base
        local language = ____temp_0.language
        local folder = ____temp_0.folder
        local isBarrel = base == language.entryPoint or language.facades ~= nil and __TS__StringEndsWith(folder, language.facades)
        local inners = isBarrel and #pending < MOST.imported * 2 and importsOf(path) or ({})
        for ____, inner in ipairs(inners) do
            do
                local __continue10
                repeat
                    if __TS__ArrayIncludes(pending, inner) or not __TS__StringStartsWith(inner, folder) then
                        __continue10 = true
                        break
                    end
                    if #inners > MOST_PASSED_ON and not isSpokenOf(inner) then
                        __continue10 = true
                        break
                    end
                    pending[#pending + 1] = inner
                    if isUsed(inner) then
                        passedOn[#passedOn + 1] = inner
                    end
                    __continue10 = true
                until true
                if not __continue10 then
                    break
                end
            end
        end
    end
    return __TS__ArraySlice(
        __TS__ArrayConcat(found, passedOn),
        0,
        MOST.imported
    )
end
local function namedInside(____bindingPattern0, catalog)
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    local names = __TS__ArrayFilter(
        sorted(__TS__ObjectKeys(parsed:identifiers())),
        function(____, name) return matches(name, "^%u") or #name > 7 end
    )
    return unique(__TS__ArrayFlatMap(
        names,
        function(____, name) return filesNamedAfter(name, profile.folder, catalog) end
    ))
end
local function unexplainedCalls(test, others)
    local called = unique(captureAll(
        test:code(),
        ((("%f[" .. WORD) .. "]([") .. WORD) .. "]+)%("
    ))
    local own = test:defined()
    local function isStrange(name)
        return #name > 5 and not __TS__StringStartsWith(name, "assert") and not (own[name] ~= nil) and not __TS__ArraySome(
            others,
            function(____, each) return each:identifiers()[name] ~= nil end
        )
    end
    return __TS__ArraySlice(
        sortedBy(
            __TS__ArrayFilter(
                called,
                function(____, name) return isStrange(name) end
            ),
            function(name) return -#name end
        ),
        0,
        MOST.sought
    )
end
local Rivals = __TS__Class()
Rivals.name = "Rivals"
function Rivals.prototype.____constructor(self, test, project)
    self.test = test
    self.project = project
    self.files = {}
    self.seen = {}
    self.bytes = 0
end
function Rivals.prototype.isSource(self, path)
    return mayBeTestedBy(
        self.project.profiler:identify(path),
        self.test
    )
end
function Rivals.prototype.add(self, paths, mostBytes, isWanted)
    if isWanted == nil then
        isWanted = function(path) return self:isSource(path) end
    end
    local project = self.project
    for ____, path in ipairs(paths) do
        do
            local __continue27
            repeat
                if self.bytes > mostBytes then
                    return
                end
                if self.seen[path] ~= nil or not isWanted(path) or not project:isOffered(path) then
                    __continue27 = true
                    break
                end
                self.seen[path] = true
                local ____temp_1 = project:read(path)
                local profile = ____temp_1.profile
                local parsed = ____temp_1.parsed
                local function onlyPassesOn()
                    return profile.base == profile.language.entryPoint and #parsed:members() == 0
                end
                if parsed.text ~= "" and not parsed:isGenerated() and not onlyPassesOn() then
                    local ____self_files_2 = self.files
                    ____self_files_2[#____self_files_2 + 1] = {profile = profile, parsed = parsed}
                    self.bytes = self.bytes + #parsed.text
                end
                if profile.kind == "header" then
                    self:add(
                        filesNamedAfter(
                            profile.base,
                            profile.folder,
                            project:catalog()
                        ),
                        math.huge
                    )
                end
                __continue27 = true
            until true
            if not __continue27 then
                break
            end
        end
    end
end
function Rivals.prototype.speakerFor(self, path)
    local ____temp_3 = self.project.profiler:of(path)
    local kind = ____temp_3.kind
    local base = ____temp_3.base
    local ____temp_4
    if kind == "header" then
        ____temp_4 = __TS__ArrayFind(
            self.files,
            function(____, ____bindingPattern0)
                local profile
                profile = ____bindingPattern0.profile
                return profile.kind == "source" and profile.base == base
            end
        )
    else
        ____temp_4 = nil
    end
    local source = ____temp_4
    return source and source.profile.path or path
end
function ____exports.linksOf(test, project, reach, also)
    local ____test_7 = test
    local profile = ____test_7.profile
    local index, imported, rivals = project:index(), ____exports.importedBy(test, project), __TS__New(Rivals, profile, project)
    local code = codeAround(profile, index.catalog)
    local function isSource(path)
        return not project.profiler:mayBeTest(path) and rivals:isSource(path)
    end
    local function isNeighbour(path)
        return path ~= profile.path and project.profiler:mayBeTest(path) and project.profiler:identify(path).category == "test"
    end
    local mostBytes = MOST_BYTES[reach]
    rivals:add(
        index.catalog:keyedNear(
            keyOf(profile.base),
            profile.folder
        ),
        mostBytes
    )
    rivals:add(imported, mostBytes)
    local function isFull()
        return rivals.bytes > mostBytes
    end
    if not isFull() then
        rivals:add(
            code:named(
                stemsOf(profile.base),
                MOST.named,
                isSource
            ),
            mostBytes
        )
    end
    if not isFull() then
        local used = __TS__ArrayFilter(
            namedInside(test, index.catalog),
            function(____, path) return rivals:isSource(path) end
        )
        rivals:add(
            __TS__ArraySlice(used, 0, MOST.used),
            mostBytes
        )
    end
    if not isFull() and reach ~= "likeliest" then
        rivals:add(
            code:near(profile, MOST.near, isSource, index),
            mostBytes
        )
    end
    rivals:add(
        asList(also),
        math.huge,
        function() return true end
    )
    local neighbours = reach == "likeliest" and ({}) or __TS__ArrayMap(
        code:near(profile, MOST.neighbours, isNeighbour, index),
        function(____, path) return project:read(path).parsed end
    )
    local function weighed()
        local sources = __TS__ArrayFilter(
            rivals.files,
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.profile.path
                return rivals:speakerFor(path) == path
            end
        )
        local spokenFor = setOf(__TS__ArrayMap(
            imported,
            function(____, path) return rivals:speakerFor(path) end
        ))
        local signs = subjectSigns({
            test = test,
            sources = sources,
            imported = spokenFor,
            neighbours = neighbours,
            catalog = index.catalog
        })
        return judgeLinks(__TS__ArrayMap(
            sources,
            function(____, source, position)
                local evidence = signs[position + 1] or ({})
                return {
                    profile = source.profile,
                    evidence = evidence,
                    support = total(evidence, "support") or 0
                }
            end
        ))
    end
    local links = weighed()
    if reach ~= "far" or explainsTest(links) then
        return links
    end
    local count = #rivals.files
    local sought = unexplainedCalls(
        test.parsed,
        __TS__ArrayConcat(
            filterMap(
                rivals.files,
                function(each)
                    local ____temp_8
                    if each.profile.kind == "header" then
                        ____temp_8 = nil
                    else
                        ____temp_8 = each.parsed
                    end
                    return ____temp_8
                end
            ),
            neighbours
        )
    )
    local unread = __TS__ArrayFilter(
        code.paths,
        function(____, path) return not (rivals.seen[path] ~= nil) and not project.profiler:mayBeTest(path) end
    )
    rivals:add(
        __TS__ArraySlice(
            __TS__ArrayFilter(
                filesHolding(sought, unread, project),
                function(____, path) return rivals:isSource(path) end
            ),
            0,
            MOST.used
        ),
        2 * mostBytes
    )
    return #rivals.files == count and links or weighed()
end
return ____exports
