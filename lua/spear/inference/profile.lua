local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____cache = require("spear.base.cache")
local Cache = ____cache.Cache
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
local segments = ____paths.segments
local splitExtension = ____paths.splitExtension
local ____conventions = require("spear.inference.conventions")
local withoutOrdinal = ____conventions.withoutOrdinal
local ____keys = require("spear.inference.keys")
local QUALIFIERS = ____keys.QUALIFIERS
local standsForFolder = ____keys.standsForFolder
local ____marks = require("spear.inference.marks")
local byPatterns = ____marks.byPatterns
local findMark = ____marks.findMark
local COST = {folderName = 0.1, qualifier = 1, dottedPart = 1.25}
local function surroundings(folder, conventions)
    local found = {place = {}, inTestFolder = false, isSupport = false, isProduct = false}
    local previous, isTestPackage = "", false
    for ____, segment in ipairs(segments(folder)) do
        local name = conventions.folderName(segment)
        if name.key ~= "" then
            local ____found_place_0 = found.place
            ____found_place_0[#____found_place_0 + 1] = name
        end
        if segment == "src" and isTestPackage then
            found.inTestFolder = false
        end
        isTestPackage = name.role == "test" and name.key ~= "" and not found.inTestFolder
        if not found.isProduct then
            found.isProduct = previous == "src" and segment == "main"
        end
        found.inTestFolder = not found.isProduct and (found.inTestFolder or name.role == "test")
        if not found.isSupport then
            found.isSupport = name.isSupport and found.inTestFolder or segment == "testdata" or segment == "__mocks__"
        end
        previous = segment
    end
    return found
end
local function subjectsOf(base, kind, place)
    local subjects = {}
    local function add(names, cost)
        local key = table.concat(names, "")
        local folder = place[#place]
        if folder ~= nil and standsForFolder(key) then
            subjects[#subjects + 1] = {
                words = folder.words,
                key = folder.key,
                place = __TS__ArraySlice(place, 0, -1),
                cost = cost + COST.folderName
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
    return subjects
end
local function describe(path, conventions, mayBeTest)
    local folder, name = dirname(path), basename(path)
    local whole, extension = splitExtension(name)
    local ____fileType_result_1 = fileType(extension)
    local language = ____fileType_result_1.language
    local usualKind = ____fileType_result_1.kind
    local shorter, infix = splitExtension(whole)
    local ____opt_2 = INFIXES[language.name]
    local infixKind = ____opt_2 and ____opt_2[infix]
    local stem = infixKind == nil and whole or shorter
    local ____surroundings_result_4 = surroundings(folder, conventions)
    local place = ____surroundings_result_4.place
    local inTestFolder = ____surroundings_result_4.inTestFolder
    local isSupport = ____surroundings_result_4.isSupport
    local isProduct = ____surroundings_result_4.isProduct
    local kind = infixKind or usualKind
    local couldBeTest = mayBeTest and not isProduct and (kind == "source" or kind == "test")
    local ____couldBeTest_5
    if couldBeTest then
        ____couldBeTest_5 = byPatterns(stem, name, conventions.testPatterns) or findMark(stem, language, inTestFolder)
    else
        ____couldBeTest_5 = nil
    end
    local marked = ____couldBeTest_5
    if marked ~= nil or couldBeTest and inTestFolder then
        kind = "test"
    end
    local base = marked and marked.base or stem
    local mark = marked and marked.mark or (usualKind == "test" and ({before = "", after = ""}) or nil)
    local ending = __TS__StringSlice(name, #stem + 1)
    return {
        path = path,
        folder = folder,
        language = language,
        kind = kind,
        base = base,
        mark = mark,
        ending = ending,
        extension = extension,
        inTestFolder = inTestFolder,
        isSupport = isSupport,
        place = place,
        subjects = subjectsOf(base, kind, place)
    }
end
____exports.Profiler = __TS__Class()
local Profiler = ____exports.Profiler
Profiler.name = "Profiler"
function Profiler.prototype.____constructor(self, conventions)
    self.conventions = conventions
    self.profiles = __TS__New(Cache, 400)
end
function Profiler.prototype.of(self, path)
    return self.profiles:get(path) or self.profiles:set(
        path,
        describe(path, self.conventions, true)
    )
end
function Profiler.prototype.asSource(self, profile)
    return profile.kind == "test" and describe(profile.path, self.conventions, false) or profile
end
return ____exports
