local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
____exports.uv = vim.uv or vim.loop
____exports.IS_WINDOWS = __TS__StringStartsWith(_G.package.config, "\\")
function ____exports.has(feature)
    return vim.fn.has(feature) == 1
end
function ____exports.now()
    return ____exports.uv.hrtime() / 1000000
end
return ____exports
