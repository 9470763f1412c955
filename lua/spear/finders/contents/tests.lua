if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____idle = require("spear.host.idle")
local loadWhenIdle = ____idle.loadWhenIdle
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____relatives = require("spear.names.relatives")
local namesakeOf = ____relatives.namesakeOf
local ____candidate = require("spear.ranking.candidate")
local hasSign = ____candidate.hasSign
local ____links = require("spear.ranking.links")
local seenFromSource = ____links.seenFromSource
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____finder = require("spear.finders.finder")
local isPlainNamesake = ____finder.isPlainNamesake
local ____glances = require("spear.finders.contents.glances")
local covers = ____glances.covers
local glanceAtTests = ____glances.glanceAtTests
local function roles()
    return require("spear.finders.roles")
end
local function weighing()
    return require("spear.finders.contents.links")
end
local function subjects()
    return require("spear.finders.contents.subjects")
end
loadWhenIdle(subjects)
local MOST_WEIGHED = {jump = 2, list = 60}
local function isOneSubject(a, b)
    return a.path == b.path or a.base == b.base and a.kind ~= b.kind
end
local function settledSubjectOf(test, query)
    local ____query_0 = query
    local project = ____query_0.project
    local file = project:absolute(test.path)
    local ____temp_1
    if #project:frameworks() > 0 then
        ____temp_1 = roles().subjectByRole(file, query)
    else
        ____temp_1 = nil
    end
    local byRole = ____temp_1
    if byRole ~= nil then
        return project:profileOf(byRole)
    end
    local namesake = namesakeOf(
        test,
        project:index()
    )
    local isSettled = namesake ~= nil and not subjects().contradicts(
        {file = file, project = project},
        __TS__ObjectAssign(
            {},
            namesake,
            {filename = project:absolute(namesake.filename)}
        )
    )
    return isSettled and namesake.profile or nil
end
local function weighedVerdict(test, source, reach, project)
    local links = weighing().linksOf(test, project, reach, source.path)
    local ours = __TS__ArrayFind(
        links,
        function(____, ____bindingPattern0)
            local profile
            profile = ____bindingPattern0.profile
            return isOneSubject(profile, source)
        end
    )
    local sign = seenFromSource(links, ours)
    local mayChange = reach == "likeliest" and sign == "testsIt" and ours ~= nil and not hasSign(ours, "declared")
    local ____mayChange_5
    if mayChange then
        ____mayChange_5 = weighedVerdict(test, source, "likely", project)
    else
        local ____sign_4 = sign
        local ____opt_2 = links[1]
        ____mayChange_5 = {sign = ____sign_4, other = ____opt_2 and ____opt_2.profile}
    end
    return ____mayChange_5
end
____exports.findTests = function(query, ____bindingPattern0)
    local ranked
    ranked = ____bindingPattern0.ranked
    local ____query_6 = query
    local file = ____query_6.file
    local project = ____query_6.project
    local source = {
        profile = project:profileOf(file),
        parsed = project:parse(file)
    }
    local profile = source.profile
    if source.parsed:isBlank() or profile.category == "helper" or not project:mayBeListed() then
        return {}
    end
    local byName = __TS__ArrayFilter(
        ranked,
        function(____, ____bindingPattern0)
            local exists
            local kind
            kind = ____bindingPattern0.kind
            exists = ____bindingPattern0.exists
            return kind == "test" and exists
        end
    )
    local isJump = query.purpose == "jump"
    local isChore = listHas(
        "settings migration data",
        project:categoryOf(file)
    )
    if #byName == 0 and isJump and query.context == nil and isChore then
        return {}
    end
    local known = __TS__ArrayMap(
        byName,
        function(____, ____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return project:relative(filename)
        end
    )
    local ____glanceAtTests_result_7 = glanceAtTests(source, known, query)
    local paths = ____glanceAtTests_result_7.paths
    local verdicts = ____glanceAtTests_result_7.verdicts
    local undecided = ____glanceAtTests_result_7.undecided
    local weighed = 0
    for ____, test in ipairs(undecided) do
        do
            local __continue15
            repeat
                local ____test_profile_8 = test.profile
                local path = ____test_profile_8.path
                if weighed >= MOST_WEIGHED[isJump and "jump" or "list"] then
                    break
                end
                if project:categoryOf(project:absolute(path)) ~= "test" then
                    __continue15 = true
                    break
                end
                local settled = settledSubjectOf(test.profile, query)
                if settled == nil then
                    weighed = weighed + 1
                end
                local verdict = settled == nil and weighedVerdict(test, profile, isJump and "likeliest" or "near", project) or ({
                    sign = isOneSubject(settled, profile) and "testsIt" or "testsOther",
                    other = settled
                })
                if verdict.sign == "testsOther" and covers(test.parsed, profile) then
                    verdict = {sign = "coversIt"}
                end
                verdicts[path] = verdict
                __continue15 = true
            until true
            if not __continue15 then
                break
            end
        end
    end
    local judged = filterMap(
        unique(__TS__ArrayConcat(
            __TS__ArrayMap(
                undecided,
                function(____, test) return test.profile.path end
            ),
            paths
        )),
        function(path)
            local verdict = verdicts[path]
            return verdict and __TS__ObjectAssign({path = path}, verdict)
        end
    )
    return __TS__ArrayMap(
        sortedBy(
            judged,
            function(____bindingPattern0)
                local sign
                sign = ____bindingPattern0.sign
                return sign == "alsoUsesIt" and 1 or 0
            end
        ),
        function(____, ____bindingPattern0)
            local other
            local sign
            local path
            path = ____bindingPattern0.path
            sign = ____bindingPattern0.sign
            other = ____bindingPattern0.other
            local namesake = byName[__TS__ArrayIndexOf(known, path) + 1]
            local isDropped = sign == "testsOther" and (namesake == nil or isPlainNamesake(namesake))
            local evidence = {{
                sign = isDropped and "anothersTest" or sign,
                detail = other and basename(other.path)
            }}
            return {
                filename = project:absolute(path),
                exists = true,
                context = "test",
                evidence = evidence
            }
        end
    )
end
return ____exports
