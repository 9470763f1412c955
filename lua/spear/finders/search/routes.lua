if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____function_2Dties = require("spear.code.function-ties")
local entryPointOf = ____function_2Dties.entryPointOf
local ____requests = require("spear.code.requests")
local isHandler = ____requests.isHandler
local matchRoute = ____requests.matchRoute
local verbOn = ____requests.verbOn
local ____category = require("spear.names.category")
local mayBeTestedBy = ____category.mayBeTestedBy
local ____distance = require("spear.names.distance")
local sortByDistance = ____distance.sortByDistance
local ____platforms = require("spear.project.platforms")
local platformOf = ____platforms.platformOf
local filesNamedAfter = ____platforms.filesNamedAfter
local ____searching = require("spear.project.searching")
local maySearch = ____searching.maySearch
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local memoizeWeakly = ____cache.memoizeWeakly
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local replace = ____text.replace
local WORD = ____text.WORD
local wordSet = ____text.wordSet
local ROUTE_FILES = wordSet("routes router urls")
local MAX_ROUTE_FILES = 8
local MAX_REQUESTS = 100
local routesIn = memoizeWeakly(function(parsed)
    local outline = parsed:outline()
    return filterMap(
        outline:linesWith("\""),
        function(line)
            local text = string.sub(
                parsed:restoreStrings(string.sub(
                    outline:text(line),
                    1,
                    300
                )),
                1,
                500
            )
            local before, path, after = string.match(text, "^([^\"]*)\"([^\" ]*)\"(.*)")
            if before == nil then
                before = ""
            end
            if after == nil then
                after = ""
            end
            local target = replace(
                replace(after, "%f[%w]name%f[%W].*", ""),
                "%f[%w]as%f[%W].*",
                ""
            )
            local ____temp_0
            if path == nil then
                ____temp_0 = nil
            else
                ____temp_0 = {
                    verb = verbOn(before),
                    path = segments(path),
                    names = captureAll(target, ("[" .. WORD) .. "]+")
                }
            end
            return ____temp_0
        end
    )
end)
local function routeFiles(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local profile = project:profileOf(file)
    local code = platformOf(
        profile,
        project:catalog()
    )
    local function holdsRoutes(path)
        return (ROUTE_FILES[stemOf(path)] ~= nil or ROUTE_FILES[basename(dirname(path))] ~= nil) and not project.profiler:mayBeTest(path)
    end
    local found = __TS__ArrayFilter(
        __TS__ArrayConcat(
            code:startingWith("route"),
            code:startingWith("urls")
        ),
        function(____, path) return holdsRoutes(path) end
    )
    return __TS__ArraySlice(
        sortByDistance(found, profile.folder),
        0,
        MAX_ROUTE_FILES
    )
end
local function handlersNamed(names, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local test = project:profileOf(file)
    local named = __TS__ArrayFilter(
        __TS__ArrayFlatMap(
            __TS__ArrayFlatMap(
                names,
                function(____, name) return {name, name .. "Controller"} end
            ),
            function(____, name) return filesNamedAfter(
                name,
                test.folder,
                project:catalog()
            ) end
        ),
        function(____, path) return mayBeTestedBy(
            project.profiler:of(path),
            test
        ) and isHandler(project.profiler:of(path)) end
    )
    return __TS__ArrayMap(
        named,
        function(____, path)
            local ____temp_1 = project:read(path)
            local parsed = ____temp_1.parsed
            local actions = __TS__ArrayFilter(
                __TS__ArrayFlatMap(
                    names,
                    function(____, name) return parsed:outline().named(name) end
                ),
                function(____, ____bindingPattern0)
                    local sort
                    sort = ____bindingPattern0.sort
                    return sort == "function"
                end
            )
            local ____path_4 = path
            local ____opt_2 = table.remove(actions) or entryPointOf(parsed)
            return {path = ____path_4, action = ____opt_2 and ____opt_2.name}
        end
    )
end
function ____exports.routerFor(query)
    local routes
    local handlersOf = memoize(
        MAX_REQUESTS,
        function(request)
            local ____segments_result_5 = segments(request)
            local verb = ____segments_result_5[1]
            local path = __TS__ArraySlice(____segments_result_5, 1)
            if routes == nil then
                routes = __TS__ArrayFlatMap(
                    routeFiles(query),
                    function(____, each) return routesIn(query.project:read(each).parsed) end
                )
            end
            local fitting = __TS__ArrayFilter(
                routes,
                function(____, route) return (route.verb or verb) == verb and matchRoute(route.path, path) > 0 end
            )
            local ____handlersNamed_8 = handlersNamed
            local ____opt_6 = sortedBy(
                fitting,
                function(route) return -matchRoute(route.path, path) end
            )[1]
            return ____handlersNamed_8(____opt_6 and ____opt_6.names or ({}), query)
        end
    )
    return function(____bindingPattern0)
        local requests
        requests = ____bindingPattern0.requests
        local ____temp_9 = requests[#requests] or ({})
        local verb = ____temp_9.verb
        if verb == nil then
            verb = ""
        end
        local path = ____temp_9.path
        return (path == nil or not maySearch(query)) and ({}) or handlersOf((verb .. "/") .. path)
    end
end
return ____exports
