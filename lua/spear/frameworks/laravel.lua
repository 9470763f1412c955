local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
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
____exports.preset = {
    {family = {controller = controller, view = view, model = model}, tuning = {offers = {}, missing = "in layout"}},
    {
        family = {
            source = "app/{dir}/{name}.php",
            test = tests("{dir}/{name}")
        },
        tuning = {
            missing = "in layout",
            label = function(path)
                local ____opt_0 = __TS__ArrayFind(
                    __TS__ObjectEntries(LABELS),
                    function(____, ____bindingPattern0)
                        local folder
                        folder = ____bindingPattern0[1]
                        return __TS__StringIncludes(path, folder)
                    end
                )
                return ____opt_0 and ____opt_0[2]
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
}
return ____exports
