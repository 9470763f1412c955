if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____family = require("spear.finders.rules.family")
local templateFor = ____family.templateFor
local ____family_2Dmembers = require("spear.finders.rules.family-members")
local belongsToMember = ____family_2Dmembers.belongsToMember
local membersOf = ____family_2Dmembers.membersOf
local ____family_2Dpaths = require("spear.finders.rules.family-paths")
local pathOfNewFile = ____family_2Dpaths.pathOfNewFile
local ____preset = require("spear.finders.rules.preset")
local presetNamed = ____preset.presetNamed
local ____index = require("spear.languages.index")
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____kinds = require("spear.languages.kinds")
local KINDS = ____kinds.KINDS
local ____layout = require("spear.languages.layout")
local DEPENDENCY_FOLDERS = ____layout.DEPENDENCY_FOLDERS
local ____member = require("spear.parsers.member")
local DIR_PLACEHOLDER = ____member.DIR_PLACEHOLDER
local containsLiterals = ____member.containsLiterals
local matchesOfMember = ____member.matchesOfMember
local ____projection = require("spear.parsers.projection")
local fillKey = ____projection.fillKey
local matchKey = ____projection.matchKey
local ____project_2Dfiles = require("spear.project.project-files")
local mayLeadTo = ____project_2Dfiles.mayLeadTo
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____cases = require("spear.util.cases")
local words = ____cases.words
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local isInside = ____paths.isInside
local join = ____paths.join
local resolve = ____paths.resolve
local rootName = ____paths.rootName
local segments = ____paths.segments
local ____plurals = require("spear.util.plurals")
local plural = ____plurals.plural
local ____text = require("spear.util.text")
local capture = ____text.capture
local escapePattern = ____text.escapePattern
local find = ____text.find
local replace = ____text.replace
function ____exports.filesOfRole(conventions, project, text, most)
    if text == nil then
        text = ""
    end
    if most == nil then
        most = math.huge
    end
    local catalog = project:catalog()
    local found = {}
    local visit
    visit = function(folder)
        if #found >= most or DEPENDENCY_FOLDERS[basename(folder)] ~= nil then
            return
        end
        local here = __TS__ArrayFilter(
            conventions,
            function(____, convention) return isInside(convention.folder, folder) end
        )
        for ____, path in ipairs(catalog:filesIn(folder)) do
            do
                local __continue52
                repeat
                    local at = find(path, text, 1, true)
                    if at == nil then
                        __continue52 = true
                        break
                    end
                    for ____, convention in ipairs(here) do
                        do
                            local __continue54
                            repeat
                                local name = convention.nameOf(path)
                                if name == nil then
                                    __continue54 = true
                                    break
                                end
                                if #found < most and project:isOffered(path) then
                                    found[#found + 1] = {path = path, name = name, convention = convention}
                                end
                                break
                            until true
                            if not __continue54 then
                                break
                            end
                        end
                    end
                    __continue52 = true
                until true
                if not __continue52 then
                    break
                end
            end
        end
        for ____, each in ipairs(catalog:foldersIn(folder)) do
            visit(each)
        end
    end
    visit("")
    return found
end
local function projectionConventions(source, project)
    return filterMap(
        source.projections,
        function(____bindingPattern0)
            local role
            local key
            key = ____bindingPattern0.key
            role = ____bindingPattern0.type
            if role == nil then
                return nil
            end
            return {
                role = role,
                folder = below(project.root, source.folder) or "",
                nameOf = function(path) return matchKey(
                    key,
                    below(
                        source.folder,
                        project:absolute(path)
                    ) or ""
                ) end,
                pathOf = function(name)
                    local file = resolve(
                        source.folder,
                        fillKey(key, name)
                    )
                    return __TS__StringIncludes(key, "*") == (name ~= "") and mayLeadTo(source, file, project.root) and project:relative(file) or nil
                end
            }
        end
    )
end
local function placeholdersOf(____bindingPattern0)
    local parts
    parts = ____bindingPattern0.parts
    return unique(filterMap(
        parts,
        function(part)
            local ____temp_0
            if type(part) == "string" then
                ____temp_0 = nil
            else
                ____temp_0 = part.name
            end
            return ____temp_0
        end
    ))
end
local function patternConvention(member, spelling, rule, folder)
    local members = membersOf(rule.family)
    local slots = placeholdersOf(spelling)
    local endsOpenly = type(spelling.parts[#spelling.parts]) ~= "string"
    local function readingOf(path)
        return matchesOfMember(
            spelling,
            below(folder, path) or ""
        )[1]
    end
    return {
        role = member.context,
        folder = folder,
        template = templateFor(member.context, rule),
        nameOf = function(path)
            local ____containsLiterals_result_1
            if containsLiterals(spelling, path) then
                ____containsLiterals_result_1 = readingOf(path)
            else
                ____containsLiterals_result_1 = nil
            end
            local ____temp_2 = ____containsLiterals_result_1 or ({})
            local prefix = ____temp_2.prefix
            local values = ____temp_2.values
            if prefix == nil or values == nil or not belongsToMember(member, members, path) then
                return nil
            end
            local name = __TS__ArrayReduce(
                slots,
                function(____, whole, slot)
                    local ____join_6 = join
                    local ____whole_5 = whole
                    local ____opt_3 = values[slot]
                    return ____join_6(____whole_5, ____opt_3 and ____opt_3.text or "")
                end,
                spelling.home == "" and prefix or ""
            )
            return endsOpenly and join(
                dirname(name),
                rootName(basename(name))
            ) or name
        end,
        pathOf = function(name, example)
            local needsEnding = endsOpenly and example ~= nil and extensionOf(name) == ""
            local names = segments(needsEnding and name .. __TS__StringSlice(
                basename(example),
                #rootName(basename(example))
            ) or name)
            local values = {}
            for ____, slot in ipairs(__TS__ArrayReverse(__TS__ArrayFilter(
                slots,
                function(____, each) return each ~= DIR_PLACEHOLDER end
            ))) do
                local text = table.remove(names)
                if text == nil then
                    return nil
                end
                values[slot] = {text = text, transforms = {}}
            end
            if __TS__ArrayIncludes(slots, DIR_PLACEHOLDER) then
                values[DIR_PLACEHOLDER] = {
                    text = table.concat(
                        __TS__ArraySplice(names, 0),
                        "/"
                    ),
                    transforms = {}
                }
            end
            local ____temp_9
            if spelling.home == "" or #names > 0 then
                ____temp_9 = table.concat(names, "/")
            else
                local ____opt_7 = readingOf(example or "")
                ____temp_9 = ____opt_7 and ____opt_7.prefix
            end
            local prefix = ____temp_9
            return pathOfNewFile(
                spelling,
                values,
                join(folder, prefix or "")
            )
        end
    }
end
local function ruleConventions(rules, folder)
    local families = __TS__ArrayFlatMap(
        rules,
        function(____, rule)
            if type(rule) == "string" then
                return presetNamed(rule).preset
            end
            return type(rule) == "table" and rule.family ~= nil and ({rule}) or ({})
        end
    )
    return __TS__ArrayFlatMap(
        families,
        function(____, rule) return __TS__ArrayFlatMap(
            membersOf(rule.family),
            function(____, member) return __TS__ArrayMap(
                member.spellings,
                function(____, each) return patternConvention(member, each, rule, folder) end
            ) end
        ) end
    )
end
local function viewConvention(____bindingPattern0, folder)
    local filesNamed
    local holder
    local role
    role = ____bindingPattern0.role
    holder = ____bindingPattern0.folder
    filesNamed = ____bindingPattern0.filesNamed
    return {
        role = role,
        folder = folder,
        nameOf = function(path)
            local ____path_includes_result_10
            if __TS__StringIncludes(path, holder) then
                ____path_includes_result_10 = capture("/" .. path, (".*/" .. holder) .. "(.*)")
            else
                ____path_includes_result_10 = nil
            end
            local inside = ____path_includes_result_10
            local ____temp_11
            if inside == nil then
                ____temp_11 = nil
            else
                ____temp_11 = join(
                    dirname(inside),
                    rootName(basename(inside))
                )
            end
            return ____temp_11
        end,
        pathOf = function(name, example)
            if example == nil then
                example = join(folder, holder)
            end
            local file = unpack(
                filesNamed(name),
                1,
                1
            )
            if file == nil then
                file = name
            end
            local ending = extensionOf(file) == "" and "." .. replace(
                extensionOf(example),
                "^$",
                "html"
            ) or ""
            return ((capture(example, "^.*" .. holder) or "") .. file) .. ending
        end
    }
end
local function kindConvention(kind, project)
    local ____project_12 = project
    local profiler = ____project_12.profiler
    local function isSubject(name)
        return profiler.conventions.folderName(name).role == nil
    end
    local subjectsIn = memoize(
        100,
        function(folder) return table.concat(
            __TS__ArrayFilter(
                segments(folder),
                function(____, name) return isSubject(name) end
            ),
            "/"
        ) end
    )
    return {
        role = kind,
        folder = "",
        nameOf = function(path)
            local file = profiler:identify(path)
            return file.kind == kind and file.language ~= UNKNOWN_LANGUAGE and join(
                subjectsIn(dirname(path)),
                file.base
            ) or nil
        end,
        pathOf = function(name, example)
            if example == nil or name == "" then
                return nil
            end
            local ____temp_13 = profiler:of(example)
            local folder = ____temp_13.folder
            local mark = ____temp_13.affix
            local ending = ____temp_13.ending
            local first = __TS__ArrayFindIndex(
                segments(folder),
                function(____, each) return isSubject(each) end
            )
            local home = first < 0 and folder or table.concat(
                __TS__ArraySlice(
                    segments(folder),
                    0,
                    first
                ),
                "/"
            )
            return join(
                join(
                    home,
                    dirname(name)
                ),
                ((((mark and mark.before or "") .. basename(name)) .. (mark and mark.after or "")) .. ".") .. ending
            )
        end
    }
end
local MIN_FILES_FOR_ROLE = 3
function ____exports.learnedRole(role, project)
    local function nameOf(path)
        local ____temp_18 = project.profiler:identify(path)
        local base = ____temp_18.base
        local kind = ____temp_18.kind
        local language = ____temp_18.language
        local hasRole = kind == "source" and language ~= UNKNOWN_LANGUAGE and table.remove(words(base)) == role
        local name = hasRole and replace(
            __TS__StringSlice(base, 0, -#role),
            "[_.%-]$",
            ""
        ) or ""
        local ____temp_19
        if name == "" then
            ____temp_19 = nil
        else
            ____temp_19 = join(
                capture(
                    ("/" .. dirname(path)) .. "/",
                    (".*/" .. escapePattern(plural(role))) .. "/(.-)/?$"
                ) or "",
                name
            )
        end
        return ____temp_19
    end
    local convention = {
        role = role,
        folder = "",
        nameOf = function(path)
            local ____path_toLowerCase_result_includes_result_20
            if __TS__StringIncludes(
                string.lower(path),
                role
            ) then
                ____path_toLowerCase_result_includes_result_20 = nameOf(path)
            else
                ____path_toLowerCase_result_includes_result_20 = nil
            end
            return ____path_toLowerCase_result_includes_result_20
        end,
        pathOf = function(name, example)
            if example == nil then
                example = ""
            end
            local theirs = nameOf(example) or ""
            local at = #example - #basename(example) - (#theirs - #basename(theirs))
            local ____temp_21
            if theirs == "" or name == "" then
                ____temp_21 = nil
            else
                ____temp_21 = (__TS__StringSlice(example, 0, at) .. name) .. __TS__StringSlice(example, at + #theirs)
            end
            return ____temp_21
        end
    }
    local ____temp_22
    if #____exports.filesOfRole({convention}, project, "", MIN_FILES_FOR_ROLE) < MIN_FILES_FOR_ROLE then
        ____temp_22 = nil
    else
        ____temp_22 = convention
    end
    return ____temp_22
end
function ____exports.declaredRoles(project)
    local function inside(folder)
        return below(project.root, folder) or ""
    end
    return __TS__ArrayConcat(
        __TS__ArrayFlatMap(
            project.files,
            function(____, each) return __TS__ArrayConcat(
                projectionConventions(each, project),
                ruleConventions(
                    each.mappings,
                    inside(each.folder)
                )
            ) end
        ),
        ruleConventions(project.config.mappings, ""),
        __TS__ArrayFlatMap(
            project:frameworks(),
            function(____, ____bindingPattern0)
                local base
                local views
                local roles
                roles = ____bindingPattern0.framework.roles
                views = ____bindingPattern0.framework.views
                base = ____bindingPattern0.base
                return __TS__ArrayConcat(
                    (views == nil or views.isFallback) and ({}) or ({viewConvention(
                        views,
                        inside(base)
                    )}),
                    __TS__ArrayFilter(
                        ruleConventions(
                            roles,
                            inside(base)
                        ),
                        function(____, ____bindingPattern0)
                            local role
                            role = ____bindingPattern0.role
                            return role ~= "test"
                        end
                    )
                )
            end
        )
    )
end
function ____exports.roleConventions(project)
    return __TS__ArrayConcat(
        ____exports.declaredRoles(project),
        __TS__ArrayMap(
            KINDS,
            function(____, kind) return kindConvention(kind, project) end
        )
    )
end
return ____exports
