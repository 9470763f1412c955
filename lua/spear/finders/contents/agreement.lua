local ____lualib = require("spear.lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____text = require("spear.base.text")
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local replace = ____text.replace
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____cases = require("spear.naming.cases")
local pascal = ____cases.pascal
local squash = ____cases.squash
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local rootName = ____paths.rootName
local ____texts = require("spear.project.texts")
local currentText = ____texts.currentText
local ____candidate = require("spear.ranking.candidate")
local bears = ____candidate.bears
local ____imports = require("spear.reading.imports")
local modulePath = ____imports.modulePath
local refersTo = ____imports.refersTo
local ____requests = require("spear.reading.requests")
local isInRequestFolder = ____requests.isInRequestFolder
local ____finder = require("spear.finders.finder")
local isPlainNamesake = ____finder.isPlainNamesake
local ____imports = require("spear.finders.imports")
local importsOf = ____imports.importsOf
function ____exports.mentions(text, key)
    local letters = replace(
        string.lower(text),
        "[_%-.]",
        ""
    )
    local at = (string.find(letters, key, nil, true) or 0) - 1
    while at >= 0 and (__TS__StringSlice(letters, at + #key, at + #key + 4) == "test" or __TS__StringSlice(
        letters,
        math.max(at - 4, 0),
        at
    ) == "test") do
        at = (string.find(
            letters,
            key,
            math.max(at + 1 + 1, 1),
            true
        ) or 0) - 1
    end
    return at >= 0
end
function ____exports.contradicts(____bindingPattern0, namesake)
    local project
    local test
    test = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local text = currentText(test)
    if not matches(text, "%S") then
        return false
    end
    if not isPlainNamesake(namesake) then
        return true
    end
    local name = rootName(basename(modulePath(namesake.filename)))
    local key, imports = squash(name), importsOf(test, text)
    local alike = __TS__ArrayFilter(
        imports,
        function(____, each) return squash(rootName(basename(each))) == key end
    )
    local isImported = __TS__ArraySome(
        alike,
        function(____, each) return refersTo(each, test, namesake.filename) ~= nil end
    )
    if isImported then
        return bears(namesake, "otherFolders") and isInRequestFolder(project:relative(test))
    end
    if __TS__ArraySome(
        alike,
        function(____, each) return __TS__StringIncludes(each, "/") end
    ) then
        return true
    end
    if bears(namesake, "otherFolders") then
        return isInRequestFolder(project:relative(test)) or not matches(
            text,
            ("%f[%w]" .. escapePattern(pascal(name))) .. "%f[%W]"
        )
    end
    local ____opt_0 = languageOf(test).code
    local declares = __TS__ArraySome(
        ____opt_0 and ____opt_0.subjects or ({}),
        function(____, pattern) return matches(text, pattern) end
    )
    return (declares or __TS__ArraySome(
        imports,
        function(____, each) return __TS__StringStartsWith(each, ".") end
    )) and not ____exports.mentions(text, key)
end
return ____exports
