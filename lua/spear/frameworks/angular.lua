if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
function ____exports.angularComponent(stem)
    local scss = __TS__ArrayMap(
        {"scss", "css", "sass", "less"},
        function(____, extension) return (stem .. ".") .. extension end
    )
    return {component = stem .. ".ts", html = stem .. ".html", scss = scss, test = stem .. ".spec.ts"}
end
____exports.framework = {
    title = "Angular",
    markers = {{file = "angular.json"}, {file = "package.json", contains = "\"@angular/core\""}},
    roles = {{
        family = {
            component = "{name}.component.ts",
            template = "{name}.component.html",
            style = ____exports.angularComponent("{name}.component").scss
        },
        options = {missing = "none"}
    }},
    leads = {template = {"component"}, style = {"component"}}
}
return ____exports
