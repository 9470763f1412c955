if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("spear.util.text")
local capture = ____text.capture
local ____remembered = require("spear.finders.remembered")
local returnLineOf = ____remembered.returnLineOf
____exports.findInlineTests = function(____bindingPattern0)
    local cursor
    local buffer
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    buffer = ____bindingPattern0.buffer
    if buffer == nil then
        buffer = 0
    end
    cursor = ____bindingPattern0.cursor
    if cursor == nil then
        cursor = 1
    end
    local parsed = project:parse(file)
    local ____opt_0 = parsed:inlineTests()[1]
    local first = ____opt_0 and ____opt_0[1]
    if first == nil then
        return {}
    end
    local place = {filename = file, exists = true}
    if parsed:isInInlineTest(cursor) then
        return {__TS__ObjectAssign(
            {},
            place,
            {
                line = returnLineOf(buffer) or 1,
                context = "source",
                evidence = {{signal = "wayBack"}}
            }
        )}
    end
    local ____opt_2 = parsed:outline():definitionOn(first)
    local symbol = ____opt_2 and ____opt_2.name or capture(
        parsed:outline():text(first),
        "([%w_]+)%s*{"
    )
    return {__TS__ObjectAssign({}, place, {line = first, symbol = symbol, context = "test", evidence = {{signal = "testsIt"}}})}
end
return ____exports
