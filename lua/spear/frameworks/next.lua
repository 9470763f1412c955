if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____text = require("spear.util.text")
local replace = ____text.replace
local function routeFiles(stem)
    return __TS__ArrayMap(
        {"tsx", "jsx", "js", "ts"},
        function(____, extension) return (("app/{dir}/" .. stem) .. ".") .. extension end
    )
end
____exports.framework = {
    title = "Next.js",
    markers = __TS__ArrayConcat(
        __TS__ArrayMap(
            {"js", "mjs", "ts"},
            function(____, extension) return {file = "next.config." .. extension} end
        ),
        {{file = "package.json", contains = "\"next\"%s*:"}}
    ),
    roles = {{
        family = {
            page = routeFiles("page"),
            load = routeFiles("loading"),
            layout = routeFiles("layout")
        },
        options = {}
    }},
    allowedPath = function(path) return replace(
        replace(path, "^pages/", "__tests__/pages/"),
        "^src/pages/",
        "src/__tests__/pages/"
    ) end,
    leads = {page = {"test", "load"}, load = {"test", "page"}}
}
return ____exports
