if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____angular = require("spear.frameworks.angular")
local angularComponent = ____angular.angularComponent
local ROLES = {
    "service",
    "pipe",
    "directive",
    "guard",
    "interceptor",
    "resolver"
}
____exports.preset = {
    {
        family = angularComponent("{name}.component"),
        options = {}
    },
    {
        family = angularComponent("{name}"),
        options = {
            offers = {component = {"test"}, test = {"component"}},
            label = function(path) return __TS__ArrayFind(
                ROLES,
                function(____, role) return __TS__StringEndsWith(path, ("." .. role) .. ".ts") or __TS__StringEndsWith(path, ("-" .. role) .. ".ts") end
            ) end
        }
    },
    {
        family = __TS__ObjectAssign(
            {},
            angularComponent("{name}/{name}.component"),
            {test = {}, script = "{name}/{name}.{role}.ts"}
        ),
        options = {onlyFrom = "script", onRequest = true, fallback = true, missing = "none"}
    }
}
local ofFolder = angularComponent("{name}/{name}.component")
____exports.otherNvim = {
    rows = {
        component = "html scss test",
        html = "component scss test",
        scss = "html component test",
        test = "html scss component",
        script = "html test scss",
        check = "html component test scss"
    },
    families = {
        {
            family = __TS__ObjectAssign({}, ofFolder, {script = "{name}/{name}.{role}.ts"}),
            options = {onlyFrom = "script", missing = "none"}
        },
        {
            family = __TS__ObjectAssign({}, ofFolder, {check = "{name}/{name}.{role}.spec.ts"}),
            options = {onlyFrom = "check", missing = "none"}
        }
    }
}
return ____exports
