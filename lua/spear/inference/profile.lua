local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____cache = require("spear.base.cache")
local Cache = ____cache.Cache
local memoize = ____cache.memoize
local ____lists = require("spear.base.lists")
local firstResult = ____lists.firstResult
local ____text = require("spear.base.text")
local capture = ____text.capture
local withoutSuffix = ____text.withoutSuffix
local wordList = ____text.wordList
local ____index = require("spear.languages.index")
local fileType = ____index.fileType
local kindOfInfix = ____index.kindOfInfix
local LANGUAGES = ____index.LANGUAGES
local lists = ____index.lists
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____cases = require("spear.naming.cases")
local words = ____cases.words
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local splitExtension = ____paths.splitExtension
local ____conventions = require("spear.inference.conventions")
local withoutOrdinal = ____conventions.withoutOrdinal
local ____keys = require("spear.inference.keys")
local isEntryPoint = ____keys.isEntryPoint
local isKindName = ____keys.isKindName
local QUALIFIERS = ____keys.QUALIFIERS
local ____marks = require("spear.inference.marks")
local byPatterns = ____marks.byPatterns
local findMark = ____marks.findMark
local ____surroundings = require("spear.inference.surroundings")
local surroundingsOf = ____surroundings.surroundingsOf
local BARE_HEADER = {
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
local function subjectsOf(base, kind, place, holder, owner)
    local subjects = {}
    local function add(names, ...)
        local signs = {...}
        local key = table.concat(names, "")
        local folder = place[#place]
        if folder ~= nil and (isEntryPoint(key) or kind ~= "source" and kind ~= "test" and isKindName(key)) then
            local ____folder_written_4 = folder.written
            local ____table_concat_result_5 = table.concat(folder.written, "")
            local ____TS__ArraySlice_result_6 = __TS__ArraySlice(place, 0, -1)
            local ____temp_3
            if (holder and holder.role) == "source" then
                local ____array_2 = __TS__SparseArrayNew(...)
                __TS__SparseArrayPush(____array_2, "packageIndex")
                ____temp_3 = {__TS__SparseArraySpread(____array_2)}
            else
                ____temp_3 = signs
            end
            subjects[#subjects + 1] = {words = ____folder_written_4, key = ____table_concat_result_5, place = ____TS__ArraySlice_result_6, signs = ____temp_3}
        end
        if key ~= "" then
            subjects[#subjects + 1] = {words = names, key = key, place = place, signs = signs}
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
    if kind == "test" and #plain > 1 and __TS__ArrayIncludes(QUALIFIERS, plain[#plain] or "") then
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
    return (#subjects > 0 or base == "") and subjects or ({{words = {base}, key = base, place = place, signs = {}}})
end
____exports.Profiler = __TS__Class()
local Profiler = ____exports.Profiler
Profiler.name = "Profiler"
function Profiler.prototype.____constructor(self, conventions)
    self.conventions = conventions
    self.profiles = __TS__New(Cache, 1000)
    self.surroundings = memoize(
        400,
        function(folder) return surroundingsOf(folder, conventions) end
    )
end
function Profiler.prototype.identify(self, path, mayBeTest)
    if mayBeTest == nil then
        mayBeTest = true
    end
    local folder, name = dirname(path), basename(path)
    local whole, extension = splitExtension(name)
    local around = self.surroundings(folder)
    local ____temp_9 = extension == "" and around.isPublic and BARE_HEADER or fileType(extension)
    local language = ____temp_9.language
    local usualKind = ____temp_9.kind
    local shorter, infix = splitExtension(whole)
    local infixKind = kindOfInfix(language, infix)
    local stem = infixKind == nil and whole or shorter
    local kind = infixKind or usualKind
    local couldBeTest = mayBeTest and not around.isProduct and (kind == "source" or kind == "test")
    local ____couldBeTest_10
    if couldBeTest then
        ____couldBeTest_10 = byPatterns(stem, name, self.conventions.testPatterns) or findMark(stem, language, around.inTestFolder)
    else
        ____couldBeTest_10 = nil
    end
    local marked = ____couldBeTest_10
    if marked ~= nil or couldBeTest and around.inTestFolder then
        kind = "test"
    end
    local ____path_20 = path
    local ____folder_21 = folder
    local ____language_22 = language
    local ____kind_23 = kind
    local ____temp_24 = marked and marked.base or stem
    local ____temp_25 = marked and marked.mark or (usualKind == "test" and ({before = "", after = ""}) or nil)
    local ____temp_26 = (marked and marked.isRare) == true
    local ____lists_19 = lists
    local ____opt_17 = language.bodies
    return {
        path = ____path_20,
        folder = ____folder_21,
        language = ____language_22,
        kind = ____kind_23,
        base = ____temp_24,
        mark = ____temp_25,
        hasRareMark = ____temp_26,
        isBody = ____lists_19(____opt_17 and ____opt_17.extensions, extension),
        ending = string.sub(name, #stem + 2),
        extension = extension,
        inTestFolder = around.inTestFolder,
        isSupport = around.isSupport,
        isAside = around.isAside
    }
end
function Profiler.prototype.describe(self, path, mayBeTest)
    local identity = self:identify(path, mayBeTest)
    local folder = identity.folder
    local language = identity.language
    local kind = identity.kind
    local base = identity.base
    local around = self.surroundings(folder)
    local ____temp_30
    if kind == "header" then
        local ____wordList_29 = wordList
        local ____opt_27 = language.bodies
        ____temp_30 = ____wordList_29(____opt_27 and ____opt_27.endings or "")
    else
        ____temp_30 = {}
    end
    local endings = ____temp_30
    local owner = firstResult(
        endings,
        function(each) return withoutSuffix(base, each) end
    )
    local subjects = subjectsOf(
        base,
        kind,
        around.place,
        self.conventions.folderName(basename(folder)),
        owner
    )
    return __TS__ObjectAssign(identity, around, {owner = owner, subjects = subjects})
end
function Profiler.prototype.of(self, path)
    return self.profiles:get(path) or self.profiles:set(
        path,
        self:describe(path, true)
    )
end
function Profiler.prototype.asSource(self, profile)
    return profile.kind == "test" and self:describe(profile.path, false) or profile
end
function Profiler.prototype.asBody(self, profile)
    local ____profile_31 = profile
    local owner = ____profile_31.owner
    local place = ____profile_31.place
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
            subjects = subjectsOf(owner, "source", place)
        }
    )
end
return ____exports
