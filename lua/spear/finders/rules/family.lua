if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____checks = require("spear.config.checks")
local isTable = ____checks.isTable
local ____kinds = require("spear.languages.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local preferWhere = ____lists.preferWhere
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local below = ____paths.below
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local join = ____paths.join
local normalize = ____paths.normalize
local ____finder = require("spear.finders.finder")
local isExplicitRequest = ____finder.isExplicitRequest
local ____family_2Dmembers = require("spear.finders.rules.family-members")
local bestMemberMatches = ____family_2Dmembers.bestMemberMatches
local belongsToMember = ____family_2Dmembers.belongsToMember
local mayMatchMember = ____family_2Dmembers.mayMatchMember
local membersOf = ____family_2Dmembers.membersOf
local ____family_2Dpaths = require("spear.finders.rules.family-paths")
local bestProposal = ____family_2Dpaths.bestProposal
local existingPaths = ____family_2Dpaths.existingPaths
local hasTopFolder = ____family_2Dpaths.hasTopFolder
local inAnyFolder = ____family_2Dpaths.inAnyFolder
local nearestFirst = ____family_2Dpaths.nearestFirst
local pathOfNewFile = ____family_2Dpaths.pathOfNewFile
local function folderOf(____bindingPattern0, reading)
    local base
    base = ____bindingPattern0.base
    return reading.prefix == "" and base or normalize(join(base, reading.prefix))
end
local function belongsTo(member, path, ____bindingPattern0)
    local base
    local rule
    rule = ____bindingPattern0.rule
    base = ____bindingPattern0.base
    return belongsToMember(
        member,
        membersOf(rule.family),
        below(base, path) or path
    )
end
local function existingFiles(member, search, look, readings)
    local found = {}
    local ____search_origin_0 = search.origin
    local project = ____search_origin_0.project
    for ____, reading in ipairs(readings) do
        local folder = folderOf(search, reading)
        local home
        local isThere = false
        for ____, spelling in ipairs(member.spellings) do
            if spelling.home ~= home then
                home = spelling.home
                isThere = project.disk:folder(join(folder, home)) ~= nil
            end
            if isThere then
                for ____, path in ipairs(look(spelling, reading.values, folder, project)) do
                    found[#found + 1] = path
                end
            end
        end
    end
    return #found == 0 and found or __TS__ArrayFilter(
        unique(found),
        function(____, path) return belongsTo(member, path, search) end
    )
end
local function missingFile(member, search)
    local ____search_1 = search
    local rule = ____search_1.rule
    local origin = ____search_1.origin
    local claim = ____search_1.claim
    local ____origin_project_2 = origin.project
    local disk = ____origin_project_2.disk
    local root = ____origin_project_2.root
    local ____opt_3 = rule.options
    if (____opt_3 and ____opt_3.missing) == "none" then
        return nil
    end
    local proposals = __TS__ArrayFlatMap(
        claim.best,
        function(____, reading)
            local folder = folderOf(search, reading)
            local spelled = filterMap(
                member.spellings,
                function(spelling)
                    local path = pathOfNewFile(spelling, reading.values, folder)
                    local ____temp_7 = path ~= nil and isInside(root, path)
                    if ____temp_7 then
                        local ____opt_5 = rule.options
                        ____temp_7 = (____opt_5 and ____opt_5.missing) == nil or hasTopFolder(path, folder, disk)
                    end
                    local isAllowed = ____temp_7
                    return isAllowed and ({path = path, spelling = spelling}) or nil
                end
            )
            return rule.options == nil and __TS__ArraySlice(spelled, 0, 1) or spelled
        end
    )
    local ____temp_8
    if rule.options == nil then
        ____temp_8 = preferWhere(
            proposals,
            function(____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return disk:folder(dirname(path)) ~= nil
            end
        )[1]
    else
        ____temp_8 = bestProposal(proposals, origin.file, disk)
    end
    local best = ____temp_8
    return best ~= nil and belongsTo(member, best.path, search) and best.path or nil
end
function ____exports.templateFor(context, ____bindingPattern0)
    local template
    local family
    family = ____bindingPattern0.family
    template = ____bindingPattern0.template
    local isByMember = isTable(template) and __TS__ArraySome(
        __TS__ObjectKeys(template),
        function(____, key) return family[key] ~= nil end
    )
    local ____isByMember_9
    if isByMember then
        ____isByMember_9 = template[context]
    else
        ____isByMember_9 = template
    end
    return ____isByMember_9
end
local NO_OPTIONS = {}
local function ruleEvidence(context, from)
    return {{signal = "rule", detail = (("the " .. context) .. " of this ") .. from}}
end
local function findMembers(member, search)
    local ____search_10 = search
    local rule = ____search_10.rule
    local origin = ____search_10.origin
    local claim = ____search_10.claim
    local ____rule_11 = rule
    local options = ____rule_11.options
    if options == nil then
        options = NO_OPTIONS
    end
    local context = member.context
    local from = claim.member.context
    if (options.onlyFrom or from) ~= from then
        return {}
    end
    if member == claim.member then
        local ____options_12 = options
        local peers = ____options_12.peers
        if peers == nil then
            peers = ""
        end
        local reading = unpack(claim.best, 1, 1)
        if (reading and reading.values[peers]) == nil then
            return {}
        end
        local freed = __TS__ObjectAssign(
            {},
            reading,
            {values = __TS__ObjectAssign({}, reading.values)}
        )
        freed.values[peers] = nil
        local others = existingFiles(member, search, existingPaths, {freed})
        return __TS__ArrayMap(
            others,
            function(____, filename) return {
                filename = filename,
                context = context,
                from = from,
                exists = true,
                evidence = {{signal = "rule", detail = "another " .. context}}
            } end
        )
    end
    local own = existingFiles(member, search, existingPaths, claim.readings)
    local all = options.anywhere == nil and own or existingFiles(
        member,
        search,
        inAnyFolder,
        __TS__ArraySlice(claim.best, 0, 1)
    )
    if #own + #all > 0 then
        return __TS__ArrayMap(
            nearestFirst(
                own,
                all,
                origin,
                kindOfContext(context) == "test"
            ),
            function(____, ____bindingPattern0)
                local doubt
                local filename
                filename = ____bindingPattern0.filename
                doubt = ____bindingPattern0.doubt
                local evidence = ruleEvidence(context, from)
                if doubt ~= nil then
                    evidence[#evidence + 1] = {signal = "outranked", detail = doubt}
                end
                return {
                    filename = filename,
                    context = context,
                    from = from,
                    exists = true,
                    evidence = evidence
                }
            end
        )
    end
    local onRequest = options.offers ~= nil and not __TS__ArrayIncludes(options.offers[from] or ({}), context)
    local ____temp_15
    if onRequest and not isExplicitRequest(origin) then
        ____temp_15 = nil
    else
        ____temp_15 = missingFile(member, search)
    end
    local filename = ____temp_15
    if filename == nil then
        return {}
    end
    local evidence = ruleEvidence(context, from)
    if onRequest then
        evidence[#evidence + 1] = {signal = "onRequest"}
    end
    return {{
        filename = filename,
        context = context,
        from = from,
        exists = false,
        evidence = evidence,
        template = ____exports.templateFor(context, rule)
    }}
end
function ____exports.findByFamily(rule, origin, ____bindingPattern0)
    local wants
    local isConfined
    local base
    base = ____bindingPattern0.base
    isConfined = ____bindingPattern0.isConfined
    wants = ____bindingPattern0.wants
    local members = membersOf(rule.family)
    local possible = {}
    for ____, member in ipairs(members) do
        if mayMatchMember(member, origin.file) then
            possible[#possible + 1] = member
        end
    end
    if #possible == 0 then
        return {}
    end
    local inside = bestMemberMatches(
        possible,
        below(base, origin.file) or ""
    )
    local isWhole = #inside == 0 and not isConfined
    local found = {}
    local allClaims = isWhole and bestMemberMatches(possible, origin.file) or inside
    for ____, claim in ipairs(allClaims) do
        local search = {rule = rule, origin = origin, base = isWhole and "" or base, claim = claim}
        for ____, member in ipairs(members) do
            do
                local __continue38
                repeat
                    if (wants and wants(member.context, claim.member.context)) == false then
                        __continue38 = true
                        break
                    end
                    for ____, candidate in ipairs(findMembers(member, search)) do
                        found[#found + 1] = candidate
                    end
                    __continue38 = true
                until true
                if not __continue38 then
                    break
                end
            end
        end
    end
    return found
end
return ____exports
