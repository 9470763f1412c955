--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____cases = require("spear.util.cases")
local snake = ____cases.snake
____exports.framework = {
    title = "Phoenix",
    spelling = snake,
    markers = {{file = "mix.exs", contains = ":phoenix%f[^%w_]"}},
    roles = {{family = {controller = "controllers/{dir}/{name}_controller.ex", view = {"controllers/{dir}/{name}_html.ex", "controllers/{dir}/{name}_json.ex", "views/{dir}/{name}_view.ex"}, template = {"controllers/{dir}/{name}_html/{file}", "templates/{dir}/{name}/{file}"}, live = {"live/{dir}/{name}_live.ex", "live/{dir}/{name}_live/{module}.ex"}}, options = {missing = "in layout"}}, {family = {live = "live/{dir}/{name}.ex", template = "live/{dir}/{name}.html.heex"}, options = {missing = "none"}}, {family = {live = "lib/{app}/live/{dir}/{name}_live/{module}.ex", test = "test/{app}/live/{dir}/{name}_live_test.exs"}, options = {missing = "none", onlyFrom = "live"}}, {family = {view = "components/{name}.ex", template = "components/{name}/{file}"}, options = {missing = "none"}}},
    leads = {template = {"controller", "live", "view"}}
}
return ____exports
