if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("spear.util.text")
local OTHER_SCRIPTS = ____text.OTHER_SCRIPTS
local WORD = ____text.WORD
local byteSet = ____text.byteSet
local capture = ____text.capture
local replace = ____text.replace
____exports.MOST_READ = 300
____exports.LONGEST_SIGNATURE = 3000
____exports.NAME = ((("[%a_$" .. OTHER_SCRIPTS) .. "][") .. WORD) .. "$]*"
local SHORTEST_LINE = 3
local NO_START = byteSet("})]\".|&?:,")
function ____exports.textToRead(code, first, ____end)
    local mayDefine = ____end - first + 1 >= SHORTEST_LINE and not (NO_START[string.byte(code, first)] ~= nil)
    return mayDefine and string.sub(
        code,
        first,
        math.min(____end, first + ____exports.MOST_READ - 1)
    ) or nil
end
function ____exports.withNextLine(line)
    local rest = string.sub(line.file.masked.code, line.at + #line.text, line.at + #line.text + ____exports.MOST_READ)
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
