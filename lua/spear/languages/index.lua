if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____modules = require("spear.generated.modules")
local LANGUAGE_FILES = ____modules.LANGUAGE_FILES
local ____bytes = require("spear.util.bytes")
local DOT = ____bytes.DOT
local lastPosition = ____bytes.lastPosition
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local setOf = ____lists.setOf
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local extensionOf = ____paths.extensionOf
local ____text = require("spear.util.text")
local wordList = ____text.wordList
local wordSet = ____text.wordSet
local function parseAffix(text)
    local before, after = unpack(
        __TS__StringSplit(text, "{}"),
        1,
        2
    )
    if before == nil then
        before = ""
    end
    if after == nil then
        after = ""
    end
    return {before = before, after = after}
end
local function parseAffixes(text)
    return __TS__ArrayMap(
        wordList(text),
        function(____, mark) return parseAffix(mark) end
    )
end
function ____exports.parseLocation(habit)
    local folder, mark = string.match(habit, "^(.-)/?([^/]*)$")
    if folder == nil then
        folder = ""
    end
    if mark == nil then
        mark = ""
    end
    return {
        folder = folder,
        mark = parseAffix(mark)
    }
end
local function parseLanguage(name, data)
    local testLocations = __TS__ArrayMap(
        wordList(data.testLocations or ""),
        function(____, habit) return ____exports.parseLocation(habit) end
    )
    local marks = parseAffixes(data.affixes or "")
    local folderTests = wordList(data.folderTests or "")
    local keepsTestsApart = #testLocations > 0 and __TS__ArrayEvery(
        testLocations,
        function(____, ____bindingPattern0)
            local folder
            folder = ____bindingPattern0.folder
            return folder ~= ""
        end
    )
    return __TS__ObjectAssign({}, data, {
        platform = data.platform or name,
        marks = marks,
        testLocations = testLocations,
        folderTests = folderTests,
        keepsTestsApart = keepsTestsApart
    })
end
____exports.LANGUAGES = __TS__ArrayMap(
    LANGUAGE_FILES,
    function(____, name) return parseLanguage(
        name,
        _G.require("spear.languages." .. name).language
    ) end
)
____exports.UNKNOWN_LANGUAGE = parseLanguage("", {files = {}, affixes = "{}_test {}-test {}_spec test_{} {}Test {}Tests", bareTests = true})
____exports.AFFIXES_IN_TEST_FOLDERS = parseAffixes("\n  {}_test {}_tests {}-test {}-tests {}_spec {}-spec {}_unittest {}_suite {}TestCase {}TestSuite {}Tests {}Test\n  {}Specs {}Spec {}Suite {}Facts {}Should test_{} test-{} test.{} tests_{} tst_{} Test{} test{} {}test {}tests")
function ____exports.fromAllLanguages(listOf)
    return unique(wordList(table.concat(
        filterMap(____exports.LANGUAGES, listOf),
        " "
    )))
end
local setOfList = memoize(500, wordSet)
function ____exports.listHas(list, word)
    return list ~= nil and setOfList(list)[word] ~= nil
end
local UNKNOWN = {language = ____exports.UNKNOWN_LANGUAGE, kind = "source"}
local byExtension = {}
for ____, language in ipairs(____exports.LANGUAGES) do
    for kind, extensions in pairs(language.files) do
        for ____, extension in ipairs(wordList(extensions)) do
            byExtension[extension] = {language = language, kind = kind}
        end
    end
end
function ____exports.fileType(extension)
    return byExtension[extension] or UNKNOWN
end
function ____exports.languageOf(path)
    return ____exports.fileType(extensionOf(path)).language
end
function ____exports.kindOfInfix(____bindingPattern0, infix)
    local infixes
    infixes = ____bindingPattern0.infixes
    if infix ~= "" then
        for kind, list in pairs(infixes or ({})) do
            if ____exports.listHas(list, infix) then
                return kind
            end
        end
    end
    return nil
end
function ____exports.newExtension(kind, from)
    local ____wordList_2 = wordList
    local ____opt_0 = ____exports.fileType(from).language.newFiles
    local pair = __TS__ArrayFind(
        ____wordList_2(____opt_0 and ____opt_0[kind] or ""),
        function(____, each) return __TS__StringStartsWith(each, from .. ":") end
    )
    local ____opt_3 = pair
    return ____opt_3 and __TS__StringSlice(pair, #from + 1)
end
local MANIFESTS = setOf(____exports.fromAllLanguages(function(____bindingPattern0)
    local manifests
    manifests = ____bindingPattern0.manifests
    return manifests
end))
function ____exports.isManifestName(name)
    return MANIFESTS[name] ~= nil or MANIFESTS[string.sub(
        name,
        lastPosition(name, DOT)
    )] ~= nil
end
return ____exports
