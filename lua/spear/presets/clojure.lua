if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
____exports.preset = __TS__ArrayMap(
    {{"clj", "cljc"}, {"cljs", "cljc"}},
    function(____, extensions) return {
        family = {
            implementation = __TS__ArrayMap(
                extensions,
                function(____, extension) return "src/{dir}/{name}." .. extension end
            ),
            test = __TS__ArrayMap(
                extensions,
                function(____, extension) return "test/{dir}/{name}_test." .. extension end
            )
        },
        options = {}
    } end
)
return ____exports
