--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local find = ____text.find
local NON_ASCII_BYTES = ____text.NON_ASCII_BYTES
local replace = ____text.replace
local function separateCamelCase(text, separator)
    if text == string.lower(text) then
        return text
    end
    local joint = ("%1" .. separator) .. "%2"
    return replace(
        replace(text, "([A-Z])([A-Z][a-z])", joint),
        "([a-z0-9])([A-Z])",
        joint
    )
end
____exports.WORD_BREAKS = "-/:-@[-`{-~"
local NON_ASCII_PATTERN = ("[" .. NON_ASCII_BYTES) .. "]"
local function unicode()
    return require("spear.util.unicode")
end
function ____exports.foldCase(text)
    local lowered = string.lower(text)
    local other = find(lowered, NON_ASCII_PATTERN)
    return other == nil and lowered or unicode().foldOtherScripts(lowered)
end
function ____exports.words(text)
    return captureAll(
        ____exports.foldCase(separateCamelCase(text, " ")),
        ("[^" .. ____exports.WORD_BREAKS) .. "]+"
    )
end
function ____exports.toKey(text)
    return replace(
        ____exports.foldCase(text),
        ("[" .. ____exports.WORD_BREAKS) .. "]+",
        ""
    )
end
function ____exports.capitalize(text)
    return replace(
        text,
        "^[a-z]",
        function(letter) return string.upper(letter) end
    )
end
function ____exports.uncapitalize(text)
    return replace(
        text,
        "^[A-Z]",
        function(letter) return string.lower(letter) end
    )
end
function ____exports.perSegment(path, change)
    return replace(path, "[^/]+", change)
end
function ____exports.uncamel(text, separator)
    return string.lower(separateCamelCase(text, separator))
end
local WORD_SEPARATOR = "([^/_ %-])[_ %-]%f[^_ %-/%z]"
function ____exports.kebab(text)
    return replace(
        ____exports.uncamel(text, "-"),
        WORD_SEPARATOR,
        "%1-"
    )
end
function ____exports.snake(text)
    return replace(
        ____exports.uncamel(text, "_"),
        WORD_SEPARATOR,
        "%1_"
    )
end
function ____exports.pascal(text)
    return ____exports.perSegment(
        text,
        function(segment)
            local lead, rest = string.match(segment, "^([_%-]*)(.*)$")
            if lead == nil then
                lead = ""
            end
            if rest == nil then
                rest = ""
            end
            return lead .. ____exports.capitalize(replace(
                rest,
                "[_ %-]([a-zA-Z0-9])",
                function(letter) return string.upper(letter) end
            ))
        end
    )
end
function ____exports.camel(text)
    return ____exports.perSegment(
        ____exports.pascal(____exports.kebab(text)),
        ____exports.uncapitalize
    )
end
function ____exports.identifier(text)
    return replace(
        replace(text, "[^A-Za-z0-9_]", "_"),
        "^[0-9]",
        "_%0"
    )
end
function ____exports.typeName(text)
    local name = replace(
        ____exports.pascal(replace(text, "[^A-Za-z0-9]+", "_")),
        "_",
        ""
    )
    return capture(name, "^[A-Z].*") or "N" .. name
end
return ____exports
