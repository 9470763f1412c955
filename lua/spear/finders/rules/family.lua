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
local preferring = ____lists.preferring
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local below = ____paths.below
local dirname = ____paths.dirname
local isInside = ____paths.isInside
local join = ____paths.join
local normalize = ____paths.normalize
local ____finder = require("spear.finders.finder")
local isRequest = ____finder.isRequest
local ____family_2Dmembers = require("spear.finders.rules.family-members")
local claims = ____family_2Dmembers.claims
local keeps = ____family_2Dmembers.keeps
local membersOf = ____family_2Dmembers.membersOf
local ____family_2Dpaths = require("spear.finders.rules.family-paths")
local bestSuited = ____family_2Dpaths.bestSuited
local existingPaths = ____family_2Dpaths.existingPaths
local hasTopFolder = ____family_2Dpaths.hasTopFolder
local inAnyFolder = ____family_2Dpaths.inAnyFolder
local nearestFirst = ____family_2Dpaths.nearestFirst
local pathToMake = ____family_2Dpaths.pathToMake
local function folderOf(____bindingPattern0, reading)
    local base
    base = ____bindingPattern0.base
    return normalize(join(base, reading.prefix))
end
local function belongsTo(member, path, ____bindingPattern0)
    local base
    local rule
    rule = ____bindingPattern0.rule
    base = ____bindingPattern0.base
    return keeps(
        member,
        membersOf(rule.family),
        below(base, path) or path
    )
end
local function existing(member, search, look, readings)
    local found = {}
    for ____, reading in ipairs(readings) do
        local folder = folderOf(search, reading)
        for ____, spelling in ipairs(member.spellings) do
            for ____, path in ipairs(look(spelling, reading.values, folder, search.origin.project)) do
                found[#found + 1] = path
            end
        end
    end
    return __TS__ArrayFilter(
        unique(found),
        function(____, path) return belongsTo(member, path, search) end
    )
end
local function missing(member, search)
    local ____search_0 = search
    local rule = ____search_0.rule
    local origin = ____search_0.origin
    local claim = ____search_0.claim
    local ____origin_project_1 = origin.project
    local disk = ____origin_project_1.disk
    local root = ____origin_project_1.root
    local ____opt_2 = rule.options
    if (____opt_2 and ____opt_2.missing) == "none" then
        return nil
    end
    local proposals = __TS__ArrayFlatMap(
        claim.best,
        function(____, reading)
            local folder = folderOf(search, reading)
            local spelt = filterMap(
                member.spellings,
                function(spelling)
                    local path = pathToMake(spelling, reading.values, folder)
                    local ____temp_6 = path ~= nil and isInside(root, path)
                    if ____temp_6 then
                        local ____opt_4 = rule.options
                        ____temp_6 = (____opt_4 and ____opt_4.missing) == nil or hasTopFolder(path, folder, disk)
                    end
                    local isAllowed = ____temp_6
                    return isAllowed and ({path = path, spelling = spelling}) or nil
                end
            )
            return rule.options == nil and __TS__ArraySlice(spelt, 0, 1) or spelt
        end
    )
    local ____temp_7
    if rule.options == nil then
        ____temp_7 = preferring(
            proposals,
            function(____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return disk:folder(dirname(path)) ~= nil
            end
        )[1]
    else
        ____temp_7 = bestSuited(proposals, origin.file, disk)
    end
    local best = ____temp_7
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
    local ____isByMember_8
    if isByMember then
        ____isByMember_8 = template[context]
    else
        ____isByMember_8 = template
    end
    return ____isByMember_8
end
local function follow(member, search)
    local ____search_9 = search
    local rule = ____search_9.rule
    local origin = ____search_9.origin
    local claim = ____search_9.claim
    local ____rule_10 = rule
    local options = ____rule_10.options
    if options == nil then
        options = {}
    end
    local context, from = member.context, claim.member.context
    local function because(detail)
        if detail == nil then
            detail = (("it is the " .. context) .. " of this ") .. from
        end
        return {{sign = "rule", detail = detail}}
    end
    if (options.onlyFrom or from) ~= from then
        return {}
    end
    if member == claim.member then
        local ____options_11 = options
        local peers = ____options_11.peers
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
        local others = existing(member, search, existingPaths, {freed})
        return __TS__ArrayMap(
            others,
            function(____, filename) return {
                filename = filename,
                context = context,
                from = from,
                exists = true,
                evidence = because("it is another " .. context)
            } end
        )
    end
    local own = existing(member, search, existingPaths, claim.readings)
    local all = options.anywhere == nil and own or existing(
        member,
        search,
        inAnyFolder,
        __TS__ArraySlice(claim.best, 0, 1)
    )
    local found = nearestFirst(
        own,
        all,
        origin,
        kindOfContext(context) == "test"
    )
    if #found > 0 then
        return __TS__ArrayMap(
            found,
            function(____, ____bindingPattern0)
                local doubt
                local filename
                filename = ____bindingPattern0.filename
                doubt = ____bindingPattern0.doubt
                local evidence = because()
                if doubt ~= nil then
                    evidence[#evidence + 1] = {sign = "outranked", detail = doubt}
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
    local ____temp_14
    if onRequest and not isRequest(origin) then
        ____temp_14 = nil
    else
        ____temp_14 = missing(member, search)
    end
    local filename = ____temp_14
    local evidence = because()
    if onRequest then
        evidence[#evidence + 1] = {sign = "onRequest"}
    end
    return filename == nil and ({}) or ({{
        filename = filename,
        context = context,
        from = from,
        exists = false,
        evidence = evidence,
        template = ____exports.templateFor(context, rule)
    }})
end
function ____exports.findByFamily(rule, origin, ____bindingPattern0)
    local wants
    local isConfined
    local base
    base = ____bindingPattern0.base
    isConfined = ____bindingPattern0.isConfined
    wants = ____bindingPattern0.wants
    local members = membersOf(rule.family)
    for ____, start in ipairs(isConfined and ({base}) or ({base, ""})) do
        local found = claims(
            members,
            below(start, origin.file) or ""
        )
        if #found > 0 then
            return __TS__ArrayFlatMap(
                found,
                function(____, claim) return __TS__ArrayFlatMap(
                    __TS__ArrayFilter(
                        members,
                        function(____, ____bindingPattern0)
                            local context
                            context = ____bindingPattern0.context
                            return (wants and wants(context, claim.member.context)) ~= false
                        end
                    ),
                    function(____, member) return follow(member, {rule = rule, origin = origin, base = start, claim = claim}) end
                ) end
            )
        end
    end
    return {}
end
return ____exports
