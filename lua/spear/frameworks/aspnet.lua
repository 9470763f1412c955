--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
____exports.framework = {title = "ASP.NET", markers = {{extension = "csproj", beside = "Views"}, {extension = "csproj", beside = "Areas"}}, roles = {{family = {controller = "Controllers/{dir}/{name}Controller.cs", view = "Views/{name}/{action}.cshtml"}, options = {missing = "none"}}, {family = {controller = "Controllers/{name}Controller.cs", view = "Areas/{area}/Views/{name}/{action}.cshtml"}, options = {missing = "none", fallback = true}}, {family = {component = "Components/{name}ViewComponent.cs", view = "Views/Shared/Components/{name}/{action}.cshtml"}, options = {missing = "none"}}}, leads = {view = {"controller", "component"}, controller = {"test", "view"}, component = {"test", "view"}}}
return ____exports
