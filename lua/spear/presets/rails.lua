if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____rails = require("spear.frameworks.rails")
local RAILS_LAYOUT = ____rails.RAILS_LAYOUT
local ____RAILS_LAYOUT_0 = RAILS_LAYOUT
local core = ____RAILS_LAYOUT_0.core
local resource = ____RAILS_LAYOUT_0.resource
local factories = ____RAILS_LAYOUT_0.factories
local controller = ____RAILS_LAYOUT_0.controller
local mailerViews = ____RAILS_LAYOUT_0.mailerViews
local viewTests = ____RAILS_LAYOUT_0.viewTests
local resourceOptions = ____RAILS_LAYOUT_0.resourceOptions
local offered = ____RAILS_LAYOUT_0.offered
local existingOnly = ____RAILS_LAYOUT_0.existingOnly
local tests = ____RAILS_LAYOUT_0.tests
local function belowLevels(...)
    local stems = {...}
    return __TS__ArrayFlatMap(
        {"unit", "functional", "integration", "requests"},
        function(____, level) return __TS__ArrayMap(
            stems,
            function(____, stem) return (level .. "/") .. stem end
        ) end
    )
end
local library = {"lib/{dir}/{name}.rb", "lib/{dir}/{name}.rake"}
local anyInApp = "app/{type}/{dir}/{name}.rb"
____exports.preset = {
    {
        family = __TS__ObjectAssign({}, core, {factories = factories}),
        options = resourceOptions
    },
    {
        family = resource,
        options = __TS__ObjectAssign({}, resourceOptions, {onRequest = true, fallback = true})
    },
    mailerViews,
    {
        family = {
            source = controller,
            test = tests("controllers/{dir}/{name}_controller", "functional/{dir}/{name}_controller", "requests/{dir}/{name}")
        },
        options = offered
    },
    {
        family = {
            source = controller,
            test = tests("integration/{dir}/{name}")
        },
        options = existingOnly
    },
    {
        family = {
            source = library,
            test = tests("lib/{dir}/{name}", "unit/lib/{dir}/{name}")
        },
        options = offered
    },
    {
        family = {
            source = "db/{dir}/{name}.rb",
            test = tests("db/{dir}/{name}", "unit/db/{dir}/{name}")
        },
        options = offered
    },
    viewTests,
    {
        family = {
            source = anyInApp,
            test = tests("{type}/{dir}/{name}", "unit/{type}/{dir}/{name}", "unit/{dir}/{name}")
        },
        options = offered
    },
    {
        family = {
            source = anyInApp,
            test = tests(unpack(belowLevels("{type}/{dir}/{name}", "{dir}/{name}")))
        },
        options = existingOnly
    },
    {
        family = {
            source = __TS__ArrayConcat(library, {"db/{dir}/{name}.rb"}),
            test = tests(
                "{dir}/{name}",
                unpack(belowLevels("lib/{dir}/{name}", "{dir}/{name}"))
            )
        },
        options = __TS__ObjectAssign({}, existingOnly, {fallback = true})
    }
}
____exports.otherNvim = {rows = {
    model = "factories channel test serializer mailer service worker controller view",
    controller = "factories model test view channel mailer serializer service worker controller",
    view = "view model controller channel mailer serializer service worker factories",
    service = "factories model test mailer channel worker serializer controller view",
    factories = "model controller view channel mailer serializer service worker",
    test = "source view",
    source = "test",
    ["*"] = "factories model test serializer mailer channel worker service controller view"
}, withoutMissing = "test model controller view channel mailer serializer service worker factories", families = {{family = {controller = controller}, options = {peers = "dir", missing = "none"}}}}
return ____exports
