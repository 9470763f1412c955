if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____function_2Dties = require("spear.code.function-ties")
local entryOf = ____function_2Dties.entryOf
local ____requests = require("spear.code.requests")
local isHandler = ____requests.isHandler
local matchRoute = ____requests.matchRoute
local verbOn = ____requests.verbOn
local ____category = require("spear.names.category")
local mayBeTestedBy = ____category.mayBeTestedBy
local ____distance = require("spear.names.distance")
local byNearness = ____distance.byNearness
local ____platforms = require("spear.project.platforms")
local codeAround = ____platforms.codeAround
local filesNamedAfter = ____platforms.filesNamedAfter
local ____cache = require("spear.util.cache")
local oncePer = ____cache.oncePer
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local replace = ____text.replace
local WORD = ____text.WORD
local wordSet = ____text.wordSet
local ____place = require("spear.finders.cursor.place")
local maySearch = ____place.maySearch
local ROUTE_FILES = wordSet("routes router urls")
local MOST_ROUTE_FILES = 8
local routesIn = oncePer(function(parsed)
    local outline = parsed:outline()
    return filterMap(
        outline:linesWith("\""),
        function(line)
            local text = string.sub(
                parsed:restored(string.sub(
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
                    path = path,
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
    local code = codeAround(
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
        byNearness(found, profile.folder),
        0,
        MOST_ROUTE_FILES
    )
end
local known = setmetatable({}, {__mode = "k"})
local function routedNames(test, query)
    local ____temp_1 = test.requests[#test.requests] or ({})
    local verb = ____temp_1.verb
    local path = ____temp_1.path
    if path == nil or not maySearch(query) then
        return {}
    end
    if not (known[test] ~= nil) then
        local routes = __TS__ArrayFlatMap(
            routeFiles(query),
            function(____, each) return routesIn(query.project:read(each).parsed) end
        )
        local fitting = __TS__ArrayFilter(
            routes,
            function(____, route) return (route.verb or verb) == verb and matchRoute(route.path, path) > 0 end
        )
        local ____test_4 = test
        local ____opt_2 = sortedBy(
            fitting,
            function(route) return -matchRoute(route.path, path) end
        )[1]
        known[____test_4] = ____opt_2 and ____opt_2.names or ({})
    end
    return known[test] or ({})
end
function ____exports.handlersRouted(test, query)
    local ____query_5 = query
    local file = ____query_5.file
    local project = ____query_5.project
    local profile = project:profileOf(file)
    local names = __TS__ArrayFlatMap(
        routedNames(test, query),
        function(____, name) return {name, name .. "Controller"} end
    )
    local found = __TS__ArrayFlatMap(
        names,
        function(____, name) return filesNamedAfter(
            name,
            profile.folder,
            project:catalog()
        ) end
    )
    return __TS__ArrayFilter(
        found,
        function(____, path) return mayBeTestedBy(
            project.profiler:of(path),
            profile
        ) and isHandler(project.profiler:of(path)) end
    )
end
function ____exports.actionsRouted(test, filename, query)
    local ____query_6 = query
    local project = ____query_6.project
    if not __TS__ArrayIncludes(
        ____exports.handlersRouted(test, query),
        project:relative(filename)
    ) then
        return {}
    end
    local parsed = project:parse(filename)
    local function isAction(name)
        return __TS__ArraySome(
            parsed:outline():named(name),
            function(____, ____bindingPattern0)
                local sort
                sort = ____bindingPattern0.sort
                return sort == "function"
            end
        )
    end
    local entry = entryOf(parsed)
    local action = table.remove(__TS__ArrayFilter(
        routedNames(test, query),
        function(____, name) return isAction(name) end
    ))
    local ____asList_9 = asList
    local ____action_8 = action
    if ____action_8 == nil then
        local ____temp_7
        if entry == false then
            ____temp_7 = nil
        else
            ____temp_7 = entry.name
        end
        ____action_8 = ____temp_7
    end
    return ____asList_9(____action_8)
end
return ____exports
