if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local enclosingFunction = ____definitions.enclosingFunction
function ____exports.placeAt(filename, at, context, why, leads)
    if leads == nil then
        leads = true
    end
    local evidence = __TS__ArrayConcat({{signal = leads and "atCursor" or "furtherPlace"}}, why)
    local ____filename_1 = filename
    local ____at_line_2 = at.line
    local ____temp_0
    if at.name == "" then
        ____temp_0 = nil
    else
        ____temp_0 = at.name
    end
    return {
        filename = ____filename_1,
        exists = true,
        line = ____at_line_2,
        symbol = ____temp_0,
        context = context,
        evidence = evidence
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
function ____exports.actionIn(around)
    return enclosingFunction(around) or __TS__ArrayFind(
        around,
        function(____, ____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "type"
        end
    )
end
return ____exports
