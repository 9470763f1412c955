if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectFromEntries = ____lualib.__TS__ObjectFromEntries
local ____exports = {}
local MODULES = {
    model = "models",
    view = "views",
    url = "urls",
    form = "forms",
    admin = "admin",
    serializer = "serializers"
}
local function members(spell)
    return __TS__ObjectFromEntries(__TS__ArrayMap(
        __TS__ObjectEntries(MODULES),
        function(____, ____bindingPattern0)
            local module
            local role
            role = ____bindingPattern0[1]
            module = ____bindingPattern0[2]
            return {
                role,
                spell(module)
            }
        end
    ))
end
____exports.framework = {
    title = "Django",
    markers = {{file = "manage.py"}, {file = "pyproject.toml", contains = "[\"'\n][Dd]jango[ \"'<>=~]"}},
    roles = {
        {
            family = members(function(module) return {("{app}/" .. module) .. "/{name}.py"} end),
            options = {missing = "none"}
        },
        {
            family = members(function(module) return {("{app}/" .. module) .. ".py", ((("{app}/" .. module) .. "/{") .. module) .. "}.py"} end),
            options = {fallback = true}
        }
    },
    views = {
        role = "template",
        folder = "templates/",
        filesNamed = function(name) return {name} end,
        nameOf = function(path) return path end
    }
}
return ____exports
