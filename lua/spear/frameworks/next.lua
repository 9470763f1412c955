if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local function named(stem)
    return __TS__ArrayMap(
        {"tsx", "jsx", "js", "ts"},
        function(____, extension) return (("app/{dir}/" .. stem) .. ".") .. extension end
    )
end
local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
    {"js", "mjs", "ts"},
    function(____, extension) return {file = "next.config." .. extension} end
)))
__TS__SparseArrayPush(____array_0, {file = "package.json", holds = "\"next\"%s*:"})
____exports.framework = {
    title = "Next.js",
    markers = {__TS__SparseArraySpread(____array_0)},
    roles = {{
        family = {
            page = named("page"),
            load = named("loading"),
            layout = named("layout")
        },
        options = {}
    }},
    leads = {page = {"test", "load"}, load = {"test", "page"}}
}
return ____exports
