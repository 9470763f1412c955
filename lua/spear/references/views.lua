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
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____layout = require("spear.languages.layout")
local isPartial = ____layout.isPartial
local ____distance = require("spear.names.distance")
local nearestTo = ____distance.nearestTo
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____cache = require("spear.util.cache")
local memoizeWeakly = ____cache.memoizeWeakly
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstNonEmpty = ____lists.firstNonEmpty
local firstResult = ____lists.firstResult
local groupedBy = ____lists.groupedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local join = ____paths.join
local resolve = ____paths.resolve
local rootName = ____paths.rootName
local ____plurals = require("spear.util.plurals")
local plural = ____plurals.plural
local singularWord = ____plurals.singularWord
local ____text = require("spear.util.text")
local capture = ____text.capture
local find = ____text.find
local matches = ____text.matches
local replace = ____text.replace
local trim = ____text.trim
local WORD = ____text.WORD
local ____target = require("spear.references.target")
local spellingsOf = ____target.spellingsOf
local MAX_NAME_LENGTH = 200
local LOOKBEHIND_BYTES = 80
local RENDER_CALLS = {
    "%f[%a]view",
    "[^e]view",
    "render",
    "template",
    "layout",
    "include",
    "extends",
    "partial",
    "inertia"
}
local STRICT_RENDER_CALLS = {
    "%f[%a]render%l*[%s(]*$",
    "%f[%a]partial:$",
    "%f[%a]layout:?$",
    "%f[%a]view%($",
    "[@%%]%s*include%l*%(?$",
    "extends%(?$"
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
function ____exports.isPage(____bindingPattern0)
    local kind
    local language
    local path
    path = ____bindingPattern0.path
    language = ____bindingPattern0.language
    kind = ____bindingPattern0.kind
    return kind == "source" and language.importsMarkup == true and matches("/" .. path, "/[Pp]ages/.*%.%a+x?$") and not matches(path, "%.[jt]s$")
end
function ____exports.conventionalName(path, project)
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
local function viewsByConvention(name, ____bindingPattern0, from, project)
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
local function viewsByPathSuffix(written, from, project)
    local name = replace(
        replace(written, "^@?[%w_]*::?", ""),
        "^[~.]*/",
        ""
    )
    local folder = dirname(name)
    local last = basename(name)
    local function fits(path)
        local view = project.profiler:identify(path)
        if view.kind ~= "template" and not (____exports.isPage(view) and from.language.importsMarkup ~= true) then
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
            toKey(from.base),
            singularWord(toKey(basename(dirname(path))))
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
function ____exports.viewsNamedIn(____bindingPattern0, project, word)
    if word == nil then
        word = ""
    end
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    local ____profile_1 = profile
    local path = ____profile_1.path
    local conventions = conventionsOf(project)
    local ____temp_2 = parsed:masked()
    local code = ____temp_2.code
    local strings = ____temp_2.strings
    local mentions = {}
    local renders = __TS__ArrayConcat(
        RENDER_CALLS,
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
                math.max(from, at - LOOKBEHIND_BYTES),
                at - 1
            )
            if not matches(before, "^[%s,]*$") then
                lead = before
            end
            from = ____end + 1
            if #name > MAX_NAME_LENGTH or not __TS__StringIncludes(name, word) or not matches(name, "^[^%s]*%w$") and not __TS__StringIncludes(name, "::") then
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
                    name = name,
                    call = call,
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
                for ____, file in ipairs(viewsByConvention(name, views, path, project)) do
                    note(file, views.role)
                end
            end
            local mayBeView = isMarkup or __TS__ArraySome(
                RENDER_CALLS,
                function(____, pattern) return matches(call, pattern) end
            )
            if #mentions == count and mayBeView then
                for ____, file in ipairs(viewsByPathSuffix(name, profile, project)) do
                    local ____opt_3 = conventions[1]
                    note(file, ____opt_3 and ____opt_3.role or "template")
                end
            end
        end
    )
    return mentions
end
function ____exports.mayBeNamed(file, project)
    local isConventional = ____exports.conventionalName(file.path, project) ~= nil and file.language == UNKNOWN_LANGUAGE
    return file.kind == "template" or file.kind == "style" or isConventional or ____exports.isPage(file)
end
local usesIn = memoizeWeakly(function() return {} end)
local function isRenderedImplicitly(____bindingPattern0, ____bindingPattern1, ____bindingPattern2)
    local isPartOfWord
    local after
    local before
    before = ____bindingPattern0.before
    after = ____bindingPattern0.after
    isPartOfWord = ____bindingPattern0.isPartOfWord
    local stem
    local path
    path = ____bindingPattern1.path
    stem = ____bindingPattern1.stem
    local project
    local profile
    profile = ____bindingPattern2.profile
    project = ____bindingPattern2.project
    local folder = firstResult(
        conventionsOf(project),
        function(____bindingPattern0)
            local folderOf
            folderOf = ____bindingPattern0.folderOf
            return folderOf and folderOf(profile.path)
        end
    )
    local isController = folder ~= nil and __TS__StringEndsWith(
        dirname(path),
        "/" .. folder
    )
    if not isPartial(path) then
        return isController and not isPartOfWord and (matches(before, "render[^\"']*:$") or __TS__StringEndsWith(before, "def "))
    end
    local isRails = __TS__ArraySome(
        conventionsOf(project),
        function(____, ____bindingPattern0)
            local folderOf
            folderOf = ____bindingPattern0.folderOf
            return folderOf ~= nil
        end
    )
    return isRails and basename(dirname(path)) == plural(stem) and matches(before, "%f[%w]render[%s(]+[@%w_.]*$") and matches(after, "^e?s?%f[^%w_]")
end
function ____exports.resolveAsViewName(mention, target, referrer)
    local ____referrer_7 = referrer
    local project = ____referrer_7.project
    if target.profile.kind == "style" or not ____exports.mayBeNamed(target.profile, project) then
        return nil
    end
    if isRenderedImplicitly(
        __TS__ObjectAssign({}, mention, {after = mention.after .. " "}),
        target,
        referrer
    ) then
        return {form = "other", isExact = false}
    end
    if mention.isPartOfWord then
        return nil
    end
    local known = usesIn(referrer)
    local byLine = known[target.stem] or groupedBy(
        ____exports.viewsNamedIn(referrer, project, target.stem),
        function(____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return line
        end
    )
    known[target.stem] = byLine
    local written = mention.qualifier .. mention.name
    local uses = __TS__ArrayFilter(
        byLine[mention.line] or ({}),
        function(____, ____bindingPattern0)
            local role
            local name
            name = ____bindingPattern0.name
            role = ____bindingPattern0.role
            return role ~= nil and __TS__StringStartsWith(name, written) and __TS__StringStartsWith(
                mention.after,
                __TS__StringSlice(name, #written)
            ) and matches(
                __TS__StringSlice(mention.before, 0, #mention.before - #mention.qualifier),
                "[\"']$"
            )
        end
    )
    local view = __TS__ArrayFind(
        uses,
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return path == target.path
        end
    )
    if view == nil or matches(mention.after, "^/") then
        return #uses > 0 and "elsewhere" or nil
    end
    local isOneWord = not matches(view.name, "[./]")
    local isExact = view.isRendered and (not isOneWord or __TS__ArraySome(
        STRICT_RENDER_CALLS,
        function(____, pattern) return matches(view.call, pattern) end
    ))
    local index = __TS__ArrayIndexOf(target.spellings, mention.name)
    local function wouldResolve(name, path)
        return spellingsOf(project.profiler:identify(path))[index + 1] == name and isPartial(path) == isPartial(target.path) and matches(
            rootName(name),
            ("^[" .. WORD) .. "%-]+$"
        )
    end
    local alternatives = __TS__ArrayFilter(
        unique(__TS__ArrayMap(
            uses,
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return path
            end
        )),
        function(____, path) return path ~= target.path end
    )
    return {
        form = "view",
        isExact = isExact,
        alternatives = alternatives,
        wouldResolve = wouldResolve,
        view = view
    }
end
return ____exports
