if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local IS_KIND
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
function ____exports.isKind(context)
    return IS_KIND[context] ~= nil
end
____exports.KINDS = {
    "source",
    "header",
    "test",
    "template",
    "style",
    "story",
    "types"
}
IS_KIND = setOf(____exports.KINDS)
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
    if context == nil or ____exports.isKind(context) then
        ____temp_0 = context
    else
        ____temp_0 = SYNONYMS[context]
    end
    return ____temp_0
end
function ____exports.asEnding(context)
    return __TS__StringStartsWith(context, ".") and context or "." .. context
end
return ____exports
