if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local isManifestName = ____index.isManifestName
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____layout = require("spear.languages.layout")
local DATA_EXTENSIONS = ____layout.DATA_EXTENSIONS
local MIGRATION_FOLDERS = ____layout.MIGRATION_FOLDERS
local SCRIPT_FOLDERS = ____layout.SCRIPT_FOLDERS
local SETTINGS_FOLDERS = ____layout.SETTINGS_FOLDERS
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____cases = require("spear.util.cases")
local words = ____cases.words
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local extensionOf = ____paths.extensionOf
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local matches = ____text.matches
local withoutPrefix = ____text.withoutPrefix
local wordSet = ____text.wordSet
local ____folders = require("spear.names.folders")
local usualRoleOf = ____folders.usualRoleOf
local HELPER_WORDS = wordSet("helper helpers util utils support common setup fixture fixtures factory factories mock mocks base")
local function endsInHelperWord(____bindingPattern0)
    local base
    base = ____bindingPattern0.base
    return HELPER_WORDS[table.remove(words(base)) or ""] ~= nil
end
local function isHelper(file)
    local ____file_0 = file
    local path = ____file_0.path
    local kind = ____file_0.kind
    local base = ____file_0.base
    local language = ____file_0.language
    local mark = ____file_0.affix
    local hasRareAffix = ____file_0.hasRareAffix
    local inTestFolder = ____file_0.inTestFolder
    local isSupport = ____file_0.isSupport
    if listHas(
        language.helpers,
        stemOf(path)
    ) and (inTestFolder or kind ~= "test") then
        return true
    end
    if kind ~= "test" then
        return inTestFolder or isSupport
    end
    if mark ~= nil and not hasRareAffix then
        return false
    end
    if isSupport or language == UNKNOWN_LANGUAGE or endsInHelperWord(file) then
        return true
    end
    return mark == nil and (not language.bareTests or base == language.entryPoint)
end
local function isSettings(____bindingPattern0)
    local language
    local base
    local path
    path = ____bindingPattern0.path
    base = ____bindingPattern0.base
    language = ____bindingPattern0.language
    local name = basename(path)
    local isConfiguration = listHas(
        "conf config configuration gradle",
        extensionOf(base)
    )
    return isConfiguration or __TS__StringStartsWith(name, ".") or isManifestName(name) or listHas(
        language.settings,
        stemOf(name)
    )
end
local HARNESS_ENDINGS = "s ing util utils helper helpers kit support case data bed lib server webserver"
local function isHarnessWord(word)
    if word == nil then
        word = ""
    end
    local ending = withoutPrefix(word, "test") or withoutPrefix(word, "mock") or withoutPrefix(word, "fake")
    return ending ~= nil and (ending == "" or listHas(HARNESS_ENDINGS, ending))
end
local function hasHarnessName(____bindingPattern0)
    local language
    local folder
    local base
    base = ____bindingPattern0.base
    folder = ____bindingPattern0.folder
    language = ____bindingPattern0.language
    local ____language_1 = language
    local harnessFolders = ____language_1.harnessFolders
    if harnessFolders ~= nil and matches(folder .. "/", harnessFolders) then
        return true
    end
    local all = matches(base, "[eEoOaA][sScCkK][tTkKeE]") and words(base) or ({})
    return isHarnessWord(all[1]) or listHas("mock mocks fake", all[#all] or "")
end
local categoryOfFolder = memoize(
    5000,
    function(folder)
        local names = segments(string.lower(folder))
        local firstOfCode = __TS__ArrayFindIndex(
            names,
            function(____, name) return usualRoleOf(name) == "source" end
        )
        local outer = firstOfCode < 0 and names or __TS__ArraySlice(names, 0, firstOfCode)
        if __TS__ArraySome(
            names,
            function(____, name, depth) return MIGRATION_FOLDERS[name] ~= nil or MIGRATION_FOLDERS[((names[depth] or "") .. "/") .. name] ~= nil end
        ) then
            return "migration"
        end
        if outer[1] == "config" or __TS__ArraySome(
            names,
            function(____, name) return SETTINGS_FOLDERS[name] ~= nil or __TS__StringStartsWith(name, ".") end
        ) then
            return "settings"
        end
        if SCRIPT_FOLDERS[outer[1] or ""] ~= nil then
            return "script"
        end
        return __TS__ArraySome(
            words(folder),
            function(____, word) return isHarnessWord(word) end
        ) and "harness"
    end
)
function ____exports.categoryByPath(file)
    if isHelper(file) then
        return "helper"
    end
    if file.kind == "test" then
        return "test"
    end
    if DATA_EXTENSIONS[file.extension] ~= nil then
        return "data"
    end
    if isSettings(file) then
        return "settings"
    end
    if matches(file.base, "^%d%d%d%d[%d%-]*_%w") or matches(file.base, "^%d%d%d%d[%d%-]+%d%-%w") then
        return "migration"
    end
    local ofFolder = categoryOfFolder(file.folder)
    if ofFolder ~= false then
        return ofFolder
    end
    return hasHarnessName(file) and "harness" or "product"
end
function ____exports.categoryByText(file, text)
    local ____file_2 = file
    local category = ____file_2.pathCategory
    local mark = ____file_2.affix
    local hasRareAffix = ____file_2.hasRareAffix
    local kind = ____file_2.kind
    if category == "test" then
        local ____temp_5
        if (mark and mark.before) == "" then
            ____temp_5 = mark.after == "TestCase"
        else
            ____temp_5 = hasRareAffix or endsInHelperWord(file)
        end
        local mayBeHelper = ____temp_5
        local needsProof = mark == nil or mayBeHelper or hasRareAffix and not matches(mark.after, "^[%u%p]")
        return needsProof and text():containsTests() == false and "helper" or "test"
    end
    local mayBeTest = kind == "test" and not file.isSupport and not listHas(
        file.language.helpers,
        stemOf(file.path)
    )
    if category == "helper" and mayBeTest and file.language.bareTests and text():containsTests() == true then
        return "test"
    end
    if category == "helper" or category == "data" then
        return category
    end
    if text():isGenerated() then
        return "generated"
    end
    return category == "product" and kind == "source" and text():containsLogic() == false and "declarations" or category
end
function ____exports.mayBeSubject(file, origin)
    local ____file_6 = file
    local kind = ____file_6.kind
    local category = ____file_6.pathCategory
    local isCode = (kind == "source" or kind == "header") and not file.isBody
    return isCode and category ~= "helper" and category ~= "migration" and (origin.isExample or not file.isExample)
end
function ____exports.mayBeTestedBy(file, test)
    return file.language.platform == test.language.platform and ____exports.mayBeSubject(file, test)
end
return ____exports
