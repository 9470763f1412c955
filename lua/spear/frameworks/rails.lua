if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____cases = require("spear.util.cases")
local snake = ____cases.snake
local ____plurals = require("spear.util.plurals")
local singular = ____plurals.singular
local ____text = require("spear.util.text")
local capture = ____text.capture
local replace = ____text.replace
local wordList = ____text.wordList
local SINGULAR = {"{name|singular}", "{name|plural}"}
local PLURAL = {"{name|plural}", "{name|singular}"}
local function pathPatterns(numbers, folder, ending)
    return __TS__ArrayMap(
        numbers,
        function(____, name) return ((folder .. "/{dir}/") .. name) .. ending end
    )
end
local function tests(...)
    local stems = {...}
    return __TS__ArrayConcat(
        __TS__ArrayMap(
            stems,
            function(____, stem) return ("test/" .. stem) .. "_test.rb" end
        ),
        __TS__ArrayMap(
            stems,
            function(____, stem) return ("spec/" .. stem) .. "_spec.rb" end
        )
    )
end
local function label(path, member)
    local ____temp_0
    if member == "source" then
        ____temp_0 = capture("/" .. path, "/app/([^/]+)/")
    else
        ____temp_0 = nil
    end
    local folder = ____temp_0
    local ____temp_1
    if folder == nil then
        ____temp_1 = nil
    else
        ____temp_1 = singular(folder)
    end
    return ____temp_1
end
local offersMissing = {missing = "in layout", label = label}
local existingOnly = {missing = "none", label = label}
local resourceOptions = {anywhere = true, peers = "view", offers = {}, missing = "in layout"}
local controller = "app/controllers/{dir}/{name}_controller.rb"
local factories = __TS__ArrayConcat(
    pathPatterns(PLURAL, "spec/factories", ".rb"),
    pathPatterns(PLURAL, "test/factories", ".rb")
)
local core = {
    model = pathPatterns(SINGULAR, "app/models", ".rb"),
    controller = pathPatterns(PLURAL, "app/controllers", "_controller.rb"),
    view = pathPatterns(PLURAL, "app/views", "/{view}"),
    channel = pathPatterns(SINGULAR, "app/channels", "_channel.rb"),
    mailer = pathPatterns(SINGULAR, "app/mailers", "_mailer.rb"),
    serializer = pathPatterns(SINGULAR, "app/serializers", "_serializer.rb"),
    service = pathPatterns(SINGULAR, "app/services", "_service.rb"),
    worker = pathPatterns(SINGULAR, "app/workers", "_worker.rb")
}
local resource = __TS__ObjectAssign(
    {},
    core,
    {
        helper = pathPatterns(PLURAL, "app/helpers", "_helper.rb"),
        job = pathPatterns(SINGULAR, "app/jobs", "_job.rb"),
        policy = pathPatterns(SINGULAR, "app/policies", "_policy.rb"),
        factory = __TS__ArrayConcat(
            factories,
            pathPatterns(SINGULAR, "spec/factories", "_factory.rb")
        ),
        fixture = __TS__ArrayConcat(
            pathPatterns(PLURAL, "test/fixtures", ".yml"),
            pathPatterns(PLURAL, "spec/fixtures", ".yml")
        )
    }
)
local mailerViews = {family = {mailer = "app/mailers/{dir}/{name}.rb", view = "app/views/{dir}/{name}/{view}"}, options = existingOnly}
local viewTests = {
    family = {
        view = "app/views/{dir}/{name}",
        test = tests("views/{dir}/{name}")
    },
    options = __TS__ObjectAssign({}, offersMissing, {offers = {}})
}
____exports.RAILS_LAYOUT = {
    core = core,
    resource = resource,
    factories = factories,
    controller = controller,
    mailerViews = mailerViews,
    viewTests = viewTests,
    resourceOptions = resourceOptions,
    offered = offersMissing,
    existingOnly = existingOnly,
    tests = tests
}
local ____tests_3 = tests
local ____array_2 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
    {"requests", "api", "system", "integration"},
    function(____, sort) return pathPatterns(PLURAL, sort, "") end
)))
__TS__SparseArrayPush(____array_2, "requests/{dir}/{name}_request")
local requestTestPatterns = ____tests_3(__TS__SparseArraySpread(____array_2))
local FORMATS = wordList("html.erb html.haml html.slim text.erb turbo_stream.erb json.jbuilder erb")
____exports.framework = {
    title = "Rails",
    spelling = snake,
    markers = {{file = "config/routes.rb"}, {file = "config/application.rb"}, {file = "bin/rails"}, {file = "Gemfile", contains = "gem%s+.rails['\"]"}},
    roles = {
        mailerViews,
        {family = resource, options = resourceOptions},
        {family = {controller = core.controller, test = requestTestPatterns}, options = existingOnly},
        {
            family = {
                controller = controller,
                test = tests("features/{dir}/{name}")
            },
            options = existingOnly
        },
        {
            family = {
                controller = "app/controllers/api/{dir}/{name}_controller.rb",
                test = tests("api/{dir}/{name}")
            },
            options = existingOnly
        },
        viewTests,
        {
            family = {
                view = "app/views/{dir}/_{name}",
                test = tests("views/{dir}/{name}")
            },
            options = existingOnly
        },
        {
            family = {controller = controller, view = "app/views/layouts/{dir}/{name}.html.{format}"},
            options = __TS__ObjectAssign({}, existingOnly, {onlyFrom = "view"})
        }
    },
    leads = {view = {"controller", "mailer"}, factory = {"model"}, fixture = {"model"}},
    views = {
        role = "view",
        folder = "app/views/",
        filesNamed = function(name) return __TS__ArrayFlatMap(
            __TS__StringIncludes(name, "/") and ({
                name,
                replace(name, "[^/]+$", "_%0")
            }) or ({"layouts/" .. name}),
            function(____, stem) return __TS__ArrayMap(
                FORMATS,
                function(____, each) return (stem .. ".") .. each end
            ) end
        ) end,
        nameOf = function(path) return capture(path, "^layouts/(%w[%w_]*)%.") or replace(path, "_?([^/.]+)%.[^/]*$", "%1") end,
        folderOf = function(path) return capture(path, "app/controllers/(.*)_controller%.rb$") end,
        isFallback = true
    }
}
return ____exports
