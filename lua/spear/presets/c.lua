if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local CPP = {sources = {
    "cpp",
    "cc",
    "cxx",
    "c++",
    "C"
}, headers = {
    "hpp",
    "hh",
    "hxx",
    "h++",
    "H"
}}
local SOURCES = __TS__ArrayConcat({"c"}, CPP.sources, {"m"}, {"mm"})
local HEADERS = __TS__ArrayConcat({"h"}, CPP.headers)
local function withExtensions(stems, extensions)
    return __TS__ArrayFlatMap(
        stems,
        function(____, stem) return __TS__ArrayMap(
            extensions,
            function(____, extension) return (stem .. ".") .. extension end
        ) end
    )
end
local function families(sources, headers)
    local apart = withExtensions({"include/{dir}/{name}", "include/{library}/{dir}/{name}"}, headers)
    return {
        {
            family = {
                source = withExtensions({"src/{dir}/{name}"}, sources),
                header = apart
            },
            options = {missing = "in layout"}
        },
        {
            family = {
                source = withExtensions({"{name}"}, sources),
                header = withExtensions({"{name}"}, headers)
            },
            options = {}
        }
    }
end
____exports.preset = __TS__ArrayConcat(
    __TS__ArrayMap(
        families(CPP.sources, CPP.headers),
        function(____, ____bindingPattern0)
            local options
            local family
            family = ____bindingPattern0.family
            options = ____bindingPattern0.options
            return {
                family = family,
                options = __TS__ObjectAssign({}, options, {onlyFrom = "header"})
            }
        end
    ),
    families(SOURCES, HEADERS)
)
return ____exports
