if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____bytes = require("spear.util.bytes")
local lineStarts = ____bytes.lineStarts
local ____lists = require("spear.util.lists")
local sortedBy = ____lists.sortedBy
local ____text = require("spear.util.text")
local characters = ____text.characters
local replace = ____text.replace
local function unitsOf(character, encoding)
    if encoding == "utf-8" then
        return #character
    end
    return #character == 4 and encoding ~= "utf-32" and 2 or 1
end
function ____exports.lengthIn(encoding, text)
    return __TS__ArrayReduce(
        characters(text),
        function(____, sum, character) return sum + unitsOf(character, encoding) end,
        0
    )
end
local function bytesBefore(units, line, encoding)
    local left = units
    local bytes = 0
    for ____, character in ipairs(characters(line)) do
        left = left - unitsOf(character, encoding)
        if left < 0 then
            break
        end
        bytes = bytes + #character
    end
    return bytes
end
local function toByteEdits(text, edits, encoding)
    local ____lineStarts_result_0 = lineStarts(text)
    local starts = ____lineStarts_result_0.starts
    local count = ____lineStarts_result_0.count
    local lineBreak = __TS__StringIncludes(text, "\r\n") and "\r\n" or "\n"
    local function position(____bindingPattern0)
        local character
        local line
        line = ____bindingPattern0.line
        character = ____bindingPattern0.character
        if line >= count then
            return #text + 1
        end
        local start = starts[line + 1]
        return start + bytesBefore(
            character,
            replace(
                string.sub(text, start, starts[line + 2] - 2),
                "\r$",
                ""
            ),
            encoding
        )
    end
    return __TS__ArrayMap(
        edits,
        function(____, ____bindingPattern0)
            local newText
            local range
            range = ____bindingPattern0.range
            newText = ____bindingPattern0.newText
            local opensLine = range.start.line >= count and text ~= "" and not __TS__StringEndsWith(text, "\n")
            return {
                start = position(range.start),
                ["end"] = position(range["end"]),
                text = (opensLine and lineBreak or "") .. replace(newText, "\r?\n", lineBreak)
            }
        end
    )
end
local function applyEdits(text, edits)
    local copied = 1
    local pieces = __TS__ArrayMap(
        sortedBy(
            edits,
            function(____bindingPattern0)
                local start
                start = ____bindingPattern0.start
                return start
            end
        ),
        function(____, edit)
            local piece = string.sub(text, copied, edit.start - 1) .. edit.text
            copied = math.max(copied, edit["end"])
            return piece
        end
    )
    return table.concat(pieces, "") .. string.sub(text, copied)
end
function ____exports.withServerEdits(text, offers)
    local inSteps = __TS__ArrayFind(
        offers,
        function(____, ____bindingPattern0)
            local batches
            batches = ____bindingPattern0.batches
            return #batches > 1
        end
    )
    if inSteps ~= nil then
        return __TS__ArrayReduce(
            inSteps.batches,
            function(____, each, batch) return applyEdits(
                each,
                toByteEdits(each, batch, inSteps.encoding)
            ) end,
            text
        )
    end
    local kept = __TS__ArrayReduce(
        offers,
        function(____, earlier, ____bindingPattern0)
            local encoding
            local batches
            batches = ____bindingPattern0.batches
            encoding = ____bindingPattern0.encoding
            local function isNew(edit)
                return not __TS__ArraySome(
                    earlier,
                    function(____, ____bindingPattern0)
                        local ____end
                        local start
                        start = ____bindingPattern0.start
                        ____end = ____bindingPattern0["end"]
                        return edit.start <= ____end and start <= edit["end"]
                    end
                )
            end
            return __TS__ArrayConcat(
                earlier,
                __TS__ArrayFilter(
                    toByteEdits(
                        text,
                        __TS__ArrayFlat(batches),
                        encoding
                    ),
                    function(____, edit) return isNew(edit) end
                )
            )
        end,
        {}
    )
    return applyEdits(text, kept)
end
return ____exports
