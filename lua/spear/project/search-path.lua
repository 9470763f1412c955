if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local bufferOption = ____buffers.bufferOption
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local ____glob = require("spear.parsers.glob")
local quote = ____glob.quote
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local ____paths = require("spear.util.paths")
local resolve = ____paths.resolve
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local matches = ____text.matches
local replace = ____text.replace
local withoutPrefix = ____text.withoutPrefix
function ____exports.searchPathGlobs(folder)
    local ____local = bufferOption(
        vim.api.nvim_get_current_buf(),
        "path"
    )
    local option = type(____local) == "string" and ____local ~= "" and ____local or vim.o.path
    local guarded = replace(
        replace(option, "\\+,", ""),
        "\\+ ",
        ""
    )
    return filterMap(
        captureAll(guarded .. ",", "([^, ]*)[, ]"),
        function(piece)
            local entry = replace(
                replace(
                    replace(piece, "", ","),
                    "",
                    " "
                ),
                ";.*",
                ""
            )
            if matches(entry, "^%a+://") then
                return nil
            end
            local fixed, wild = string.match(
                replace(entry, "%*%*%d+", "**"),
                "^([^*]*)(.*)$"
            )
            if fixed == nil then
                fixed = ""
            end
            if wild == nil then
                wild = ""
            end
            local own = withoutPrefix(fixed .. "/", "./")
            local start = own == nil and absolute(fixed) or resolve(folder, own == "/" and "" or own)
            return (quote(start) .. (wild ~= "" and (fixed == "" or __TS__StringEndsWith(fixed, "/")) and "/" or "")) .. wild
        end
    )
end
return ____exports
