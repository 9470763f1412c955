local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local function component(stem)
    local scss = __TS__ArrayMap(
        {"scss", "css", "sass", "less"},
        function(____, extension) return (stem .. ".") .. extension end
    )
    return {component = stem .. ".ts", html = stem .. ".html", scss = scss, test = stem .. ".spec.ts"}
end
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
        family = component("{name}.component"),
        tuning = {}
    },
    {
        family = component("{name}"),
        tuning = {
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
            component("{name}/{name}.component"),
            {test = {}, script = "{name}/{name}.{role}.ts"}
        ),
        tuning = {onlyFrom = "script", onRequest = true, fallback = true, missing = "none"}
    }
}
local ofFolder = component("{name}/{name}.component")
____exports.classic = {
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
            tuning = {onlyFrom = "script", missing = "none"}
        },
        {
            family = __TS__ObjectAssign({}, ofFolder, {check = "{name}/{name}.{role}.spec.ts"}),
            tuning = {onlyFrom = "check", missing = "none"}
        }
    }
}
____exports.framework = {
    title = "Angular",
    markers = {{file = "angular.json"}, {file = "package.json", holds = "\"@angular/core\""}},
    roles = {{
        family = {
            component = "{name}.component.ts",
            template = "{name}.component.html",
            style = component("{name}.component").scss
        },
        tuning = {missing = "none"}
    }},
    leads = {template = {"component"}, style = {"component"}}
}
return ____exports
