--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
local ____exports = {}
function ____exports.toMatch(____bindingPattern0)
    local exists
    local context
    local filename
    filename = ____bindingPattern0.filename
    context = ____bindingPattern0.context
    exists = ____bindingPattern0.exists
    return {filename = filename, context = context, exists = exists}
end
return ____exports
