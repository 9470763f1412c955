if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____index = require("spear.languages.index")
local fileType = ____index.fileType
local kindOfInfix = ____index.kindOfInfix
local LANGUAGES = ____index.LANGUAGES
local listHas = ____index.listHas
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local ____cases = require("spear.util.cases")
local words = ____cases.words
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstResult = ____lists.firstResult
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
local splitExtension = ____paths.splitExtension
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local withoutSuffix = ____text.withoutSuffix
local wordList = ____text.wordList
local ____category = require("spear.names.category")
local categoryByPath = ____category.categoryByPath
local ____folders = require("spear.names.folders")
local withoutOrdinal = ____folders.withoutOrdinal
local ____keys = require("spear.names.keys")
local isEntryPoint = ____keys.isEntryPoint
local isKindName = ____keys.isKindName
local TEST_TYPE_WORDS = ____keys.TEST_TYPE_WORDS
local ____test_2Daffixes = require("spear.names.test-affixes")
local splitByAffixes = ____test_2Daffixes.splitByAffixes
local splitByPatterns = ____test_2Daffixes.splitByPatterns
local findTestAffix = ____test_2Daffixes.findTestAffix
local HEADER_WITHOUT_EXTENSION = {
    language = __TS__ArrayFind(
        LANGUAGES,
        function(____, ____bindingPattern0)
            local bareHeaders
            bareHeaders = ____bindingPattern0.bareHeaders
            return bareHeaders
        end
    ) or UNKNOWN_LANGUAGE,
    kind = "header"
}
local function readingsOf(base, kind, topics, holder, owner)
    local readings = {}
    local function add(names, ...)
        local signals = {...}
        local key = table.concat(names, "")
        local folder = topics[#topics]
        if folder ~= nil and (isEntryPoint(key) or kind ~= "source" and kind ~= "test" and isKindName(key)) then
            readings[#readings + 1] = {
                words = folder.written,
                key = table.concat(folder.written, ""),
                topics = __TS__ArraySlice(topics, 0, -1),
                signals = (holder and holder.role) == "source" and __TS__ArrayConcat(signals, {"packageIndex"}) or signals
            }
        end
        if key ~= "" then
            readings[#readings + 1] = {words = names, key = key, topics = topics, signals = signals}
        end
    end
    local plain = words(kind == "test" and withoutOrdinal(base) or base)
    add(plain)
    if kind == "test" and withoutOrdinal(base) ~= base then
        add(words(base))
    end
    if kind == "test" and #plain > 1 and (holder and holder.sorts) == plain[1] then
        add(
            __TS__ArraySlice(plain, 1),
            "repeatedName"
        )
    end
    if kind == "test" and #plain > 1 and __TS__ArrayIncludes(TEST_TYPE_WORDS, plain[#plain] or "") then
        add(
            __TS__ArraySlice(plain, 0, -1),
            "sortWord"
        )
    end
    local shorter = owner or capture(base, "^(.+)%.")
    if shorter ~= nil and kind ~= "source" then
        add(
            words(shorter),
            "variant"
        )
    end
    return (#readings > 0 or base == "") and readings or ({{words = {base}, key = base, topics = topics, signals = {}}})
end
local function ownerOf(base, endings)
    local shorter = firstResult(
        endings,
        function(each) return withoutSuffix(base, each) end
    )
    local ____temp_4
    if shorter == nil then
        ____temp_4 = nil
    else
        ____temp_4 = ownerOf(shorter, endings) or shorter
    end
    return ____temp_4
end
____exports.PathReader = __TS__Class()
local PathReader = ____exports.PathReader
PathReader.name = "PathReader"
function PathReader.prototype.____constructor(self, conventions)
    self.conventions = conventions
    self.identities = __TS__New(Cache, 3000)
    self.profiles = __TS__New(Cache, 1000)
end
function PathReader.prototype.identify(self, path)
    return self.identities:get(path) or self.identities:set(
        path,
        self:read(path, true)
    )
end
function PathReader.prototype.read(self, path, mayBeTest, learned)
    local folder = dirname(path)
    local name = basename(path)
    local whole, extension = splitExtension(name)
    local around = self.conventions.traitsOf(folder)
    local ____temp_5 = extension == "" and around.isPublic and HEADER_WITHOUT_EXTENSION or fileType(extension)
    local language = ____temp_5.language
    local usualKind = ____temp_5.kind
    local shorter, infix = splitExtension(whole)
    local infixKind = kindOfInfix(language, infix)
    local stem = infixKind == nil and whole or shorter
    local kind = infixKind or usualKind
    local couldBeTest = mayBeTest and not around.isProduct and (kind == "source" or kind == "test")
    local ____couldBeTest_6
    if couldBeTest then
        ____couldBeTest_6 = splitByPatterns(stem, name, self.conventions.testPatterns) or findTestAffix(stem, language, around.inTestFolder) or learned
    else
        ____couldBeTest_6 = nil
    end
    local marked = ____couldBeTest_6
    if marked ~= nil or couldBeTest and around.inTestFolder then
        kind = "test"
    end
    local ____path_16 = path
    local ____folder_17 = folder
    local ____language_18 = language
    local ____kind_19 = kind
    local ____temp_20 = marked and marked.base or stem
    local ____temp_21 = marked and marked.mark or (usualKind == "test" and ({before = "", after = ""}) or nil)
    local ____temp_22 = (marked and marked.isRare) == true
    local ____listHas_15 = listHas
    local ____opt_13 = language.bodies
    local identity = {
        path = ____path_16,
        folder = ____folder_17,
        language = ____language_18,
        kind = ____kind_19,
        pathCategory = "product",
        base = ____temp_20,
        affix = ____temp_21,
        hasRareAffix = ____temp_22,
        isBody = ____listHas_15(____opt_13 and ____opt_13.extensions, extension),
        ending = string.sub(name, #stem + 2),
        extension = extension,
        inTestFolder = around.inTestFolder,
        isSupport = around.isSupport,
        isExample = around.isExample
    }
    identity.pathCategory = categoryByPath(identity)
    return identity
end
function PathReader.prototype.describe(self, path, mayBeTest, learned)
    local identity = self:read(path, mayBeTest, learned)
    local folder = identity.folder
    local language = identity.language
    local kind = identity.kind
    local base = identity.base
    local around = self.conventions.traitsOf(folder)
    local ____temp_28
    if kind == "header" then
        local ____ownerOf_27 = ownerOf
        local ____base_26 = base
        local ____wordList_25 = wordList
        local ____opt_23 = language.bodies
        ____temp_28 = ____ownerOf_27(
            ____base_26,
            ____wordList_25(____opt_23 and ____opt_23.endings or "")
        )
    else
        ____temp_28 = nil
    end
    local owner = ____temp_28
    local readings = readingsOf(
        base,
        kind,
        around.topics,
        self.conventions.folderName(basename(folder)),
        owner
    )
    local ____opt_29 = identity.affix
    local ____temp_33 = ____opt_29 and ____opt_29.before or ""
    local ____base_34 = base
    local ____opt_31 = identity.affix
    local stem = (____temp_33 .. ____base_34) .. (____opt_31 and ____opt_31.after or "")
    if identity.hasRareAffix and #words(stem) == 1 then
        __TS__ArrayUnshift(
            readings,
            unpack(readingsOf(stem, kind, around.topics))
        )
    end
    return __TS__ObjectAssign(identity, around, {owner = owner, readings = readings})
end
function PathReader.prototype.of(self, path)
    return self.profiles:get(path) or self.profiles:set(
        path,
        self:describe(path, true)
    )
end
local MAX_FILES_PER_TEST = 15
____exports.Profiler = __TS__Class()
local Profiler = ____exports.Profiler
Profiler.name = "Profiler"
function Profiler.prototype.____constructor(self, paths, view)
    self.paths = paths
    self.view = view
    self.learned = {}
    self.corrected = {}
    self.conventions = paths.conventions
end
function Profiler.prototype.learn(self, marks)
    self.learned = marks
end
function Profiler.prototype.byLearnedAffix(self, path)
    local ____temp_35
    if #self.learned == 0 then
        ____temp_35 = nil
    else
        ____temp_35 = splitByAffixes(
            stemOf(path),
            self.learned
        )
    end
    local marked = ____temp_35
    return marked and (__TS__StringStartsWith(marked.mark.after, ".") or self.conventions.traitsOf(dirname(path)).inTestFolder) and marked or nil
end
function Profiler.prototype.of(self, path)
    local marked = self:byLearnedAffix(path)
    if marked ~= nil then
        local learned = self.corrected[path] or self.paths:describe(path, true, marked)
        self.corrected[path] = learned
        return learned
    end
    local profile = self.paths:of(path)
    local kind = profile.kind
    local inTestFolder = profile.inTestFolder
    local isBelowRole = profile.isBelowRole
    local base = profile.base
    local language = profile.language
    if kind ~= "test" or inTestFolder or not language.keepsTestsApart or not isBelowRole and base ~= "" then
        return profile
    end
    local known = self.corrected[path] or (self:onlyLooksLikeTest(profile) and self:asSource(profile) or profile)
    self.corrected[path] = known
    return known
end
function Profiler.prototype.mayBeTest(self, path)
    if self.conventions.traitsOf(dirname(path)).inTestFolder or #self.conventions.testPatterns > 0 then
        return true
    end
    local stem, extension = splitExtension(basename(path))
    local ____fileType_result_36 = fileType(extension)
    local language = ____fileType_result_36.language
    local kind = ____fileType_result_36.kind
    return kind == "test" or (findTestAffix(stem, language, false) or self:byLearnedAffix(path)) ~= nil
end
function Profiler.prototype.identify(self, path)
    local identity = self.paths:identify(path)
    local isPlain = identity.kind ~= "test" or identity.inTestFolder or not identity.language.keepsTestsApart
    return isPlain and self:byLearnedAffix(path) == nil and identity or self:of(path)
end
function Profiler.prototype.onlyLooksLikeTest(self, ____bindingPattern0)
    local extension
    local base
    local folder
    local path
    path = ____bindingPattern0.path
    folder = ____bindingPattern0.folder
    base = ____bindingPattern0.base
    extension = ____bindingPattern0.extension
    local function isForTests(name)
        return self.conventions.folderName(name).role == "test"
    end
    if not __TS__ArraySome(
        ancestors(folder),
        function(____, level) return __TS__ArraySome(
            self.view.folders(level),
            function(____, name) return isForTests(name) end
        ) end
    ) then
        return false
    end
    if base == "" then
        local text = self.view.text(path)
        local importsTests = __TS__ArraySome(
            {"\nfrom [^\n]*[tT]est", "\nimport [^\n]*[tT]est"},
            function(____, each) return matches("\n" .. text, each) end
        )
        return matches(text, "%w") and not __TS__StringIncludes(text, "assert") and not importsTests
    end
    local beside = filterMap(
        self.view.files(folder),
        function(name) return __TS__StringEndsWith(name, "." .. extension) and name ~= basename(path) and self.paths:of(join(folder, name)) or nil end
    )
    local isHabit = #__TS__ArrayFilter(
        beside,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind == "test"
        end
    ) * MAX_FILES_PER_TEST > #beside
    return not isHabit and not __TS__ArraySome(
        beside,
        function(____, other) return other.base == base end
    )
end
function Profiler.prototype.asSource(self, profile)
    return profile.kind == "test" and self.paths:describe(profile.path, false) or profile
end
function Profiler.prototype.asBody(self, profile)
    local ____profile_37 = profile
    local owner = ____profile_37.owner
    local topics = ____profile_37.topics
    if owner == nil then
        return profile
    end
    return __TS__ObjectAssign(
        {},
        profile,
        {
            kind = "source",
            isBody = true,
            base = owner,
            readings = readingsOf(owner, "source", topics)
        }
    )
end
return ____exports
