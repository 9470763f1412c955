if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____text = require("spear.util.text")
local replace = ____text.replace
local function classes(...)
    local endings = {...}
    return __TS__ArrayFlatMap(
        endings,
        function(____, ending) return __TS__ArrayMap(
            {"java", "kt"},
            function(____, extension) return (("src/main/{dir}/{name}" .. ending) .. ".") .. extension end
        ) end
    )
end
____exports.framework = {
    title = "Spring",
    markers = __TS__ArrayMap(
        {"pom.xml", "build.gradle", "build.gradle.kts"},
        function(____, file) return {file = file, contains = "spring"} end
    ),
    roles = {{
        family = {
            controller = classes("Controller", "RestController", "Resource"),
            service = classes("Service", "ServiceImpl"),
            repository = classes("Repository", "Dao"),
            model = classes("", "Entity")
        },
        options = {anywhere = true}
    }},
    views = {
        role = "template",
        folder = "templates/",
        renderedBy = {"return%s*$"},
        filesNamed = function(name) return __TS__ArrayMap(
            {
                "html",
                "ftlh",
                "ftl",
                "mustache",
                "jsp"
            },
            function(____, each) return (replace(name, "%s*::.*", "") .. ".") .. each end
        ) end,
        nameOf = function(path) return replace(path, "%.%a+$", "") end
    }
}
return ____exports
