if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____failure = require("spear.util.failure")
local failure = ____failure.failure
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
local rootName = ____paths.rootName
local splitExtension = ____paths.splitExtension
local ____text = require("spear.util.text")
local joinWithOr = ____text.joinWithOr
local withoutSuffix = ____text.withoutSuffix
local wordSet = ____text.wordSet
local function withoutEnding(name, endings)
    local shortest = name
    for ____, ending in ipairs(endings) do
        local rest = withoutSuffix(name, ending) or name
        if rest ~= "" and #rest < #shortest then
            shortest = rest
        end
    end
    return shortest
end
local function addWithShorterStems(name, names)
    local stem = splitExtension(name)
    names[#names + 1] = name
    return stem == name and names or addWithShorterStems(stem, names)
end
local NAME_SEPARATORS = wordSet(". _ -")
local function namesOf(file, endings, stem)
    local name = basename(file)
    local folder = basename(dirname(file))
    if stem == "folder" then
        return {folder}, folder
    end
    local own = withoutEnding(name, endings)
    if stem == "file" then
        return addWithShorterStems(own, {}), rootName(own)
    end
    local isFolders = __TS__StringStartsWith(name, folder) and NAME_SEPARATORS[__TS__StringCharAt(name, #folder)] ~= nil
    if isFolders then
        return addWithShorterStems(own, {folder}), folder
    end
    return __TS__ArrayConcat(
        addWithShorterStems(own, {}),
        {folder}
    ), rootName(own)
end
function ____exports.findByExtension(file, endings, options, isUsable)
    if isUsable == nil then
        isUsable = isFile
    end
    local names, usual = namesOf(file, endings, options.stem)
    local folder = dirname(file)
    local isThere = false
    for ____, name in ipairs(names) do
        local found = {}
        for ____, ending in ipairs(endings) do
            local path = join(folder, name .. ending)
            if path == file or isUsable(path) then
                found[#found + 1] = path
            end
        end
        local position = __TS__ArrayIndexOf(found, file)
        if __TS__ArraySome(
            found,
            function(____, path) return path ~= file end
        ) then
            local isStaying = position >= 0 and options.match_pref == "first"
            return isStaying and file or (found[(position + 1) % #found + 1] or file)
        end
        if not isThere then
            isThere = position >= 0
        end
    end
    return isThere and file or failure("no file named " .. joinWithOr(__TS__ArrayMap(
        endings,
        function(____, ending) return usual .. ending end
    )))
end
return ____exports
