if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____laravel = require("spear.frameworks.laravel")
local LARAVEL_FILES = ____laravel.LARAVEL_FILES
local LARAVEL_ROLES = ____laravel.LARAVEL_ROLES
local ____LARAVEL_FILES_0 = LARAVEL_FILES
local controller = ____LARAVEL_FILES_0.controller
local view = ____LARAVEL_FILES_0.view
local function tests(...)
    local stems = {...}
    return __TS__ArrayFlatMap(
        stems,
        function(____, stem) return {("tests/Feature/" .. stem) .. "Test.php", ("tests/Unit/" .. stem) .. "Test.php"} end
    )
end
local LABELS = {["app/Http/Controllers/"] = "controller", ["app/Models/"] = "model"}
____exports.preset = __TS__ArrayConcat(
    LARAVEL_ROLES,
    {{
        family = {
            source = "app/{dir}/{name}.php",
            test = tests("{dir}/{name}")
        },
        options = {
            missing = "in layout",
            label = function(path)
                local ____opt_1 = __TS__ArrayFind(
                    __TS__ObjectEntries(LABELS),
                    function(____, ____bindingPattern0)
                        local folder
                        folder = ____bindingPattern0[1]
                        return __TS__StringIncludes(path, folder)
                    end
                )
                return ____opt_1 and ____opt_1[2]
            end
        }
    }},
    {{
        family = {
            controller = "app/Http/Controllers/{dir}/{name}.php",
            test = tests("{dir}/{name}", "Controllers/{dir}/{name}")
        },
        options = {missing = "none"}
    }},
    {{
        family = {
            model = "app/Models/{dir}/{name}.php",
            test = tests("{dir}/{name}")
        },
        options = {missing = "none"}
    }}
)
____exports.otherNvim = {
    rows = {controller = "view", view = "controller", ["*"] = ""},
    families = {{
        family = {
            controller = controller,
            view = __TS__ArraySlice(view, 0, 1)
        },
        options = {onlyFrom = "view"}
    }}
}
return ____exports
