if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("spear.util.text")
local NON_ASCII_BYTES = ____text.NON_ASCII_BYTES
local WORD = ____text.WORD
local byteSet = ____text.byteSet
local capture = ____text.capture
local replace = ____text.replace
____exports.MAX_LINE_BYTES = 300
____exports.MAX_SIGNATURE_LENGTH = 3000
____exports.IDENTIFIER = ((("[%a_$" .. NON_ASCII_BYTES) .. "][") .. WORD) .. "$]*"
local MIN_LINE_LENGTH = 3
local NON_DEFINITION_STARTS = byteSet("})]\".|&?:,")
function ____exports.definitionText(code, first, ____end)
    local mayDefine = ____end - first + 1 >= MIN_LINE_LENGTH and not (NON_DEFINITION_STARTS[string.byte(code, first)] ~= nil)
    return mayDefine and string.sub(
        code,
        first,
        math.min(____end, first + ____exports.MAX_LINE_BYTES - 1)
    ) or nil
end
function ____exports.withNextLine(line)
    local rest = string.sub(line.file.masked.code, line.at + #line.text, line.at + #line.text + ____exports.MAX_LINE_BYTES)
    return __TS__ObjectAssign(
        {},
        line,
        {text = (line.text .. replace(
            capture(rest, "^%s*[^\n]*") or "",
            "%s",
            " "
        )) .. " "}
    )
end
return ____exports
