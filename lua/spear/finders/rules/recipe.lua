if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____cases = require("spear.util.cases")
local capitalize = ____cases.capitalize
local uncapitalize = ____cases.uncapitalize
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local ancestors = ____paths.ancestors
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local join = ____paths.join
local normalize = ____paths.normalize
local ____text = require("spear.util.text")
local withoutSuffix = ____text.withoutSuffix
local CASES = {capitalize = {capitalize, uncapitalize}, uncapitalize = {uncapitalize, capitalize}}
local function withFolder(folder, added)
    return unique(__TS__ArrayMap(
        ancestors(folder),
        function(____, level) return normalize(join(
            join(level, added),
            below(level, folder) or ""
        )) end
    ))
end
local function withoutFolder(folder, added)
    if added == "" then
        return {folder}
    end
    return filterMap(
        ancestors(folder),
        function(level)
            local parent = withoutSuffix(level, "/" .. added)
            local ____temp_0
            if parent == nil then
                ____temp_0 = nil
            else
                ____temp_0 = join(
                    parent == "" and "/" or parent,
                    below(level, folder) or ""
                )
            end
            return ____temp_0
        end
    )
end
function ____exports.findByRecipe(rule, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local ____rule_1 = rule
    local removed = ____rule_1.remove_suffix
    if removed == nil then
        removed = ""
    end
    local added = ____rule_1.add_suffix
    if added == nil then
        added = ""
    end
    local case_transformer = ____rule_1.case_transformer
    local name = basename(file)
    local folder = dirname(file)
    local directory = normalize(rule.add_directory or "")
    local asSource = withoutSuffix(name, removed)
    local asResult = withoutSuffix(name, added)
    local unfolded = withoutFolder(folder, directory)
    local function stemsOf(stem, direction)
        return unique({
            case_transformer == nil and stem or CASES[case_transformer][direction + 1](stem),
            stem
        })
    end
    local function follow(folders, stems, suffix, detail)
        return filterMap(
            folders,
            function(each)
                local paths = __TS__ArrayFilter(
                    __TS__ArrayMap(
                        stems,
                        function(____, stem) return join(each, stem .. suffix) end
                    ),
                    function(____, path) return path ~= file end
                )
                local found = __TS__ArrayFind(
                    paths,
                    function(____, path) return project.disk:isFile(path) end
                )
                local mayBeMade = isInside(project.root, each) and (each == folder or project.disk:folder(each) ~= nil)
                local ____found_3 = found
                if ____found_3 == nil then
                    local ____mayBeMade_2
                    if mayBeMade then
                        ____mayBeMade_2 = paths[1]
                    else
                        ____mayBeMade_2 = nil
                    end
                    ____found_3 = ____mayBeMade_2
                end
                local filename = ____found_3
                local ____temp_4
                if filename == nil then
                    ____temp_4 = nil
                else
                    ____temp_4 = {filename = filename, exists = found ~= nil, evidence = {{signal = "rule", detail = detail}}}
                end
                return ____temp_4
            end
        )
    end
    local isUnfolded = __TS__ArraySome(
        unfolded,
        function(____, each) return isInside(project.root, each) end
    )
    local ____temp_5
    if added == removed then
        ____temp_5 = directory ~= "" and isUnfolded
    else
        ____temp_5 = #added > #removed
    end
    local looksLikeResult = ____temp_5
    local isResult = asResult ~= nil and (asSource == nil or looksLikeResult)
    local stem = isResult and asResult or asSource or ""
    if stem == "" then
        return {}
    end
    if isResult then
        return follow(
            unfolded,
            stemsOf(stem, 1),
            removed,
            "the result of the recipe in reverse"
        )
    end
    local forward = follow(
        withFolder(folder, directory),
        stemsOf(stem, 0),
        added,
        "the result of the recipe"
    )
    if added == removed and directory == "" then
        return __TS__ArrayConcat(
            forward,
            follow(
                {folder},
                stemsOf(stem, 1),
                removed,
                "the result of the recipe in reverse"
            )
        )
    end
    return __TS__ArrayMap(
        forward,
        function(____, candidate) return __TS__ObjectAssign({}, candidate, {template = rule.template}) end
    )
end
return ____exports
