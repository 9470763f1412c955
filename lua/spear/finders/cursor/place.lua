if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local functionIn = ____definitions.functionIn
function ____exports.placeAt(filename, ____bindingPattern0, context, evidence)
    local name
    local line
    line = ____bindingPattern0.line
    name = ____bindingPattern0.name
    local ____temp_0
    if name == "" then
        ____temp_0 = nil
    else
        ____temp_0 = name
    end
    local symbol = ____temp_0
    return {
        filename = filename,
        exists = true,
        line = line,
        symbol = symbol,
        context = context,
        evidence = __TS__ArrayConcat({{sign = "atCursor"}}, evidence)
    }
end
function ____exports.filesFound(____bindingPattern0, ...)
    local kinds = {...}
    local ranked
    ranked = ____bindingPattern0.ranked
    return __TS__ArrayFilter(
        ranked,
        function(____, ____bindingPattern0)
            local kind
            local line
            local exists
            exists = ____bindingPattern0.exists
            line = ____bindingPattern0.line
            kind = ____bindingPattern0.kind
            if kind == nil then
                kind = "source"
            end
            return exists and line == nil and __TS__ArrayIncludes(kinds, kind)
        end
    )
end
function ____exports.maySearch(____bindingPattern0)
    local project
    project = ____bindingPattern0.project
    return project.config.infer and project.config.conventions.contents ~= false and project:mayBeListed()
end
function ____exports.actionIn(around)
    return functionIn(around) or __TS__ArrayFind(
        around,
        function(____, ____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "type"
        end
    )
end
return ____exports
