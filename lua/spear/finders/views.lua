if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____requests = require("spear.code.requests")
local isHandler = ____requests.isHandler
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____layout = require("spear.languages.layout")
local isPartial = ____layout.isPartial
local ____category = require("spear.names.category")
local mayBeSubject = ____category.mayBeSubject
local ____distance = require("spear.names.distance")
local sortByDistance = ____distance.sortByDistance
local ____searching = require("spear.project.searching")
local filesContaining = ____searching.filesContaining
local ____index = require("spear.references.index")
local referencesIn = ____index.referencesIn
local ____target = require("spear.references.target")
local targetAt = ____target.targetAt
local ____views = require("spear.references.views")
local conventionalName = ____views.conventionalName
local isPage = ____views.isPage
local viewsNamedIn = ____views.viewsNamedIn
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local preferWhere = ____lists.preferWhere
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local rootName = ____paths.rootName
local ____text = require("spear.util.text")
local replace = ____text.replace
local ____finder = require("spear.finders.finder")
local isSureFile = ____finder.isSureFile
local MAX_FILES_READ = 160
local MAX_LISTED = 40
____exports.findViews = function(____bindingPattern0, ____bindingPattern1)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local ranked
    ranked = ____bindingPattern1.ranked
    local hasPartner = __TS__ArraySome(
        ranked,
        function(____, each) return isSureFile(each) end
    )
    return __TS__ArrayMap(
        viewsNamedIn(
            project:read(project:relative(file)),
            project
        ),
        function(____, ____bindingPattern0)
            local isRendered
            local role
            local path
            path = ____bindingPattern0.path
            role = ____bindingPattern0.role
            isRendered = ____bindingPattern0.isRendered
            local evidence = {{signal = "namedHere"}}
            if role ~= nil and (hasPartner or not isRendered) then
                evidence[#evidence + 1] = {signal = "onRequest"}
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
local function searchStringsFor(view, project)
    local conventional = conventionalName(view.path, project)
    local own = conventional == nil and ({}) or ({
        conventional,
        table.concat(
            __TS__StringSplit(conventional, "."),
            "/"
        )
    })
    local short = replace(
        rootName(basename(view.path)),
        "^_",
        ""
    )
    local general = view.kind == "style" and ({}) or ({("/" .. short) .. "\"", ("/" .. short) .. "'", ("\"" .. short) .. "\"", ("'" .. short) .. "'"})
    return unique(__TS__ArrayConcat(
        own,
        {(short .. ".") .. rootName(view.ending)},
        (conventional == nil or isPartial(view.path)) and general or ({})
    ))
end
local function filesNaming(view, project)
    local function isView(path)
        return languageOf(path).isMarkup == true or conventionalName(path, project) ~= nil
    end
    local paths = __TS__ArrayFilter(
        project:catalog():filesBelow(view.kind == "style" and dirname(view.folder) or ""),
        function(____, path)
            local ____languageOf_result_0 = languageOf(path)
            local code = ____languageOf_result_0.code
            local importsMarkup = ____languageOf_result_0.importsMarkup
            if view.kind == "style" then
                return importsMarkup == true
            end
            local ____temp_2 = path ~= view.path
            if ____temp_2 then
                local ____isPage_result_1
                if isPage(view) then
                    ____isPage_result_1 = code ~= nil and not importsMarkup
                else
                    ____isPage_result_1 = code ~= nil or isView(path)
                end
                ____temp_2 = ____isPage_result_1
            end
            return ____temp_2
        end
    )
    local function mayName(path)
        return project:isOffered(path) and (isView(path) or mayBeSubject(
            project.profiler:of(path),
            view
        ))
    end
    local holding = __TS__ArrayFilter(
        sortByDistance(
            filesContaining(
                searchStringsFor(view, project),
                paths,
                project
            ),
            view.folder
        ),
        function(____, path) return mayName(path) end
    )
    local target = targetAt(view.path, project)
    return filterMap(
        __TS__ArraySlice(holding, 0, MAX_FILES_READ),
        function(path)
            local referrer = __TS__ObjectAssign(
                {},
                project:read(path),
                {project = project}
            )
            local uses = filterMap(
                referencesIn(referrer, target, false),
                function(each) return each.view or (each.isExact and referrer.profile.language.importsMarkup and each.region == "string" and ({isRendered = true, isExtended = false}) or nil) end
            )
            local use = __TS__ArrayFind(
                uses,
                function(____, ____bindingPattern0)
                    local isRendered
                    isRendered = ____bindingPattern0.isRendered
                    return isRendered
                end
            ) or uses[1]
            return use and __TS__ObjectAssign({}, use, {profile = referrer.profile})
        end
    )
end
____exports.findRenderers = function(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local found = filesNaming(
        project:profileOf(file),
        project
    )
    local function isCode(____bindingPattern0)
        local path
        local kind
        kind = ____bindingPattern0.kind
        path = ____bindingPattern0.path
        return kind == "source" and conventionalName(path, project) == nil
    end
    local best = __TS__ArraySlice(
        preferWhere(
            found,
            function(____bindingPattern0)
                local profile
                profile = ____bindingPattern0.profile
                return isCode(profile)
            end
        ),
        0,
        MAX_LISTED
    )
    local leading = preferWhere(
        __TS__ArrayFilter(
            best,
            function(____, ____bindingPattern0)
                local isRendered
                isRendered = ____bindingPattern0.isRendered
                return isRendered
            end
        ),
        function(____bindingPattern0)
            local profile
            profile = ____bindingPattern0.profile
            return isHandler(profile)
        end
    )
    return __TS__ArrayMap(
        best,
        function(____, each)
            local ____each_3 = each
            local profile = ____each_3.profile
            local role = ____each_3.role
            local isExtended = ____each_3.isExtended
            local evidence = {{signal = __TS__ArrayIncludes(leading, each) and "renders" or "namesIt"}}
            if isExtended then
                evidence[#evidence + 1] = {signal = "onlyExtends"}
            end
            local kind = isCode(profile) and "source" or "template"
            return {
                filename = project:absolute(profile.path),
                exists = true,
                context = isCode(profile) and "source" or role,
                kind = kind,
                evidence = evidence
            }
        end
    )
end
return ____exports
