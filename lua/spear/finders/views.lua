if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____requests = require("spear.code.requests")
local isHandler = ____requests.isHandler
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____layout = require("spear.languages.layout")
local isPartial = ____layout.isPartial
local ____category = require("spear.names.category")
local mayBeSubject = ____category.mayBeSubject
local ____distance = require("spear.names.distance")
local byNearness = ____distance.byNearness
local nearestTo = ____distance.nearestTo
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____searching = require("spear.project.searching")
local filesHolding = ____searching.filesHolding
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstNonEmpty = ____lists.firstNonEmpty
local firstResult = ____lists.firstResult
local preferring = ____lists.preferring
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local join = ____paths.join
local resolve = ____paths.resolve
local rootName = ____paths.rootName
local ____plurals = require("spear.util.plurals")
local singularWord = ____plurals.singularWord
local ____text = require("spear.util.text")
local capture = ____text.capture
local find = ____text.find
local matches = ____text.matches
local replace = ____text.replace
local trim = ____text.trim
local ____finder = require("spear.finders.finder")
local isSureFile = ____finder.isSureFile
local LONGEST_NAME = 200
local MOST_READ = 160
local MOST_LISTED = 40
local LEAD_BYTES = 80
local RENDERS = {
    "view",
    "render",
    "template",
    "layout",
    "include",
    "extends",
    "partial",
    "inertia"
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
local function isPage(____bindingPattern0)
    local kind
    local language
    local path
    path = ____bindingPattern0.path
    language = ____bindingPattern0.language
    kind = ____bindingPattern0.kind
    return kind == "source" and language.importsMarkup == true and matches("/" .. path, "/[Pp]ages/.*%.%a+x?$") and not matches(path, "%.[jt]s$")
end
local function conventionalName(path, project)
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
local function byConvention(name, ____bindingPattern0, from, project)
    local filesNamed
    local folder
    folder = ____bindingPattern0.folder
    filesNamed = ____bindingPattern0.filesNamed
    local endings = __TS__ArrayMap(
        filesNamed(capture(name, "^/(.*)") or name),
        function(____, path) return ("/" .. folder) .. path end
    )
    local catalog = project:catalog()
    local function withoutEndings(path)
        return join(
            dirname(path),
            rootName(basename(path))
        )
    end
    local function inAnyLanguage(ending)
        return __TS__ArrayFilter(
            catalog:keyedNear(
                keyOf(rootName(basename(ending))),
                dirname(ending)
            ),
            function(____, path) return __TS__StringEndsWith(
                "/" .. withoutEndings(path),
                withoutEndings(ending)
            ) and project.profiler:identify(path).kind == "template" end
        )
    end
    local found = firstNonEmpty({
        function() return __TS__ArrayFlatMap(
            endings,
            function(____, ending) return __TS__ArrayFilter(
                catalog:named(basename(ending)),
                function(____, path) return __TS__StringEndsWith("/" .. path, ending) end
            ) end
        ) end,
        function() return __TS__ArrayFlatMap(
            __TS__ArraySlice(endings, 0, 1),
            function(____, ending) return __TS__StringEndsWith(ending, name) and ({}) or inAnyLanguage(ending) end
        ) end
    })
    return nearestTo(
        dirname(from),
        found
    )
end
local function byEnding(written, from, project)
    local name = replace(
        replace(written, "^@?[%w_]*::?", ""),
        "^[~.]*/",
        ""
    )
    local folder = dirname(name)
    local last = basename(name)
    local function fits(path)
        local view = project.profiler:identify(path)
        if view.kind ~= "template" and not (isPage(view) and from.language.importsMarkup ~= true) then
            return false
        end
        local isNamed = __TS__ArraySome(
            {last, "_" .. last},
            function(____, each) return __TS__StringStartsWith(
                basename(path) .. ".",
                each .. "."
            ) end
        )
        return isNamed and __TS__StringEndsWith("/" .. view.folder, folder == "" and "" or "/" .. folder) and view.inTestFolder == from.inTestFolder
    end
    local found = __TS__ArrayFilter(
        project:catalog():keyedNear(
            keyOf(rootName(last)),
            from.folder
        ),
        function(____, path) return path ~= from.path and fits(path) end
    )
    if #found < 2 or folder ~= "" then
        return nearestTo(from.folder, found)
    end
    local function isOwn(path)
        return __TS__StringStartsWith(
            squash(from.base),
            singularWord(squash(basename(dirname(path))))
        )
    end
    local own = firstNonEmpty({
        function() return __TS__ArrayFilter(
            found,
            function(____, path) return dirname(path) == from.folder end
        ) end,
        function() return __TS__ArrayFilter(
            found,
            function(____, path) return isOwn(path) end
        ) end
    })
    return nearestTo(
        from.folder,
        (#own > 0 or extensionOf(last) == "") and own or found
    )
end
function ____exports.mentionsIn(path, project, word)
    if word == nil then
        word = ""
    end
    local ____temp_1 = project:read(path)
    local profile = ____temp_1.profile
    local parsed = ____temp_1.parsed
    local conventions = conventionsOf(project)
    local ____temp_2 = parsed:masked()
    local code = ____temp_2.code
    local strings = ____temp_2.strings
    local mentions = {}
    local renders = __TS__ArrayConcat(
        RENDERS,
        __TS__ArrayFlatMap(
            conventions,
            function(____, ____bindingPattern0)
                local renderedBy
                renderedBy = ____bindingPattern0.renderedBy
                if renderedBy == nil then
                    renderedBy = {}
                end
                return renderedBy
            end
        )
    )
    local from = 1
    local lead = ""
    __TS__ArrayForEach(
        strings,
        function(____, name, index)
            local at, ____end = find(
                code,
                ("\"" .. tostring(index + 1)) .. "\"",
                from,
                true
            )
            if ____end == nil then
                ____end = 0
            end
            if at == nil then
                return
            end
            local before = string.sub(
                code,
                math.max(from, at - LEAD_BYTES),
                at - 1
            )
            if not matches(before, "^[%s,]*$") then
                lead = before
            end
            from = ____end + 1
            if #name > LONGEST_NAME or not __TS__StringIncludes(name, word) or not matches(name, "^[^%s]*%w$") and not __TS__StringIncludes(name, "::") then
                return
            end
            local call = string.lower(capture(
                "\n" .. trim(lead),
                ".*\n(.*)"
            ) or "")
            local isRendered = __TS__ArraySome(
                renders,
                function(____, pattern) return matches(call, pattern) end
            )
            local function note(file, role)
                if not project:isPresent(file) then
                    return
                end
                mentions[#mentions + 1] = {
                    path = file,
                    role = role,
                    line = parsed:outline():lineAt(at),
                    isRendered = isRendered or role == nil,
                    isExtended = __TS__StringIncludes(call, "extends")
                }
            end
            local isMarkup = languageOf(name).isMarkup == true
            local route = resolve(profile.folder, name)
            if isMarkup and parsed.language.importsMarkup and project:isPresent(route) then
                return note(route)
            end
            if not isRendered and not matches(name, "%w[./]%w") then
                return
            end
            local count = #mentions
            for ____, views in ipairs(conventions) do
                for ____, file in ipairs(byConvention(name, views, path, project)) do
                    note(file, views.role)
                end
            end
            local mayBeView = isMarkup or __TS__ArraySome(
                RENDERS,
                function(____, pattern) return matches(call, pattern) end
            )
            if #mentions == count and mayBeView then
                for ____, file in ipairs(byEnding(name, profile, project)) do
                    local ____opt_3 = conventions[1]
                    note(file, ____opt_3 and ____opt_3.role or "template")
                end
            end
        end
    )
    return mentions
end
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
        ____exports.mentionsIn(
            project:relative(file),
            project
        ),
        function(____, ____bindingPattern0)
            local isRendered
            local role
            local path
            path = ____bindingPattern0.path
            role = ____bindingPattern0.role
            isRendered = ____bindingPattern0.isRendered
            local evidence = {{sign = "namedHere"}}
            if role ~= nil and (hasPartner or not isRendered) then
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
local function namesOf(view, project)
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
            local ____languageOf_result_5 = languageOf(path)
            local code = ____languageOf_result_5.code
            local importsMarkup = ____languageOf_result_5.importsMarkup
            if view.kind == "style" then
                return importsMarkup == true
            end
            local ____temp_7 = path ~= view.path
            if ____temp_7 then
                local ____isPage_result_6
                if isPage(view) then
                    ____isPage_result_6 = code ~= nil and not importsMarkup
                else
                    ____isPage_result_6 = code ~= nil or isView(path)
                end
                ____temp_7 = ____isPage_result_6
            end
            return ____temp_7
        end
    )
    local function mayName(path)
        return project:isOffered(path) and (isView(path) or mayBeSubject(
            project.profiler:of(path),
            view
        ))
    end
    local holding = __TS__ArrayFilter(
        byNearness(
            filesHolding(
                namesOf(view, project),
                paths,
                project
            ),
            view.folder
        ),
        function(____, path) return mayName(path) end
    )
    local word = replace(
        rootName(basename(view.path)),
        "^_",
        ""
    )
    return filterMap(
        __TS__ArraySlice(holding, 0, MOST_READ),
        function(path)
            local own = __TS__ArrayFilter(
                ____exports.mentionsIn(path, project, word),
                function(____, each) return each.path == view.path end
            )
            local mention = __TS__ArrayFind(
                own,
                function(____, ____bindingPattern0)
                    local isRendered
                    isRendered = ____bindingPattern0.isRendered
                    return isRendered
                end
            ) or own[1]
            return mention and ({
                namer = project.profiler:of(path),
                mention = mention
            })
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
        preferring(
            found,
            function(____bindingPattern0)
                local namer
                namer = ____bindingPattern0.namer
                return isCode(namer)
            end
        ),
        0,
        MOST_LISTED
    )
    local leading = preferring(
        __TS__ArrayFilter(
            best,
            function(____, ____bindingPattern0)
                local mention
                mention = ____bindingPattern0.mention
                return mention.isRendered
            end
        ),
        function(____bindingPattern0)
            local namer
            namer = ____bindingPattern0.namer
            return isHandler(namer)
        end
    )
    return __TS__ArrayMap(
        best,
        function(____, each)
            local ____each_8 = each
            local namer = ____each_8.namer
            local mention = ____each_8.mention
            local evidence = {{sign = __TS__ArrayIncludes(leading, each) and "renders" or "namesIt"}}
            if mention.isExtended then
                evidence[#evidence + 1] = {sign = "onlyExtends"}
            end
            local kind = isCode(namer) and "source" or "template"
            local context = isCode(namer) and "source" or mention.role
            return {
                filename = project:absolute(namer.path),
                exists = true,
                context = context,
                kind = kind,
                evidence = evidence
            }
        end
    )
end
function ____exports.mayBeNamed(file, project)
    local isConventional = conventionalName(file.path, project) ~= nil and file.language == UNKNOWN_LANGUAGE
    return file.kind == "template" or file.kind == "style" or isConventional or isPage(file)
end
return ____exports
