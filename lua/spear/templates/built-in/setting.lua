local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____text = require("spear.base.text")
local replace = ____text.replace
local ____fs = require("spear.host.fs")
local textOf = ____fs.textOf
local ____paths = require("spear.naming.paths")
local join = ____paths.join
function ____exports.manifests(____bindingPattern0, ...)
    local names = {...}
    local project
    project = ____bindingPattern0.project
    return __TS__ArrayFilter(
        __TS__ArrayFlatMap(
            project:levels(),
            function(____, folder) return __TS__ArrayMap(
                names,
                function(____, name) return textOf(join(folder, name)) end
            ) end
        ),
        function(____, text) return text ~= "" end
    )
end
function ____exports.quoted(text, escapesHash)
    if escapesHash == nil then
        escapesHash = false
    end
    local escaped = replace(
        replace(
            replace(text, "[\\\"]", "\\%0"),
            "\n",
            "\\n"
        ),
        "\r",
        "\\r"
    )
    return ("\"" .. (escapesHash and replace(escaped, "#", "\\#") or escaped)) .. "\""
end
return ____exports
