if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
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
____exports.preset = {{
    family = {
        implementation = scripts("{name}"),
        test = scripts(
            "{name}.test",
            "{name}.spec",
            "__tests__/{name}.test",
            "__tests__/{name}.spec",
            "__tests__/{name}"
        ),
        style = __TS__ArrayConcat(
            sheets,
            scripts("{name}.styles")
        ),
        story = scripts("{name}.stories")
    },
    options = {offers = {implementation = {"test"}, test = {"implementation"}}}
}}
____exports.otherNvim = {rows = {implementation = "test", test = "implementation", ["*"] = ""}}
return ____exports
