if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____checks = require("spear.config.checks")
local boolean = ____checks.boolean
local byType = ____checks.byType
local isList = ____checks.isList
local number = ____checks.number
local oneOrMany = ____checks.oneOrMany
local record = ____checks.record
local withExtraCheck = ____checks.withExtraCheck
local checkThat = ____checks.checkThat
local text = ____checks.text
local strictRecord = ____checks.strictRecord
local ____option_2Dchecks = require("spear.config.option-checks")
local accept = ____option_2Dchecks.accept
local spearFields = ____option_2Dchecks.spearFields
____exports.spearOptions = record(spearFields)
____exports.bindOptions = record(__TS__ObjectAssign(
    {},
    spearFields,
    {
        desc = text,
        buffer = byType("a buffer number, or true", {number = number, boolean = boolean}),
        client = text,
        priority = number
    }
))
local line = checkThat(
    "a line number",
    function(value) return type(value) == "number" and value >= 1 and value % 1 == 0 end
)
____exports.relatedOptions = record({file = text, context = text, line = line})
____exports.changedOptions = record({revision = text})
____exports.openOptions = record({context = text, command = text, line = line})
____exports.findOptions = strictRecord({role = text, name = text, command = text}, {"role"})
____exports.extensions = withExtraCheck(
    oneOrMany(withExtraCheck(
        text,
        function(ending) return ending == "" and "an extension cannot be empty" or nil end
    )),
    function(endings) return isList(endings) and #endings == 0 and "expected at least one extension" or nil end
)
function ____exports.acceptOptions(caller, check, value)
    local ____temp_0
    if value == nil then
        ____temp_0 = nil
    else
        ____temp_0 = accept(caller, check, value)
    end
    return ____temp_0 or ({})
end
return ____exports
