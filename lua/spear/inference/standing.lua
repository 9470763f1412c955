local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____text = require("spear.base.text")
local matches = ____text.matches
local wordList = ____text.wordList
local ____index = require("spear.languages.index")
local lists = ____index.lists
local marksPackage = ____index.marksPackage
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____cases = require("spear.naming.cases")
local words = ____cases.words
local ____layout = require("spear.naming.layout")
local DATA_EXTENSIONS = ____layout.DATA_EXTENSIONS
local SETTINGS_FOLDERS = ____layout.SETTINGS_FOLDERS
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local segments = ____paths.segments
local stemOf = ____paths.stemOf
function ____exports.isSetting(____bindingPattern0)
    local isSorted
    local extension
    local language
    local folder
    local path
    path = ____bindingPattern0.path
    folder = ____bindingPattern0.folder
    language = ____bindingPattern0.language
    extension = ____bindingPattern0.extension
    isSorted = ____bindingPattern0.isSorted
    local name, folders = basename(path), segments(folder)
    if DATA_EXTENSIONS[extension] ~= nil or marksPackage(name) or matches(name, "%.conf%a*%.%a+$") or __TS__StringStartsWith(name, ".") then
        return true
    end
    if __TS__ArraySome(
        folders,
        function(____, each) return SETTINGS_FOLDERS[each] ~= nil or __TS__StringStartsWith(each, ".") end
    ) then
        return true
    end
    return lists(
        language.settings,
        stemOf(name)
    ) or not isSorted and folders[1] == "config"
end
local HELPER_WORDS = wordList("helper helpers util utils support common setup fixture fixtures factory factories mock mocks base")
function ____exports.isHelper(____bindingPattern0)
    local isSupport
    local inTestFolder
    local hasRareMark
    local mark
    local language
    local base
    local kind
    local path
    path = ____bindingPattern0.path
    kind = ____bindingPattern0.kind
    base = ____bindingPattern0.base
    language = ____bindingPattern0.language
    mark = ____bindingPattern0.mark
    hasRareMark = ____bindingPattern0.hasRareMark
    inTestFolder = ____bindingPattern0.inTestFolder
    isSupport = ____bindingPattern0.isSupport
    if lists(
        language.helpers,
        stemOf(path)
    ) and (inTestFolder or kind ~= "test") then
        return true
    end
    if kind ~= "test" or mark ~= nil and not hasRareMark then
        return false
    end
    if isSupport or language == UNKNOWN_LANGUAGE or __TS__ArrayIncludes(
        HELPER_WORDS,
        table.remove(words(base)) or ""
    ) then
        return true
    end
    return mark == nil and (not language.bareTests or base == language.entryPoint)
end
return ____exports
