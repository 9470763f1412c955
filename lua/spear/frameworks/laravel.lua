if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____cases = require("spear.util.cases")
local pascal = ____cases.pascal
local ____text = require("spear.util.text")
local replace = ____text.replace
local controller = "app/Http/Controllers/{dir|pascal}/{name|pascal}Controller.php"
local view = {"resources/views/{dir|kebab}/{name|kebab}/{view}", "resources/views/{dir|kebab}/{name|plural|kebab}/{view}"}
____exports.LARAVEL_FILES = {controller = controller, view = view}
local model = {"app/Models/{name|pascal|singular}.php", "app/Models/{dir|pascal}/{name|pascal|singular}.php"}
local function singularAndPlural(spelling)
    return __TS__ArrayMap(
        {"singular", "plural"},
        function(____, each) return replace(spelling, "@", ("{name|" .. each) .. "}") end
    )
end
____exports.LARAVEL_ROLES = {
    {family = {controller = controller, view = view, model = model}, options = {offers = {}, missing = "in layout"}},
    {
        family = {
            controller = singularAndPlural("app/Http/Controllers/{dir}/@Controller.php"),
            model = "app/Models/{dir}/{name|singular}.php",
            request = __TS__ArrayMap(
                {
                    "@",
                    "Store@",
                    "Update@",
                    "Create@",
                    "@Store",
                    "@Update"
                },
                function(____, each) return replace(("app/Http/Requests/{dir}/" .. each) .. "Request.php", "@", "{name|singular}") end
            ),
            policy = "app/Policies/{dir}/{name|singular}Policy.php",
            factory = "database/factories/{dir}/{name|singular}Factory.php"
        },
        options = {anywhere = true, onRequest = true, fallback = true, missing = "in layout"}
    }
}
____exports.framework = {
    title = "Laravel",
    spelling = pascal,
    markers = {{file = "artisan"}, {file = "composer.json", contains = "\"laravel/framework\""}},
    roles = __TS__ArrayConcat(____exports.LARAVEL_ROLES, {{family = {model = "app/{dir}/{name}.php", factory = "database/factories/{dir}/{name}Factory.php"}, options = {onlyFrom = "factory", fallback = true, missing = "none"}}}),
    untested = {
        "bootstrap",
        "database",
        "lang",
        "resources/lang",
        "public",
        "routes"
    },
    leads = {view = {"controller"}, factory = {"model"}},
    views = {
        role = "view",
        folder = "resources/views/",
        renderedBy = {"markdown", "make%($"},
        filesNamed = function(name) return {replace(
            replace(name, ".*::", ""),
            "%.",
            "/"
        ) .. ".blade.php"} end,
        nameOf = function(path) return replace(
            replace(path, "%.[^/]*$", ""),
            "/",
            "."
        ) end
    }
}
return ____exports
