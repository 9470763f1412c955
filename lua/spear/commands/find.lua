if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____finder = require("spear.finders.finder")
local toMatch = ____finder.toMatch
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____kinds = require("spear.languages.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____index = require("spear.lookup.index")
local currentOrigin = ____index.currentOrigin
local ____role_2Dindex = require("spear.lookup.role-index")
local filesOfRole = ____role_2Dindex.filesOfRole
local learnedRole = ____role_2Dindex.learnedRole
local roleConventions = ____role_2Dindex.roleConventions
local ____decide = require("spear.ranking.decide")
local toRankedFile = ____decide.toRankedFile
local ____show = require("spear.ui.show")
local refuseInCommandWindow = ____show.refuseInCommandWindow
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local firstNonEmpty = ____lists.firstNonEmpty
local preferWhere = ____lists.preferWhere
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local isAbsolute = ____paths.isAbsolute
local rootName = ____paths.rootName
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____suggest = require("spear.util.suggest")
local differsByTypo = ____suggest.differsByTypo
local suggestion = ____suggest.suggestion
local ____text = require("spear.util.text")
local joinWithOr = ____text.joinWithOr
local capture = ____text.capture
local escapePattern = ____text.escapePattern
local replace = ____text.replace
local ____other = require("spear.commands.other")
local pickAndOpen = ____other.pickAndOpen
local ____visit = require("spear.commands.visit")
local visit = ____visit.visit
local MAX_COMPLETIONS = 500
function ____exports.roleNames(project)
    if project == nil then
        project = currentOrigin().project
    end
    return sorted(unique(__TS__ArrayMap(
        roleConventions(project),
        function(____, ____bindingPattern0)
            local role
            role = ____bindingPattern0.role
            return role
        end
    )))
end
local function conventionsOfRole(role, project)
    local all = roleConventions(project)
    local named = firstNonEmpty(__TS__ArrayMap(
        {
            role,
            kindOfContext(role)
        },
        function(____, name) return function() return __TS__ArrayFilter(
            all,
            function(____, each) return each.role == name end
        ) end end
    ))
    if #named > 0 then
        return named
    end
    local learned = learnedRole(role, project)
    if learned ~= nil then
        return {learned}
    end
    local roles = ____exports.roleNames(project)
    local near = suggestion(role, roles)
    return fail((("this project has no role \"" .. role) .. "\"") .. (near == "" and "; try " .. joinWithOr(roles) or near))
end
local function longestSegment(name)
    return sortedBy(
        segments(name),
        function(part) return -#part end
    )[1] or ""
end
function ____exports.namesOfRole(role, lead)
    local ____currentOrigin_result_0 = currentOrigin()
    local project = ____currentOrigin_result_0.project
    local conventions = conventionsOfRole(role, project)
    local all = filesOfRole(
        conventions,
        project,
        longestSegment(lead),
        lead == "" and MAX_COMPLETIONS or MAX_COMPLETIONS * 10
    )
    local function ends()
        return filterMap(
            all,
            function(____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return capture(
                    name,
                    ("/(" .. escapePattern(lead)) .. ".*)"
                )
            end
        )
    end
    local names = __TS__ArrayFilter(
        __TS__ArrayMap(
            all,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        ),
        function(____, name) return __TS__StringStartsWith(name, lead) end
    )
    return __TS__ArraySlice(
        unique(#names > 0 and names or ends()),
        0,
        MAX_COMPLETIONS
    )
end
local function byClassName(conventions, name, project)
    local key = toKey(name)
    return __TS__ArrayFilter(
        filesOfRole(conventions, project),
        function(____, each) return (toKey(each.name) == key or toKey(stemOf(each.path)) == key) and project:isPresent(each.path) end
    )
end
local function existingFiles(conventions, name, project)
    local all = __TS__ArrayFilter(
        filesOfRole(
            conventions,
            project,
            rootName(longestSegment(name))
        ),
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return project:isPresent(path)
        end
    )
    local function endsSo(whole)
        return __TS__StringEndsWith("/" .. whole, "/" .. name)
    end
    return firstNonEmpty({
        function() return __TS__ArrayFilter(
            all,
            function(____, each) return each.name == name end
        ) end,
        function() return __TS__ArrayFilter(
            all,
            function(____, each) return name == "" or endsSo(each.name) or endsSo(each.path) end
        ) end,
        function() return name == "" and ({}) or byClassName(conventions, name, project) end
    })
end
local function similarlyNamed(conventions, name, project)
    local key = toKey(name)
    local all = key == "" and ({}) or filesOfRole(conventions, project)
    local function having(test)
        return function() return __TS__ArrayFilter(
            all,
            function(____, each) return __TS__ArraySome(
                {
                    each.name,
                    basename(each.name),
                    basename(modulePath(each.path))
                },
                function(____, one) return test(toKey(one)) end
            ) and project:isPresent(each.path) end
        ) end
    end
    return firstNonEmpty({
        having(function(one) return __TS__StringStartsWith(one, key) end),
        having(function(one) return differsByTypo(key, one) end)
    })
end
local function newFileFor(conventions, name, project)
    local examples = filesOfRole(conventions, project, "", 20)
    local function exampleOn(convention)
        local ____opt_1 = __TS__ArrayFind(
            examples,
            function(____, each) return each.convention == convention end
        )
        return ____opt_1 and ____opt_1.path
    end
    local all = filterMap(
        sortedBy(
            conventions,
            function(convention) return exampleOn(convention) == nil and 1 or 0 end
        ),
        function(convention)
            local path = convention.pathOf(
                name,
                exampleOn(convention)
            )
            local ____temp_3
            if path == nil then
                ____temp_3 = nil
            else
                ____temp_3 = {path = path, name = name, convention = convention}
            end
            return ____temp_3
        end
    )
    return preferWhere(
        all,
        function(____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return isFile(project:absolute(path))
        end
    )[1]
end
local function filesOf(role, name, project, isLoose)
    if isAbsolute(name) or __TS__ArraySome(
        segments(name),
        function(____, part) return part == ".." or part == ".git" end
    ) then
        fail(("\"" .. name) .. "\" is not a name inside the project")
    end
    local conventions = conventionsOfRole(role, project)
    local found = existingFiles(conventions, name, project)
    if #found > 0 or name == "" and #project.files == 0 then
        return found
    end
    local made = asList(newFileFor(
        conventions,
        replace(name, "::", "/"),
        project
    ))
    local isThere = __TS__ArraySome(
        made,
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return project:isPresent(path)
        end
    )
    return isLoose and not isThere and __TS__ArrayConcat(
        similarlyNamed(conventions, name, project),
        made
    ) or made
end
local function asCandidate(____bindingPattern0, context, project)
    local template
    local path
    path = ____bindingPattern0.path
    template = ____bindingPattern0.convention.template
    return {
        filename = project:absolute(path),
        exists = project:isPresent(path),
        context = context,
        template = template,
        evidence = {}
    }
end
function ____exports.listByRole(role, name)
    local ____currentOrigin_result_4 = currentOrigin()
    local project = ____currentOrigin_result_4.project
    return __TS__ArrayMap(
        filesOf(role, name, project, false),
        function(____, each) return toMatch(asCandidate(each, role, project)) end
    )
end
function ____exports.findByRole(role, name, opening)
    refuseInCommandWindow()
    local origin = currentOrigin()
    local all = roleConventions(origin.project)
    local isName = name == "" and kindOfContext(role) == nil and not __TS__ArraySome(
        all,
        function(____, each) return each.role == role end
    )
    local named = isName and existingFiles(all, role, origin.project) or ({})
    local found = #named > 0 and named or filesOf(role, name, origin.project, true)
    local files = __TS__ArrayMap(
        found,
        function(____, each) return toRankedFile(asCandidate(each, #named > 0 and each.convention.role or role, origin.project)) end
    )
    local first = unpack(files, 1, 1)
    if first == nil then
        fail(name == "" and ("this project has no " .. role) .. " file" or ((("there is no " .. role) .. " \"") .. name) .. "\", and no place for one")
    end
    vim.g.other_lastmatches = __TS__ArrayMap(
        files,
        function(____, file) return toMatch(file) end
    )
    local ____temp_8 = #files > 1
    if not ____temp_8 then
        local ____temp_7 = name == "" and not isName
        if ____temp_7 then
            local ____opt_5 = found[1]
            ____temp_7 = (____opt_5 and ____opt_5.name) ~= ""
        end
        ____temp_8 = ____temp_7
    end
    if ____temp_8 then
        pickAndOpen(files, origin, opening, {isSearched = true})
    else
        visit(
            __TS__ObjectAssign({}, first, {standsAlone = true}),
            origin,
            opening
        )
    end
end
return ____exports
