if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local inFolderOfName
local ____plan = require("spear.ranking.plan")
local PLANS = ____plan.PLANS
local ____kinds = require("spear.languages.kinds")
local isKind = ____kinds.isKind
local kindOfContext = ____kinds.kindOfContext
local ____layout = require("spear.languages.layout")
local isPartial = ____layout.isPartial
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
local ____plurals = require("spear.util.plurals")
local plural = ____plurals.plural
local singular = ____plurals.singular
local ____finder = require("spear.finders.finder")
local hasSameName = ____finder.hasSameName
local isSureFile = ____finder.isSureFile
local ____preset = require("spear.finders.rules.preset")
local findByFamilies = ____preset.findByFamilies
function inFolderOfName(missing, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local ____temp_10 = project:profileOf(file)
    local base = ____temp_10.base
    local folders = __TS__ArrayMap(
        unique({
            base,
            plural(base),
            singular(base)
        }),
        function(____, name) return join(
            dirname(missing.filename),
            name
        ) end
    )
    return __TS__ArrayMap(
        __TS__ArrayFlatMap(
            folders,
            function(____, folder) return project.disk:visibleFiles(folder) end
        ),
        function(____, filename) return __TS__ObjectAssign(
            {},
            missing,
            {
                filename = filename,
                exists = true,
                evidence = __TS__ArrayConcat(missing.evidence)
            }
        ) end
    )
end
local ROLE_ORDER = {
    "test",
    "controller",
    "page",
    "model",
    "view",
    "template",
    "*",
    "factory",
    "fixture"
}
local function roleRank(____bindingPattern0)
    local filename
    local context
    context = ____bindingPattern0.context
    if context == nil then
        context = ""
    end
    filename = ____bindingPattern0.filename
    return __TS__ArrayIndexOf(
        ROLE_ORDER,
        (isPartial(filename) or not __TS__ArrayIncludes(ROLE_ORDER, context)) and "*" or context
    )
end
local function preferredRoles(____bindingPattern0, from, ____bindingPattern1)
    local leads
    leads = ____bindingPattern0.leads
    local project
    local file
    file = ____bindingPattern1.file
    project = ____bindingPattern1.project
    local ____temp_0 = project:profileOf(file)
    local kind = ____temp_0.kind
    local language = ____temp_0.language
    local isClass = from == "view" and kind == "source" and language.code ~= nil
    local ____isClass_3
    if isClass then
        ____isClass_3 = nil
    else
        ____isClass_3 = leads and leads[from]
    end
    return ____isClass_3 or ({"test"})
end
local function kindOf(____bindingPattern0, ____bindingPattern1)
    local filename
    local context
    context = ____bindingPattern0.context
    filename = ____bindingPattern0.filename
    local project
    project = ____bindingPattern1.project
    local ____temp_4 = project:profileOf(filename)
    local kind = ____temp_4.kind
    local language = ____temp_4.language
    local isCode = kind == "source" and language.code ~= nil and context == "view"
    local ____isCode_5
    if isCode then
        ____isCode_5 = nil
    else
        ____isCode_5 = kindOfContext(context)
    end
    return ____isCode_5 or (kind == "test" and "source" or kind)
end
local function filesByRole(____bindingPattern0, query)
    local base
    local framework
    framework = ____bindingPattern0.framework
    base = ____bindingPattern0.base
    local ____query_6 = query
    local context = ____query_6.context
    local plan = ____query_6.plan
    local kind = kindOfContext(context)
    local function isLead(role, from)
        return from == "test" or __TS__ArrayIncludes(
            preferredRoles(framework, from, query),
            role
        )
    end
    local function wants(role, from)
        if context == nil then
            return plan.listsAll or plan.wantsNewFile or isLead(role, from)
        end
        if role == context or kind == "template" and role == "view" then
            return true
        end
        local ____temp_7
        if kind == "source" then
            ____temp_7 = role ~= "test" and isLead(role, from)
        else
            ____temp_7 = kindOfContext(role) == (kind or context)
        end
        return ____temp_7
    end
    local found = findByFamilies(
        framework.roles,
        query,
        {base = base, isConfined = true, wants = wants},
        function(all) return sortedBy(all, roleRank) end
    )
    return __TS__ArrayFilter(
        found,
        function(____, each) return each.exists or each.context == context and not isKind(context or "") end
    )
end
local function findInFramework(detected, query, ____bindingPattern0)
    local ranked
    ranked = ____bindingPattern0.ranked
    local named = filesByRole(detected, query)
    local isLacking = not query.plan.wantsNewFile and not __TS__ArraySome(
        named,
        function(____, ____bindingPattern0)
            local exists
            exists = ____bindingPattern0.exists
            return exists
        end
    )
    local found = isLacking and __TS__ArrayConcat(
        __TS__ArrayFlatMap(
            __TS__ArraySlice(named, 0, 1),
            function(____, each) return inFolderOfName(each, query) end
        ),
        named
    ) or named
    local function has(role, from)
        return __TS__ArraySome(
            found,
            function(____, each) return each.context == role and each.from == from and each.exists end
        ) or role == "test" and __TS__ArraySome(
            ranked,
            function(____, each) return each.kind == "test" and isSureFile(each) end
        )
    end
    for ____, candidate in ipairs(found) do
        local context = candidate.context
        if context == nil then
            context = ""
        end
        local from = candidate.from
        if from == nil then
            from = ""
        end
        local evidence = candidate.evidence
        local lead = from == "test" and context or __TS__ArrayFind(
            preferredRoles(detected.framework, from, query),
            function(____, role) return has(role, from) end
        )
        candidate.kind = kindOf(candidate, query)
        evidence[1] = {signal = "role", detail = detected.framework.title}
        if lead ~= context then
            evidence[#evidence + 1] = {signal = "onRequest"}
        elseif context ~= "test" then
            evidence[#evidence + 1] = {signal = "leadRole"}
        end
    end
    return found
end
local function subjectByRole(test, query)
    local asked = {project = query.project, file = test, plan = PLANS.jump, notes = {}}
    local found = __TS__ArrayFlatMap(
        query.project:frameworks(),
        function(____, each) return filesByRole(each, asked) end
    )
    local ____opt_8 = __TS__ArrayFind(
        found,
        function(____, each) return each.from == "test" and not hasSignal(each, "outranked") end
    )
    return ____opt_8 and ____opt_8.filename
end
local MAX_EXAMPLES = 8
function ____exports.examplesByRole(source, project)
    local beside = __TS__ArraySlice(
        __TS__ArrayFilter(
            project:catalog():filesIn(source.folder),
            function(____, path) return path ~= source.path end
        ),
        0,
        MAX_EXAMPLES
    )
    return __TS__ArrayFlatMap(
        beside,
        function(____, path)
            local asked = {
                project = project,
                file = project:absolute(path),
                context = "test",
                plan = PLANS.jump,
                notes = {}
            }
            local tests = __TS__ArrayMap(
                __TS__ArrayFlatMap(
                    project:frameworks(),
                    function(____, each) return filesByRole(each, asked) end
                ),
                function(____, ____bindingPattern0)
                    local filename
                    filename = ____bindingPattern0.filename
                    return project:profileOf(filename)
                end
            )
            return __TS__ArrayMap(
                __TS__ArraySlice(
                    __TS__ArrayFilter(
                        tests,
                        function(____, ____bindingPattern0)
                            local isEndToEnd
                            isEndToEnd = ____bindingPattern0.isEndToEnd
                            return not isEndToEnd
                        end
                    ),
                    0,
                    1
                ),
                function(____, to) return {
                    from = project.profiler:of(path),
                    to = to
                } end
            )
        end
    )
end
local function testsOfOtherFiles(query, ____bindingPattern0)
    local ranked
    ranked = ____bindingPattern0.ranked
    return filterMap(
        ranked,
        function(test)
            local ____test_11 = test
            local filename = ____test_11.filename
            local kind = ____test_11.kind
            local exists = ____test_11.exists
            local context = ____test_11.context
            local authority = ____test_11.authority
            local isLoose = not hasSameName(test) or hasSignal(test, "otherFolders")
            local ____temp_12
            if kind == "test" and exists and authority == "inferred" and isLoose then
                ____temp_12 = subjectByRole(filename, query)
            else
                ____temp_12 = nil
            end
            local subject = ____temp_12
            if subject == nil or subject == query.file then
                return nil
            end
            return {
                filename = filename,
                exists = exists,
                context = context,
                evidence = {{
                    signal = "testsOther",
                    detail = basename(subject)
                }}
            }
        end
    )
end
____exports.findByRoles = function(query, progress) return __TS__ArrayConcat(
    __TS__ArrayFlatMap(
        query.project:frameworks(),
        function(____, each) return findInFramework(each, query, progress) end
    ),
    testsOfOtherFiles(query, progress)
) end
____exports.findOtherRoles = function(query) return __TS__ArrayMap(
    __TS__ArrayFlatMap(
        query.project:frameworks(),
        function(____, each) return __TS__ArrayFilter(
            sortedBy(
                filesByRole(
                    each,
                    __TS__ObjectAssign({}, query, {plan = PLANS.list})
                ),
                roleRank
            ),
            function(____, ____bindingPattern0)
                local from
                local context
                context = ____bindingPattern0.context
                from = ____bindingPattern0.from
                return context ~= from
            end
        ) end
    ),
    function(____, each) return __TS__ObjectAssign(
        {},
        each,
        {
            kind = kindOf(each, query),
            evidence = {{signal = "otherRole"}}
        }
    ) end
) end
return ____exports
