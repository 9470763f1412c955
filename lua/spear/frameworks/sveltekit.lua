if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____text = require("spear.util.text")
local replace = ____text.replace
local function loadFiles(stem)
    return __TS__ArrayMap(
        {".server.ts", ".server.js", ".ts", ".js"},
        function(____, ending) return ("routes/{dir}/" .. stem) .. ending end
    )
end
____exports.framework = {
    title = "SvelteKit",
    markers = {{file = "svelte.config.js"}, {file = "package.json", contains = "\"@sveltejs/kit\""}},
    roles = {
        {
            family = {
                page = "routes/{dir}/+page.svelte",
                load = loadFiles("+page")
            },
            options = {}
        },
        {
            family = {
                layout = "routes/{dir}/+layout.svelte",
                load = loadFiles("+layout")
            },
            options = {}
        },
        {family = {page = {"routes/{dir}/+page.svelte"}, layout = "routes/{dir}/+layout.svelte"}, options = {}}
    },
    allowedPath = function(path) return replace(path, "/%+([^/]*)$", "/%1") end,
    leads = {page = {"test", "load"}, layout = {"test", "load"}, load = {"test", "page", "layout"}}
}
return ____exports
