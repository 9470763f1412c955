if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local function scripts(...)
    local stems = {...}
    return __TS__ArrayFlatMap(
        stems,
        function(____, stem) return __TS__ArrayMap(
            {"js", "jsx", "ts", "tsx"},
            function(____, extension) return (stem .. ".") .. extension end
        ) end
    )
end
local sheets = __TS__ArrayFlatMap(
    {"{name}", "{name}.module"},
    function(____, stem) return __TS__ArrayMap(
        {"css", "scss", "sass", "less"},
        function(____, each) return (stem .. ".") .. each end
    ) end
)
local ____scripts_result_1 = scripts("{name}")
local ____scripts_result_2 = scripts(
    "{name}.test",
    "{name}.spec",
    "__tests__/{name}.test",
    "__tests__/{name}.spec",
    "__tests__/{name}"
)
local ____array_0 = __TS__SparseArrayNew(unpack(sheets))
__TS__SparseArrayPush(
    ____array_0,
    unpack(scripts("{name}.styles"))
)
____exports.preset = {{
    family = {
        implementation = ____scripts_result_1,
        test = ____scripts_result_2,
        style = {__TS__SparseArraySpread(____array_0)},
        story = scripts("{name}.stories")
    },
    options = {offers = {implementation = {"test"}, test = {"implementation"}}}
}}
____exports.otherNvim = {rows = {implementation = "test", test = "implementation", ["*"] = ""}}
return ____exports
