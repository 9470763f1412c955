local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____text = require("spear.base.text")
local capture = ____text.capture
local ____plurals = require("spear.naming.plurals")
local singular = ____plurals.singular
local SINGULAR = {"{name|singular}", "{name|plural}"}
local PLURAL = {"{name|plural}", "{name|singular}"}
local function named(numbers, folder, ending)
    return __TS__ArrayMap(
        numbers,
        function(____, name) return ((folder .. "/{dir}/") .. name) .. ending end
    )
end
local function tests(...)
    local stems = {...}
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        stems,
        function(____, stem) return ("test/" .. stem) .. "_test.rb" end
    )))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(__TS__ArrayMap(
            stems,
            function(____, stem) return ("spec/" .. stem) .. "_spec.rb" end
        ))
    )
    return {__TS__SparseArraySpread(____array_0)}
end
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
local function label(path, member)
    local ____temp_1
    if member == "source" then
        ____temp_1 = capture("/" .. path, "/app/([^/]+)/")
    else
        ____temp_1 = nil
    end
    local folder = ____temp_1
    local ____temp_2
    if folder == nil then
        ____temp_2 = nil
    else
        ____temp_2 = singular(folder)
    end
    return ____temp_2
end
local offered = {missing = "in layout", label = label}
local existingOnly = {missing = "none", label = label}
local controller = "app/controllers/{dir}/{name}_controller.rb"
local library = {"lib/{dir}/{name}.rb", "lib/{dir}/{name}.rake"}
local anyInApp = "app/{type}/{dir}/{name}.rb"
local ____named_result_4 = named(SINGULAR, "app/models", ".rb")
local ____named_result_5 = named(PLURAL, "app/controllers", "_controller.rb")
local ____named_result_6 = named(PLURAL, "app/views", "/{view}")
local ____named_result_7 = named(SINGULAR, "app/channels", "_channel.rb")
local ____named_result_8 = named(SINGULAR, "app/mailers", "_mailer.rb")
local ____named_result_9 = named(SINGULAR, "app/serializers", "_serializer.rb")
local ____named_result_10 = named(SINGULAR, "app/services", "_service.rb")
local ____named_result_11 = named(SINGULAR, "app/workers", "_worker.rb")
local ____array_3 = __TS__SparseArrayNew(unpack(named(PLURAL, "spec/factories", ".rb")))
__TS__SparseArrayPush(
    ____array_3,
    unpack(named(PLURAL, "test/factories", ".rb"))
)
____exports.preset = {
    {
        family = {
            model = ____named_result_4,
            controller = ____named_result_5,
            view = ____named_result_6,
            channel = ____named_result_7,
            mailer = ____named_result_8,
            serializer = ____named_result_9,
            service = ____named_result_10,
            worker = ____named_result_11,
            factories = {__TS__SparseArraySpread(____array_3)}
        },
        tuning = {anywhere = true, peers = "view", offers = {}, missing = "in layout"}
    },
    {family = {mailer = "app/mailers/{dir}/{name}.rb", view = "app/views/{dir}/{name}/{view}"}, tuning = existingOnly},
    {
        family = {
            source = controller,
            test = tests("controllers/{dir}/{name}_controller", "functional/{dir}/{name}_controller", "requests/{dir}/{name}")
        },
        tuning = offered
    },
    {
        family = {
            source = controller,
            test = tests("integration/{dir}/{name}")
        },
        tuning = existingOnly
    },
    {
        family = {
            source = library,
            test = tests("lib/{dir}/{name}", "unit/lib/{dir}/{name}")
        },
        tuning = offered
    },
    {
        family = {
            source = "db/{dir}/{name}.rb",
            test = tests("db/{dir}/{name}", "unit/db/{dir}/{name}")
        },
        tuning = offered
    },
    {
        family = {
            source = "app/views/{dir}/{name}",
            test = tests("views/{dir}/{name}")
        },
        tuning = __TS__ObjectAssign({}, offered, {offers = {}})
    },
    {
        family = {
            source = anyInApp,
            test = tests("{type}/{dir}/{name}", "unit/{type}/{dir}/{name}", "unit/{dir}/{name}")
        },
        tuning = offered
    },
    {
        family = {
            source = anyInApp,
            test = tests(unpack(belowLevels("{type}/{dir}/{name}", "{dir}/{name}")))
        },
        tuning = existingOnly
    },
    {
        family = {
            source = library,
            test = tests(
                "{dir}/{name}",
                unpack(belowLevels("lib/{dir}/{name}", "{dir}/{name}"))
            )
        },
        tuning = __TS__ObjectAssign({}, existingOnly, {fallback = true})
    }
}
return ____exports
