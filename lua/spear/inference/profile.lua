local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____cache = require("spear.base.cache")
local Cache = ____cache.Cache
local memoize = ____cache.memoize
local ____text = require("spear.base.text")
local capture = ____text.capture
local ____cases = require("spear.naming.cases")
local words = ____cases.words
local ____languages = require("spear.naming.languages")
local fileType = ____languages.fileType
local INFIXES = ____languages.INFIXES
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
local COST = {folderName = 0.1, packageName = 2, qualifier = 1, dottedPart = 1.25}
local function subjectsOf(base, kind, place, inSourceFolder)
    local subjects = {}
    local function add(names, cost)
        local key = table.concat(names, "")
        local folder = place[#place]
        if folder ~= nil and (isEntryPoint(key) or kind ~= "source" and kind ~= "test" and isKindName(key)) then
            local extra = inSourceFolder and COST.packageName or COST.folderName
            subjects[#subjects + 1] = {
                words = folder.written,
                key = table.concat(folder.written, ""),
                place = __TS__ArraySlice(place, 0, -1),
                cost = cost + extra
            }
        end
        if key ~= "" then
            subjects[#subjects + 1] = {words = names, key = key, place = place, cost = cost}
        end
    end
    local plain = words(kind == "test" and withoutOrdinal(base) or base)
    add(plain, 0)
    if kind == "test" and #plain > 1 and __TS__ArrayIncludes(QUALIFIERS, plain[#plain] or "") then
        add(
            __TS__ArraySlice(plain, 0, -1),
            COST.qualifier
        )
    end
    local shorter = capture(base, "^(.+)%.")
    if shorter ~= nil and kind ~= "source" then
        add(
            words(shorter),
            COST.dottedPart
        )
    end
    return (#subjects > 0 or base == "") and subjects or ({{words = {base}, key = base, place = place, cost = 0}})
end
____exports.Profiler = __TS__Class()
local Profiler = ____exports.Profiler
Profiler.name = "Profiler"
function Profiler.prototype.____constructor(self, conventions)
    self.conventions = conventions
    self.profiles = __TS__New(Cache, 400)
    self.surroundings = memoize(
        400,
        function(folder) return surroundingsOf(folder, conventions) end
    )
end
function Profiler.prototype.describe(self, path, mayBeTest)
    local folder, name = dirname(path), basename(path)
    local whole, extension = splitExtension(name)
    local ____fileType_result_0 = fileType(extension)
    local language = ____fileType_result_0.language
    local usualKind = ____fileType_result_0.kind
    local shorter, infix = splitExtension(whole)
    local ____opt_1 = INFIXES[language.name]
    local infixKind = ____opt_1 and ____opt_1[infix]
    local stem = infixKind == nil and whole or shorter
    local around = self.surroundings(folder)
    local kind = infixKind or usualKind
    local couldBeTest = mayBeTest and not around.isProduct and (kind == "source" or kind == "test")
    local ____couldBeTest_3
    if couldBeTest then
        ____couldBeTest_3 = byPatterns(stem, name, self.conventions.testPatterns) or findMark(stem, language, around.inTestFolder)
    else
        ____couldBeTest_3 = nil
    end
    local marked = ____couldBeTest_3
    if marked ~= nil or couldBeTest and around.inTestFolder then
        kind = "test"
    end
    local base = marked and marked.base or stem
    local mark = marked and marked.mark or (usualKind == "test" and ({before = "", after = ""}) or nil)
    local ending = __TS__StringSlice(name, #stem + 1)
    local subjects = subjectsOf(
        base,
        kind,
        around.place,
        self.conventions.folderName(basename(folder)).role == "source"
    )
    return __TS__ObjectAssign({}, around, {
        path = path,
        folder = folder,
        language = language,
        kind = kind,
        base = base,
        mark = mark,
        hasRareMark = (marked and marked.isRare) == true,
        ending = ending,
        extension = extension,
        subjects = subjects
    })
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
return ____exports
