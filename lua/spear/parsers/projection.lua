if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____cases = require("spear.util.cases")
local capitalize = ____cases.capitalize
local perSegment = ____cases.perSegment
local uncamel = ____cases.uncamel
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local ____plurals = require("spear.util.plurals")
local inflect = ____plurals.inflect
local ____text = require("spear.util.text")
local matches = ____text.matches
local replace = ____text.replace
local withoutPrefix = ____text.withoutPrefix
local withoutSuffix = ____text.withoutSuffix
local TO_PLURAL = {
    {"([^aeiou])y$", "%1ies"},
    {"(nd)ex$", "%1ices"},
    {"(rt)ex$", "%1ices"},
    {"([aeo]l)f$", "%1ves"},
    {"([sxzo])$", "%1es"},
    {"([cs]h)$", "%1es"},
    {"$", "s"}
}
local TO_SINGULAR = {
    {"([Mm]ov)ies$", "%1ie"},
    {"([^aeiou])ies$", "%1y"},
    {"([aeo]l)ves$", "%1f"},
    {"(nd)ices$", "%1ex"},
    {"(rt)ices$", "%1ex"},
    {"([nrt]ch)es$", "%1"},
    {"(ss)es$", "%1"},
    {"(tatus)es$", "%1"},
    {"(lias)es$", "%1"},
    {"([^s])s$", "%1"}
}
local TRANSFORMATIONS = {
    dot = function(text) return replace(text, "/", ".") end,
    underscore = function(text) return replace(text, "/", "_") end,
    backslash = function(text) return replace(text, "/", "\\") end,
    colons = function(text) return replace(text, "/", "::") end,
    hyphenate = function(text) return replace(text, "_", "-") end,
    blank = function(text) return replace(text, "[_%-]", " ") end,
    uppercase = function(text) return string.upper(text) end,
    camelcase = function(text) return replace(
        text,
        "[_%-](.)",
        function(letter) return string.upper(letter) end
    ) end,
    snakecase = function(text) return uncamel(text, "_") end,
    capitalize = function(text) return perSegment(text, capitalize) end,
    dirname = function(text) return __TS__StringIncludes(text, "/") and dirname(text) or "." end,
    basename = function(text) return basename(text) end,
    singular = function(text) return inflect(text, TO_SINGULAR) end,
    plural = function(text) return inflect(text, TO_PLURAL) end,
    match = function(_, projected) return projected.match end,
    file = function(_, projected) return projected.file end,
    project = function(_, projected) return projected.project end,
    open = function() return "{" end,
    close = function() return "}" end,
    nothing = function() return "" end,
    vim = function(text) return text end
}
local EXPANSION = "{([^{}]*)}"
local function unknownIn(expansion)
    local ____temp_0
    if expansion == "" then
        ____temp_0 = nil
    else
        ____temp_0 = __TS__ArrayFind(
            __TS__StringSplit(expansion, "|"),
            function(____, name) return TRANSFORMATIONS[name] == nil end
        )
    end
    return ____temp_0
end
function ____exports.unknownTransformation(text)
    for expansion in string.gmatch(text, EXPANSION) do
        local unknown = unknownIn(expansion)
        if unknown ~= nil then
            return unknown
        end
    end
    return nil
end
function ____exports.expand(text, projected)
    return replace(
        text,
        EXPANSION,
        function(expansion)
            if unknownIn(expansion) ~= nil then
                return nil
            end
            local result = projected.match
            for ____, name in ipairs(__TS__StringSplit(expansion, "|")) do
                local ____opt_1 = TRANSFORMATIONS[name]
                result = ____opt_1 and ____opt_1(result, projected) or result
            end
            return result
        end
    )
end
function ____exports.isKey(key)
    return matches(key, "^[^*]*%*?[^*]*$") or matches(key, "^[^*]*%*%*[^*]+%*[^*]*$")
end
function ____exports.matchKey(key, path)
    if not __TS__StringIncludes(key, "*") then
        return key == path and "" or nil
    end
    local spelled = __TS__StringIncludes(key, "**") and key or replace(key, "%*", "**/*")
    local prefix, infix, suffix = string.match(spelled, "^(.-)%*%*(.-)%*(.*)$")
    if prefix == nil then
        prefix = ""
    end
    if infix == nil then
        infix = ""
    end
    if suffix == nil then
        suffix = ""
    end
    local middle = withoutSuffix(
        withoutPrefix(path, prefix) or "",
        suffix
    )
    if middle == nil or middle == "" then
        return nil
    end
    local slashed = __TS__StringStartsWith(infix, "/") and "/" .. middle or middle
    for at = #slashed - #infix - 1, 0, -1 do
        local name = withoutPrefix(
            __TS__StringSlice(slashed, at),
            infix
        )
        if name ~= nil and not __TS__StringIncludes(name, "/") then
            return replace(
                (__TS__StringSlice(slashed, 0, at) .. "/") .. name,
                "^/+",
                ""
            )
        end
    end
    return nil
end
function ____exports.fillKey(key, match)
    if not __TS__StringIncludes(key, "**") then
        return replace(
            key,
            "%*",
            function() return match end
        )
    end
    local parts = {
        dirname(match),
        basename(match)
    }
    return replace(
        replace(
            key,
            "%*+",
            function() return table.remove(parts, 1) or "" end
        ),
        "^/",
        ""
    )
end
return ____exports
