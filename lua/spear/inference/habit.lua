local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____text = require("spear.base.text")
local withoutSuffix = ____text.withoutSuffix
local ____languages = require("spear.naming.languages")
local NEW_EXTENSIONS = ____languages.NEW_EXTENSIONS
local ____paths = require("spear.naming.paths")
local below = ____paths.below
local join = ____paths.join
local segments = ____paths.segments
local SOURCE_HOMES = {
    "src",
    "lib",
    "Sources",
    "lua",
    "app"
}
local function moved(origin, role, homes, otherwise, catalog)
    local root = catalog:packageOf(origin.folder)
    local names = segments(below(root, origin.folder) or "")
    local first = __TS__ArrayFindIndex(
        names,
        function(____, name) return catalog.conventions.folderName(name).role == role end
    )
    local isSourceSet = names[first + (role == "source" and 0 or -1) + 1] == "src" and first + 1 < #names and (role ~= "source" or names[first + 1 + 1] == "main")
    local at = isSourceSet and role == "source" and first + 1 or first
    local base = join(
        root,
        table.concat(
            __TS__ArraySlice(
                names,
                0,
                math.max(at, 0)
            ),
            "/"
        )
    )
    local candidates = isSourceSet and role == "test" and ({"main"}) or homes
    local home = __TS__ArrayFind(
        candidates,
        function(____, name) return catalog:hasFolder(join(base, name)) end
    ) or otherwise
    if home == "" then
        return role == "test" and names[at + 1] == "__tests__" and join(
            base,
            table.concat(
                __TS__ArraySlice(names, at + 1),
                "/"
            )
        ) or origin.folder
    end
    return join(
        join(base, home),
        table.concat(
            __TS__ArraySlice(names, at + 1),
            "/"
        )
    )
end
local function newTest(origin, catalog)
    local ____origin_language_0 = origin.language
    local habits = ____origin_language_0.habits
    local usual = habits[#habits]
    if usual == nil then
        return nil
    end
    local function folderFor(home, otherwise)
        return moved(
            origin,
            "source",
            {home},
            otherwise,
            catalog
        )
    end
    local habit = __TS__ArrayFind(
        habits,
        function(____, ____bindingPattern0)
            local folder
            folder = ____bindingPattern0.folder
            return folder ~= "" and folderFor(folder, "") ~= origin.folder
        end
    ) or usual
    local ____opt_1 = NEW_EXTENSIONS.test
    local extension = ____opt_1 and ____opt_1[origin.extension] or origin.extension
    local folder = habit.folder == "" and origin.folder or folderFor(habit.folder, habit.folder)
    return join(folder, (((habit.mark.before .. origin.base) .. habit.mark.after) .. ".") .. extension)
end
function ____exports.placeByHabit(origin, kind, catalog)
    if kind == "test" then
        return newTest(origin, catalog)
    end
    local ____opt_3 = NEW_EXTENSIONS[kind]
    local extension = ____opt_3 and ____opt_3[origin.extension] or (origin.kind == "test" and kind == "source" and origin.extension or nil)
    if extension == nil or origin.base == "" then
        return nil
    end
    local folder = origin.folder
    if kind == "header" then
        folder = moved(
            origin,
            "source",
            {"include", "inc"},
            "",
            catalog
        )
    elseif kind == "source" then
        folder = moved(
            origin,
            origin.kind == "test" and "test" or "header",
            SOURCE_HOMES,
            "",
            catalog
        )
    end
    return join(
        folder,
        ((withoutSuffix(origin.base, ".") or origin.base) .. ".") .. extension
    )
end
return ____exports
