local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____text = require("spear.base.text")
local replace = ____text.replace
local controller = "app/Http/Controllers/{dir|pascal}/{name|pascal}Controller.php"
local view = {"resources/views/{dir|kebab}/{name|kebab}/{view}", "resources/views/{dir|kebab}/{name|plural|kebab}/{view}"}
local model = {"app/Models/{name|pascal|singular}.php", "app/Models/{dir|pascal}/{name|pascal|singular}.php"}
local function tests(...)
    local stems = {...}
    return __TS__ArrayFlatMap(
        stems,
        function(____, stem) return {("tests/Feature/" .. stem) .. "Test.php", ("tests/Unit/" .. stem) .. "Test.php"} end
    )
end
local LABELS = {["app/Http/Controllers/"] = "controller", ["app/Models/"] = "model"}
local function inBothNumbers(spelling)
    return __TS__ArrayMap(
        {"singular", "plural"},
        function(____, each) return replace(spelling, "@", ("{name|" .. each) .. "}") end
    )
end
local roles = {
    {family = {controller = controller, view = view, model = model}, tuning = {offers = {}, missing = "in layout"}},
    {
        family = {
            controller = inBothNumbers("app/Http/Controllers/{dir}/@Controller.php"),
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
        tuning = {anywhere = true, onRequest = true, fallback = true, missing = "in layout"}
    }
}
local ____temp_1 = {{file = "artisan"}, {file = "composer.json", holds = "\"laravel/framework\""}}
local ____array_0 = __TS__SparseArrayNew(unpack(roles))
__TS__SparseArrayPush(____array_0, {family = {model = "app/{dir}/{name}.php", factory = "database/factories/{dir}/{name}Factory.php"}, tuning = {onlyFrom = "factory", fallback = true, missing = "none"}})
____exports.framework = {
    title = "Laravel",
    markers = ____temp_1,
    roles = {__TS__SparseArraySpread(____array_0)},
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
        filesNamed = function(name) return {replace(
            replace(name, ".*::", ""),
            "%.",
            "/"
        ) .. ".blade.php"} end,
        nameOf = function(path) return replace(
            replace(path, "%.blade%.php$", ""),
            "/",
            "."
        ) end
    }
}
local ____array_4 = __TS__SparseArrayNew(unpack(roles))
__TS__SparseArrayPush(
    ____array_4,
    {
        family = {
            source = "app/{dir}/{name}.php",
            test = tests("{dir}/{name}")
        },
        tuning = {
            missing = "in layout",
            label = function(path)
                local ____opt_2 = __TS__ArrayFind(
                    __TS__ObjectEntries(LABELS),
                    function(____, ____bindingPattern0)
                        local folder
                        folder = ____bindingPattern0[1]
                        return __TS__StringIncludes(path, folder)
                    end
                )
                return ____opt_2 and ____opt_2[2]
            end
        }
    },
    {
        family = {
            controller = "app/Http/Controllers/{dir}/{name}.php",
            test = tests("{dir}/{name}", "Controllers/{dir}/{name}")
        },
        tuning = {missing = "none"}
    },
    {
        family = {
            model = "app/Models/{dir}/{name}.php",
            test = tests("{dir}/{name}")
        },
        tuning = {missing = "none"}
    }
)
____exports.preset = {__TS__SparseArraySpread(____array_4)}
____exports.classic = {
    rows = {controller = "view", view = "controller", ["*"] = ""},
    families = {{
        family = {
            controller = controller,
            view = __TS__ArraySlice(view, 0, 1)
        },
        tuning = {onlyFrom = "view"}
    }}
}
return ____exports
