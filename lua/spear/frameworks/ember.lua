if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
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
local ____temp_4 = {{file = "ember-cli-build.js"}, {file = "package.json", holds = "\"ember%-[cs][lo]"}}
local ____scripts_result_1 = scripts("{name}/component")
local ____scripts_result_2 = scripts("{name}/route")
local ____scripts_result_3 = scripts("{name}/controller")
local ____array_0 = __TS__SparseArrayNew(unpack(sheets("{name}/styles")))
__TS__SparseArrayPush(
    ____array_0,
    unpack(sheets("{name}/style"))
)
____exports.framework = {
    title = "Ember",
    markers = ____temp_4,
    roles = {
        {
            family = {
                component = ____scripts_result_1,
                route = ____scripts_result_2,
                controller = ____scripts_result_3,
                template = "{name}/template.hbs",
                style = {__TS__SparseArraySpread(____array_0)}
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
