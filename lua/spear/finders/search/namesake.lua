if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local ____exports = {}
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____requests = require("spear.code.requests")
local isInRequestFolder = ____requests.isInRequestFolder
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local ____cases = require("spear.util.cases")
local foldCase = ____cases.foldCase
local pascal = ____cases.pascal
local toKey = ____cases.toKey
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local rootName = ____paths.rootName
local ____text = require("spear.util.text")
local containsWord = ____text.containsWord
local matches = ____text.matches
local NON_ASCII_BYTES = ____text.NON_ASCII_BYTES
local replace = ____text.replace
local ____finder = require("spear.finders.finder")
local hasSameName = ____finder.hasSameName
function ____exports.mentionsOutsideTestName(text, key)
    local letters = replace(
        matches(key, ("[" .. NON_ASCII_BYTES) .. "]") and foldCase(text) or string.lower(text),
        "[_%-.]",
        ""
    )
    local function isOwnName(at)
        return __TS__StringSlice(letters, at + #key, at + #key + 4) == "test" or __TS__StringSlice(
            letters,
            math.max(at - 4, 0),
            at
        ) == "test"
    end
    local at = (string.find(letters, key, nil, true) or 0) - 1
    while at >= 0 and isOwnName(at) do
        at = (string.find(
            letters,
            key,
            math.max(at + 1 + 1, 1),
            true
        ) or 0) - 1
    end
    return at >= 0
end
function ____exports.onlyReexports(____bindingPattern0)
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    if profile.kind == "header" then
        local function count(sort)
            return #__TS__ArrayFilter(
                parsed:members(),
                function(____, each) return each.sort == sort end
            )
        end
        return count("declaration") > count("function")
    end
    return profile.base == profile.language.entryPoint and #parsed:members() == 0 and (#parsed:imports() > 0 or profile.language.needsEntryPoint == true)
end
function ____exports.contradictsNamesake(____bindingPattern0, namesake)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local parsed = project:parse(file)
    local test = project:relative(file)
    local text = parsed.text
    local syntax = parsed.syntax
    if parsed:isBlank() or not parsed.isKnown then
        return false
    end
    if not hasSameName(namesake) or ____exports.onlyReexports(project:read(project:relative(namesake.filename))) then
        return true
    end
    local name = rootName(basename(modulePath(namesake.filename)))
    local key = toKey(name)
    local resolver = project:resolver()
    local source = project:relative(namesake.filename)
    local function locationsOf(imported)
        return resolver:locationsOf(imported, test)
    end
    local alike = __TS__ArrayFilter(
        __TS__ArrayFilter(
            parsed:imports(),
            function(____, each) return __TS__StringIncludes(
                toKey(each.statement),
                key
            ) or __TS__StringStartsWith(each.name, ".") end
        ),
        function(____, each) return __TS__ArraySome(
            locationsOf(each),
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return toKey(rootName(basename(path))) == key
            end
        ) end
    )
    local isFarAway = hasSignal(namesake, "otherFolders")
    if isFarAway and isInRequestFolder(test) then
        return true
    end
    if __TS__ArraySome(
        alike,
        function(____, each) return resolver:refersTo(each, test, source) ~= nil end
    ) then
        return false
    end
    if __TS__ArraySome(
        alike,
        function(____, each) return #each.members > 0 or matches(each.name, "[^%w_]") end
    ) then
        return true
    end
    if isFarAway then
        return not containsWord(
            text,
            pascal(name)
        )
    end
    local function namesOthers()
        return __TS__ArraySome(
            parsed:imports(),
            function(____, each) return __TS__StringStartsWith(each.name, ".") end
        ) or (syntax.subjects or syntax.covers) ~= nil and #__TS__ObjectKeys(parsed:subjects()) > 0
    end
    return not ____exports.mentionsOutsideTestName(text, key) and namesOthers()
end
function ____exports.otherNamesakes(____bindingPattern0, origin, project)
    local kind
    local folder
    local base
    base = ____bindingPattern0.base
    folder = ____bindingPattern0.folder
    kind = ____bindingPattern0.kind
    local function isPartner(path)
        local other = project.profiler:identify(path)
        return other.kind == "test" ~= (kind == "test") and toKey(other.base) == toKey(base)
    end
    if toKey(base) == toKey(origin.base) then
        return {}
    end
    return __TS__ArrayFilter(
        project:catalog():keyedNear(
            keyOf(base),
            folder
        ),
        function(____, path) return isPartner(path) end
    )
end
return ____exports
