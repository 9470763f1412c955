local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____languages = require("spear.naming.languages")
local NEW_EXTENSIONS = ____languages.NEW_EXTENSIONS
local ____paths = require("spear.naming.paths")
local below = ____paths.below
local join = ____paths.join
local segments = ____paths.segments
local ____name_2Danalogy = require("spear.inference.name-analogy")
local usualName = ____name_2Danalogy.usualName
local SOURCE_HOMES = {
    "main",
    "src",
    "lib",
    "Sources",
    "lua",
    "app"
}
local HEADER_HOMES = {"include", "inc"}
local function splitAt(role, ____bindingPattern0, catalog)
    local folder
    folder = ____bindingPattern0.folder
    local root = catalog:packageOf(folder)
    local names = segments(below(root, folder) or "")
    local first = __TS__ArrayFindIndex(
        names,
        function(____, name) return catalog.conventions.folderName(name).role == role end
    )
    local at = names[first + 1] == "src" and names[first + 1 + 1] == "main" and first + 1 or first
    return {
        above = join(
            root,
            table.concat(
                __TS__ArraySlice(
                    names,
                    0,
                    math.max(at, 0)
                ),
                "/"
            )
        ),
        rest = table.concat(
            __TS__ArraySlice(names, at + 1),
            "/"
        )
    }
end
local function through(home, ____bindingPattern0)
    local rest
    local above
    above = ____bindingPattern0.above
    rest = ____bindingPattern0.rest
    return join(
        join(above, home),
        rest
    )
end
local function newTest(origin, catalog)
    local ____origin_language_0 = origin.language
    local habits = ____origin_language_0.habits
    local split = splitAt("source", origin, catalog)
    local habit = __TS__ArrayFind(
        habits,
        function(____, ____bindingPattern0)
            local folder
            folder = ____bindingPattern0.folder
            return folder ~= "" and catalog:hasFolder(join(split.above, folder))
        end
    ) or habits[#habits]
    if habit == nil then
        return nil
    end
    local ____opt_1 = NEW_EXTENSIONS.test
    local extension = ____opt_1 and ____opt_1[origin.extension] or origin.extension
    local folder = habit.folder == "" and origin.folder or through(habit.folder, split)
    return join(
        folder,
        (((habit.mark.before .. usualName(origin, true)) .. habit.mark.after) .. ".") .. extension
    )
end
local function folderFor(kind, origin, catalog)
    if kind ~= "source" and kind ~= "header" then
        return origin.folder
    end
    local isTest = origin.kind == "test"
    local split = splitAt(isTest and "test" or (kind == "source" and "header" or "source"), origin, catalog)
    local home = __TS__ArrayFind(
        kind == "source" and SOURCE_HOMES or HEADER_HOMES,
        function(____, name) return catalog:hasFolder(join(split.above, name)) end
    )
    local ____isTest_3
    if isTest then
        ____isTest_3 = not origin.inTestFolder
    else
        ____isTest_3 = home == nil
    end
    local staysHere = ____isTest_3
    return staysHere and origin.folder or through(home or "", split)
end
function ____exports.placeByHabit(origin, kind, catalog)
    if kind == "test" then
        return newTest(origin, catalog)
    end
    local own = origin.kind == "test" and kind == "source" and origin.extension or nil
    local ____opt_4 = NEW_EXTENSIONS[kind]
    local extension = ____opt_4 and ____opt_4[origin.extension] or own
    if extension == nil or origin.base == "" then
        return nil
    end
    return join(
        folderFor(kind, origin, catalog),
        (usualName(origin, true) .. ".") .. extension
    )
end
return ____exports
