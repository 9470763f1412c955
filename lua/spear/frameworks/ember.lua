if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____cases = require("spear.util.cases")
local kebab = ____cases.kebab
local function scripts(stem)
    return __TS__ArrayMap(
        {"js", "ts"},
        function(____, extension) return (stem .. ".") .. extension end
    )
end
local function sheets(stem)
    return __TS__ArrayMap(
        {"css", "scss"},
        function(____, extension) return (stem .. ".") .. extension end
    )
end
____exports.framework = {
    title = "Ember",
    spelling = kebab,
    markers = {{file = "ember-cli-build.js"}, {file = "package.json", contains = "\"ember%-[cs][lo]"}},
    roles = {
        {
            family = {
                component = scripts("{name}/component"),
                route = scripts("{name}/route"),
                controller = scripts("{name}/controller"),
                template = "{name}/template.hbs",
                style = __TS__ArrayConcat(
                    sheets("{name}/styles"),
                    sheets("{name}/style")
                )
            },
            options = {}
        },
        {
            family = {
                route = scripts("app/routes/{dir}/{name}"),
                controller = scripts("app/controllers/{dir}/{name}"),
                template = "app/templates/{dir}/{name}.hbs"
            },
            options = {}
        },
        {
            family = {
                component = scripts("app/components/{dir}/{name}"),
                template = {"app/components/{dir}/{name}.hbs", "app/templates/components/{dir}/{name}.hbs"}
            },
            options = {missing = "none"}
        }
    },
    leads = {template = {"component", "controller", "route"}, style = {"component", "template"}}
}
return ____exports
