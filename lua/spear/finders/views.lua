local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__Number = ____lualib.__TS__Number
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____requests = require("spear.code.requests")
local isHandler = ____requests.isHandler
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____category = require("spear.names.category")
local mayBeSubject = ____category.mayBeSubject
local ____distance = require("spear.names.distance")
local nearestTo = ____distance.nearestTo
local ____searching = require("spear.project.searching")
local filesHolding = ____searching.filesHolding
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstResult = ____lists.firstResult
local setOf = ____lists.setOf
local sorted = ____lists.sorted
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local resolve = ____paths.resolve
local ____text = require("spear.util.text")
local capture = ____text.capture
local lines = ____text.lines
local matches = ____text.matches
local LONGEST_NAME = 200
local MOST_NAMERS = 40
local RENDERS = {
    "view",
    "render",
    "template",
    "layout",
    "return%s*$",
    "markdown",
    "make%($",
    "@include",
    "@extends",
    "url"
}
local function conventionsOf(project)
    return filterMap(
        project:frameworks(),
        function(____bindingPattern0)
            local framework
            framework = ____bindingPattern0.framework
            return framework.views
        end
    )
end
local function byConvention(name, ____bindingPattern0, from, project)
    local filesNamed
    local folder
    folder = ____bindingPattern0.folder
    filesNamed = ____bindingPattern0.filesNamed
    local endings = __TS__ArrayMap(
        filesNamed(capture(name, "^/(.*)") or name),
        function(____, path) return ("/" .. folder) .. path end
    )
    local found = __TS__ArrayFlatMap(
        endings,
        function(____, ending) return __TS__ArrayFilter(
            project:catalog():named(basename(ending)),
            function(____, path) return __TS__StringEndsWith("/" .. path, ending) end
        ) end
    )
    return nearestTo(
        dirname(from),
        found
    )
end
function ____exports.mentionsIn(path, project)
    local parsed = project:parse(project:absolute(path))
    local conventions, mentions = conventionsOf(project), {}
    local earlier = ""
    __TS__ArrayForEach(
        lines(parsed:code()),
        function(____, code, index)
            local lead = string.lower(earlier)
            for before, number in string.gmatch(code, "(.-)\"(%d+)\"") do
                do
                    local __continue10
                    repeat
                        if not matches(before, "^[%s,]*$") then
                            lead = string.lower(before)
                        end
                        local name = parsed:masked().strings[__TS__Number(number)] or ""
                        if #name > LONGEST_NAME then
                            __continue10 = true
                            break
                        end
                        local function note(file, role)
                            local isRendered = role == nil or __TS__ArraySome(
                                RENDERS,
                                function(____, pattern) return matches(lead, pattern) end
                            )
                            if (isRendered or matches(name, "%w[./]%w")) and project:isPresent(file) then
                                mentions[#mentions + 1] = {path = file, role = role, line = index + 1, isRendered = isRendered}
                            end
                        end
                        if parsed.language.importsMarkup and languageOf(name).isMarkup then
                            note(resolve(
                                dirname(path),
                                name
                            ))
                        end
                        for ____, views in ipairs(conventions) do
                            for ____, file in ipairs(byConvention(name, views, path, project)) do
                                note(file, views.role)
                            end
                        end
                        __continue10 = true
                    until true
                    if not __continue10 then
                        break
                    end
                end
            end
            if matches(code, "%S") then
                earlier = code
            end
        end
    )
    return mentions
end
local function viewName(path, project)
    return firstResult(
        conventionsOf(project),
        function(____bindingPattern0)
            local nameOf
            local folder
            folder = ____bindingPattern0.folder
            nameOf = ____bindingPattern0.nameOf
            local inside = capture("/" .. path, (".*/" .. folder) .. "(.*)")
            local ____temp_0
            if inside == nil then
                ____temp_0 = nil
            else
                ____temp_0 = nameOf(inside)
            end
            return ____temp_0
        end
    )
end
____exports.findViews = function(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    return __TS__ArrayMap(
        ____exports.mentionsIn(
            project:relative(file),
            project
        ),
        function(____, ____bindingPattern0)
            local role
            local path
            path = ____bindingPattern0.path
            role = ____bindingPattern0.role
            local evidence = {{sign = "namedHere"}}
            if role ~= nil then
                evidence[#evidence + 1] = {sign = "onRequest"}
            end
            local kind = role == nil and project.profiler:of(path).kind or "template"
            return {
                filename = project:absolute(path),
                exists = true,
                context = role or kind,
                kind = kind,
                evidence = evidence
            }
        end
    )
end
local function namers(____bindingPattern0, fits)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local view, catalog = project:relative(file), project:catalog()
    local name = viewName(view, project)
    local scope = name == nil and dirname(dirname(view)) or ""
    local paths = __TS__ArrayFilter(
        catalog:filesBelow(scope),
        function(____, path) return path ~= view and fits(path) end
    )
    local words = name == nil and ({basename(view)}) or unique({
        name,
        table.concat(
            __TS__StringSplit(name, "."),
            "/"
        )
    })
    return __TS__ArraySlice(
        filterMap(
            __TS__ArraySlice(
                sorted(filesHolding(words, paths, project)),
                0,
                MOST_NAMERS * 4
            ),
            function(path)
                local own = project:isOffered(path) and __TS__ArrayFilter(
                    ____exports.mentionsIn(path, project),
                    function(____, each) return each.path == view end
                ) or ({})
                local mention = __TS__ArrayFind(
                    own,
                    function(____, ____bindingPattern0)
                        local isRendered
                        isRendered = ____bindingPattern0.isRendered
                        return isRendered
                    end
                ) or own[1]
                local ____temp_1
                if mention == nil then
                    ____temp_1 = nil
                else
                    ____temp_1 = {path, mention}
                end
                return ____temp_1
            end
        ),
        0,
        MOST_NAMERS
    )
end
____exports.findRenderers = function(query)
    local ____query_2 = query
    local file = ____query_2.file
    local project = ____query_2.project
    local view, isConventional = project:profileOf(file), viewName(
        project:relative(file),
        project
    ) ~= nil
    local function isCode(path)
        local ____languageOf_result_3 = languageOf(path)
        local code = ____languageOf_result_3.code
        local importsMarkup = ____languageOf_result_3.importsMarkup
        local ____isConventional_4
        if isConventional then
            ____isConventional_4 = code ~= nil and not importsMarkup
        else
            ____isConventional_4 = importsMarkup == true
        end
        local mayName = ____isConventional_4
        return mayName and mayBeSubject(
            project.profiler:identify(path),
            view
        )
    end
    local found = namers(query, isCode)
    local rendering = __TS__ArrayFilter(
        found,
        function(____, ____bindingPattern0)
            local isRendered
            isRendered = ____bindingPattern0[2].isRendered
            return isRendered
        end
    )
    local handlers = __TS__ArrayFilter(
        rendering,
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0[1]
            return isHandler(project.profiler:of(path))
        end
    )
    local leading = setOf(__TS__ArrayMap(
        #handlers > 0 and handlers or rendering,
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0[1]
            return path
        end
    ))
    if #found > 0 or not isConventional then
        return __TS__ArrayMap(
            found,
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0[1]
                return {
                    filename = project:absolute(path),
                    exists = true,
                    context = "source",
                    evidence = leading[path] ~= nil and ({{sign = "namesIt"}, {sign = "leadRole"}}) or ({{sign = "namesIt"}})
                }
            end
        )
    end
    return __TS__ArrayMap(
        namers(
            query,
            function(path) return viewName(path, project) ~= nil end
        ),
        function(____, ____bindingPattern0)
            local role
            local path
            path = ____bindingPattern0[1]
            role = ____bindingPattern0[2].role
            return {
                filename = project:absolute(path),
                exists = true,
                context = role,
                kind = "template",
                evidence = {{sign = "namesIt"}, {sign = "leadRole"}}
            }
        end
    )
end
return ____exports
