if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____kinds = require("spear.languages.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____layout = require("spear.languages.layout")
local isPartial = ____layout.isPartial
local ____views = require("spear.references.views")
local viewsNamedIn = ____views.viewsNamedIn
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstNonEmpty = ____lists.firstNonEmpty
local preferWhere = ____lists.preferWhere
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local join = ____paths.join
local rootName = ____paths.rootName
local ____text = require("spear.util.text")
local capture = ____text.capture
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local replace = ____text.replace
local ____place = require("spear.finders.cursor.place")
local actionIn = ____place.actionIn
local filesFound = ____place.filesFound
local placeAt = ____place.placeAt
local function rendersByName(code, view)
    return matches(
        code,
        ("render[^\n]-[:\"'/]" .. escapePattern(replace(
            rootName(basename(view)),
            "^_",
            ""
        ))) .. "%f[^%w_]"
    )
end
local function missingView(____bindingPattern0, ____bindingPattern1)
    local name
    name = ____bindingPattern0.name
    local project
    local file
    file = ____bindingPattern1.file
    project = ____bindingPattern1.project
    return filterMap(
        project:frameworks(),
        function(____bindingPattern0)
            local base
            local views
            views = ____bindingPattern0.framework.views
            base = ____bindingPattern0.base
            local ____opt_0 = views and views.folderOf
            local folder = ____opt_0 and ____opt_0(project:relative(file))
            if views == nil or folder == nil then
                return nil
            end
            local home = join(base, views.folder)
            local usual = views.filesNamed((folder .. "/") .. name)
            local function isInUse(path)
                return #project:catalog():named(basename(path)) > 0
            end
            local filename = join(
                home,
                __TS__ArrayFind(
                    usual,
                    function(____, path) return isInUse(path) end
                ) or usual[1] or name
            )
            return {
                filename = filename,
                exists = isFile(filename),
                context = views.role,
                kind = "template",
                evidence = {{signal = "atCursor"}, {signal = "ofAction", detail = name}}
            }
        end
    )
end
function ____exports.findActionViews(action, query, progress)
    local ____query_4 = query
    local file = ____query_4.file
    local project = ____query_4.project
    local context = ____query_4.context
    local views = filesFound(progress, "template")
    local function otherwise()
        return kindOfContext(context) == "template" and action.sort == "function" and not project:parse(file):isPrivate(action) and missingView(action, query) or ({})
    end
    if #views == 0 then
        return otherwise()
    end
    local parsed = project:parse(file)
    local body = parsed:restoreStrings(parsed:outline():bodyOf(action))
    local last = parsed:outline():lastLineOf(action)
    local function isInAction(____bindingPattern0)
        local line
        line = ____bindingPattern0.line
        local constant = capture(
            parsed:outline():text(line),
            "%f[%w_](%u[%u%d_]+)%s*="
        )
        return line >= action.line and line <= last or constant ~= nil and matches(body, ("%f[%w_]" .. constant) .. "%f[^%w_]")
    end
    local named = __TS__ArrayFilter(
        viewsNamedIn(
            project:read(project:relative(file)),
            project
        ),
        function(____, each) return isInAction(each) and not isPartial(each.path) end
    )
    local own = firstNonEmpty({
        function() return __TS__ArrayFilter(
            views,
            function(____, ____bindingPattern0)
                local filename
                filename = ____bindingPattern0.filename
                return __TS__ArraySome(
                    named,
                    function(____, ____bindingPattern0)
                        local path
                        path = ____bindingPattern0.path
                        return project:absolute(path) == filename
                    end
                )
            end
        ) end,
        function() return preferWhere(
            __TS__ArrayFilter(
                views,
                function(____, ____bindingPattern0)
                    local filename
                    filename = ____bindingPattern0.filename
                    return rootName(basename(filename)) == action.name
                end
            ),
            function(____bindingPattern0)
                local filename
                filename = ____bindingPattern0.filename
                return __TS__StringIncludes(
                    basename(filename),
                    ".html"
                )
            end
        ) end,
        function() return __TS__ArrayFilter(
            views,
            function(____, ____bindingPattern0)
                local filename
                filename = ____bindingPattern0.filename
                return rendersByName(body, filename)
            end
        ) end
    })
    if #own == 0 then
        return otherwise()
    end
    return __TS__ArrayMap(
        own,
        function(____, ____bindingPattern0)
            local kind
            local context
            local filename
            filename = ____bindingPattern0.filename
            context = ____bindingPattern0.context
            kind = ____bindingPattern0.kind
            return {
                filename = filename,
                exists = true,
                context = context,
                kind = kind,
                evidence = {{signal = "atCursor"}, {signal = "ofAction", detail = action.name}}
            }
        end
    )
end
function ____exports.findActions(____bindingPattern0, ____bindingPattern1)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local leaders
    leaders = ____bindingPattern1.leaders
    return __TS__ArrayFlatMap(
        leaders,
        function(____, ____bindingPattern0)
            local context
            local kind
            local exists
            local filename
            filename = ____bindingPattern0.filename
            exists = ____bindingPattern0.exists
            kind = ____bindingPattern0.kind
            context = ____bindingPattern0.context
            if context == nil then
                context = "source"
            end
            if not exists or kind ~= "source" then
                return {}
            end
            local parsed = project:parse(filename)
            local outline = parsed:outline()
            local function holders(lines)
                return unique(filterMap(
                    lines,
                    function(line) return actionIn(outline:around(line)) end
                ))
            end
            local mentions = __TS__ArrayFilter(
                viewsNamedIn(
                    project:read(project:relative(filename)),
                    project
                ),
                function(____, ____bindingPattern0)
                    local path
                    path = ____bindingPattern0.path
                    return project:absolute(path) == file
                end
            )
            local actions = firstNonEmpty({
                function() return holders(__TS__ArrayMap(
                    mentions,
                    function(____, ____bindingPattern0)
                        local line
                        line = ____bindingPattern0.line
                        return line
                    end
                )) end,
                function() return __TS__ArraySlice(
                    __TS__ArrayFilter(
                        outline.named(rootName(basename(file))),
                        function(____, ____bindingPattern0)
                            local sort
                            sort = ____bindingPattern0.sort
                            return sort == "function"
                        end
                    ),
                    0,
                    1
                ) end,
                function() return holders(__TS__ArrayFilter(
                    outline:linesWith("render"),
                    function(____, line) return rendersByName(
                        parsed:restoreStrings(outline:text(line)),
                        file
                    ) end
                )) end
            })
            return __TS__ArrayMap(
                actions,
                function(____, action) return placeAt(filename, action, context, {{signal = "rendersIt"}}) end
            )
        end
    )
end
return ____exports
