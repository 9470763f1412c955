if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local bufferName = ____buffers.bufferName
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local isFile = ____fs.isFile
local isFolder = ____fs.isFolder
local ____messages = require("spear.host.messages")
local warn = ____messages.warn
local warnOnce = ____messages.warnOnce
local ____glob = require("spear.parsers.glob")
local covers = ____glob.covers
local ____project_2Dfiles = require("spear.project.project-files")
local mayLeadTo = ____project_2Dfiles.mayLeadTo
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local withEffect = ____candidate.withEffect
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
local isInterruption = ____failure.isInterruption
local raise = ____failure.raise
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local ____paths = require("spear.util.paths")
local below = ____paths.below
local join = ____paths.join
local resolve = ____paths.resolve
local ____finder = require("spear.finders.finder")
local describeCount = ____finder.describeCount
local ____family = require("spear.finders.rules.family")
local findByFamily = ____family.findByFamily
local ____preset = require("spear.finders.rules.preset")
local findByPreset = ____preset.findByPreset
local function patterns()
    return require("spear.finders.rules.pattern")
end
local function recipes()
    return require("spear.finders.rules.recipe")
end
local function functions()
    return require("spear.finders.rules.pattern")
end
local function projections()
    return require("spear.finders.rules.projection")
end
local MAX_CHAINED_FILES = 50
local function toRunnable(rule, scope, isOtherNvim)
    if type(rule) == "string" then
        return {
            name = ("preset \"" .. rule) .. "\"",
            chains = false,
            search = function(origin) return findByPreset(rule, origin, scope, isOtherNvim) end
        }
    end
    if type(rule) == "function" then
        return {
            name = "function",
            chains = true,
            search = function(origin) return functions().findByFunction(rule, origin) end
        }
    end
    if rule.family ~= nil then
        return {
            name = "family",
            chains = false,
            search = function(origin) return findByFamily(rule, origin, scope) end
        }
    end
    if not (rule.pattern ~= nil) then
        return {
            name = "recipe",
            chains = true,
            search = function(origin) return recipes().findByRecipe(rule, origin) end
        }
    end
    local ____rule_0 = rule
    local template = ____rule_0.template
    return {
        name = type(rule.pattern) == "string" and ("pattern \"" .. rule.pattern) .. "\"" or "pattern function",
        chains = false,
        search = function(origin) return __TS__ArrayMap(
            patterns().findByPattern(rule, origin),
            function(____, candidate) return __TS__ObjectAssign({}, candidate, {template = template}) end
        ) end
    }
end
local function findByPairs(____bindingPattern0, ____bindingPattern1)
    local folder
    local ____pairs
    ____pairs = ____bindingPattern0.pairs
    folder = ____bindingPattern0.folder
    local project
    local file
    file = ____bindingPattern1.file
    project = ____bindingPattern1.project
    local whole = __TS__ArrayMap(
        ____pairs,
        function(____, pair) return __TS__ArrayMap(
            pair,
            function(____, path) return resolve(folder, path) end
        ) end
    )
    local partners = __TS__ArrayFlatMap(
        __TS__ArrayFilter(
            whole,
            function(____, pair) return __TS__ArrayIncludes(pair, file) end
        ),
        function(____, pair) return __TS__ArrayFilter(
            pair,
            function(____, path) return path ~= file end
        ) end
    )
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            partners,
            function(____, path) return isFile(path) end
        ),
        function(____, filename) return {
            filename = filename,
            exists = true,
            context = project:profileOf(filename).kind,
            evidence = {}
        } end
    )
end
local function activeRules(____bindingPattern0)
    local project
    project = ____bindingPattern0.project
    local active = {}
    local function add(rules, source, depth)
        __TS__ArrayForEach(
            rules,
            function(____, rule, index)
                local finder = toRunnable(rule, {base = source and source.folder or project.root, isConfined = source ~= nil}, source == nil and index < project.config.otherNvimRules)
                local ____temp_3 = type(rule) == "table" and rule or ({})
                local when = ____temp_3.when
                local exclude = ____temp_3.exclude
                local place = source == nil and "" or project:relative(source.path) .. " "
                active[#active + 1] = __TS__ObjectAssign(
                    {},
                    finder,
                    {
                        name = (((place .. "mappings[") .. tostring(index + 1)) .. "], ") .. finder.name,
                        when = when,
                        exclude = exclude,
                        depth = depth,
                        source = source
                    }
                )
            end
        )
    end
    __TS__ArrayForEach(
        project.files,
        function(____, source, depth)
            local function search(origin)
                return findByPairs(source, origin)
            end
            if #source.pairs > 0 then
                active[#active + 1] = {
                    name = project:relative(source.path) .. " pairs",
                    chains = false,
                    search = search,
                    depth = depth - 0.5,
                    source = source
                }
            end
            add(source.mappings, source, depth)
            if #source.projections == 0 then
                return
            end
            local name = project:relative(source.path)
            active[#active + 1] = {
                name = name,
                chains = false,
                search = function(origin) return projections().findByProjections(source, origin) end,
                depth = depth,
                source = source
            }
        end
    )
    add(project.config.mappings)
    return active
end
local function ruleExcludes(rule, path, ____bindingPattern0)
    local project
    project = ____bindingPattern0.project
    local ____temp_9 = rule.exclude ~= nil
    if ____temp_9 then
        local ____covers_8 = covers
        local ____asList_result_7 = asList(rule.exclude)
        local ____below_6 = below
        local ____opt_4 = rule.source
        ____temp_9 = ____covers_8(
            ____asList_result_7,
            ____below_6(____opt_4 and ____opt_4.folder or project.root, path) or path,
            path
        )
    end
    return ____temp_9
end
local function whyNotApplicable(rule, origin)
    if ruleExcludes(rule, origin.file, origin) then
        return "this file is excluded"
    end
    if rule.when == nil then
        return nil
    end
    local ____opt_10 = rule.source
    local roots = {
        ____opt_10 and ____opt_10.folder or origin.project:module(),
        origin.project.root
    }
    local function isAt(root, name)
        return (__TS__StringEndsWith(name, "/") and isFolder or exists)(join(root, name))
    end
    local needed = asList(rule.when)
    local ____roots_some_result_12
    if __TS__ArraySome(
        roots,
        function(____, root) return __TS__ArrayEvery(
            needed,
            function(____, name) return isAt(root, name) end
        ) end
    ) then
        ____roots_some_result_12 = nil
    else
        ____roots_some_result_12 = "it needs " .. table.concat(needed, " and ")
    end
    return ____roots_some_result_12
end
local function runRule(rule, origin)
    local ok, found = pcall(function() return rule.search(origin) end)
    if not ok then
        if isInterruption(found) then
            raise(found, 0)
        end
        warn((rule.name .. ": ") .. causeOf(found))
        return {}
    end
    for ____, candidate in ipairs(found) do
        candidate.authority = rule.source == nil and "user" or "project"
        candidate.depth = rule.depth
        __TS__ArrayUnshift(candidate.evidence, {signal = "rule", detail = "from the rule " .. rule.name})
        if ruleExcludes(rule, candidate.filename, origin) then
            local ____candidate_evidence_13 = candidate.evidence
            ____candidate_evidence_13[#____candidate_evidence_13 + 1] = {signal = "excluded", detail = "the rule"}
        end
        if rule.source ~= nil and not mayLeadTo(rule.source, candidate.filename, origin.project.root) then
            local ____candidate_evidence_14 = candidate.evidence
            ____candidate_evidence_14[#____candidate_evidence_14 + 1] = {signal = "outsideFolder"}
        end
    end
    local ____found_every_result_15
    if __TS__ArrayEvery(
        found,
        function(____, each) return hasSignal(each, "outsideFolder") end
    ) then
        ____found_every_result_15 = found[1]
    else
        ____found_every_result_15 = nil
    end
    local stray = ____found_every_result_15
    if stray ~= nil then
        local ____warnOnce_19 = warnOnce
        local ____bufferName_18 = bufferName
        local ____opt_16 = rule.source
        ____warnOnce_19((____bufferName_18(____opt_16 and ____opt_16.path or "") .. ": a rule leads outside its folder or into .git, to ") .. stray.filename)
    end
    return found
end
local function chainRules(first, rules, origin)
    local seen = {}
    seen[origin.file] = true
    local function isNew(candidate)
        local wasSeen = seen[candidate.filename] ~= nil
        seen[candidate.filename] = true
        return candidate.exists and withEffect(candidate, "veto") == nil and not wasSeen
    end
    local reached = __TS__ArrayFilter(
        first,
        function(____, candidate) return isNew(candidate) end
    )
    local direct = #reached
    for ____, via in ipairs(reached) do
        if #reached >= MAX_CHAINED_FILES then
            break
        end
        local from = __TS__ObjectAssign({}, origin, {file = via.filename})
        for ____, rule in ipairs(rules) do
            if whyNotApplicable(rule, from) == nil then
                for ____, next in ipairs(runRule(rule, from)) do
                    local ____next_evidence_20 = next.evidence
                    ____next_evidence_20[#____next_evidence_20 + 1] = {
                        signal = "rule",
                        detail = "reached through " .. origin.project:relative(via.filename)
                    }
                    if isNew(next) then
                        reached[#reached + 1] = via.authority == "user" and __TS__ObjectAssign({}, next, {authority = "user", depth = 0}) or next
                    end
                end
            end
        end
    end
    return __TS__ArraySlice(reached, direct)
end
function ____exports.findByRules(origin)
    local found = {}
    local chained = {}
    local rules = activeRules(origin)
    for ____, rule in ipairs(rules) do
        local refusal = whyNotApplicable(rule, origin)
        local candidates = refusal == nil and runRule(rule, origin) or ({})
        local outcome = refusal == nil and describeCount(candidates) or "does not apply, because " .. refusal
        local ____origin_notes_21 = origin.notes
        ____origin_notes_21[#____origin_notes_21 + 1] = (("rule " .. rule.name) .. ": ") .. outcome
        for ____, candidate in ipairs(candidates) do
            found[#found + 1] = candidate
            if rule.chains then
                chained[#chained + 1] = candidate
            end
        end
    end
    return #chained == 0 and found or __TS__ArrayConcat(
        found,
        chainRules(
            chained,
            __TS__ArrayFilter(
                rules,
                function(____, rule) return rule.chains end
            ),
            origin
        )
    )
end
return ____exports
