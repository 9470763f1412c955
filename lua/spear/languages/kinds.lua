if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
____exports.KINDS = {
    "source",
    "header",
    "test",
    "template",
    "style",
    "story",
    "types"
}
local SYNONYMS = {
    implementation = "source",
    component = "source",
    spec = "test",
    html = "template",
    view = "template",
    css = "style",
    scss = "style",
    stories = "story",
    ["test file"] = "test",
    ["implementation file"] = "source",
    ["associated test file"] = "test",
    ["associated implementation file"] = "source"
}
function ____exports.kindOfContext(context)
    local ____temp_0
    if context == nil then
        ____temp_0 = nil
    else
        ____temp_0 = __TS__ArrayFind(
            ____exports.KINDS,
            function(____, kind) return kind == context end
        ) or SYNONYMS[context]
    end
    return ____temp_0
end
function ____exports.isKind(context)
    return __TS__ArrayIncludes(____exports.KINDS, context)
end
function ____exports.asEnding(context)
    return __TS__StringStartsWith(context, ".") and context or "." .. context
end
return ____exports
