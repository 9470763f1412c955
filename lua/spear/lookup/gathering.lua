local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__Class = ____lualib.__TS__Class
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____lists = require("spear.base.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____extension = require("spear.finders.extension")
local findByExtension = ____extension.findByExtension
local ____lsp = require("spear.finders.lsp")
local findByServers = ____lsp.findByServers
local ____kinds = require("spear.naming.kinds")
local kindOfContext = ____kinds.kindOfContext
local KINDS = ____kinds.KINDS
local ____choice = require("spear.lookup.choice")
local contenders = ____choice.contenders
local ____contexts = require("spear.lookup.contexts")
local asEnding = ____contexts.asEnding
local kindOf = ____contexts.kindOf
local partnerKind = ____contexts.partnerKind
local select = ____contexts.select
local ____screening = require("spear.lookup.screening")
local screen = ____screening.screen
local function rules()
    return require("spear.lookup.rules")
end
local function inferred()
    return require("spear.finders.inferred")
end
local INFERRED_TIER = 2 ^ 40
function ____exports.offered(candidates)
    return __TS__ArrayFilter(
        candidates,
        function(____, ____bindingPattern0)
            local rejection
            rejection = ____bindingPattern0.rejection
            return rejection == nil
        end
    )
end
local Gathering = __TS__Class()
Gathering.name = "Gathering"
function Gathering.prototype.____constructor(self, origin, request)
    self.origin = origin
    self.request = request
    self.candidates = {}
    self.attempts = {}
    self.kind = kindOfContext(request.context)
end
function Gathering.prototype.add(self, found, tier)
    for ____, candidate in ipairs(found) do
        candidate.tier = tier or candidate.tier
        local ____self_candidates_0 = self.candidates
        ____self_candidates_0[#____self_candidates_0 + 1] = candidate
    end
    if #found > 0 then
        screen(self.candidates, self.origin)
    end
end
function Gathering.prototype.note(self, name, found)
    local ____self_attempts_1 = self.attempts
    ____self_attempts_1[#____self_attempts_1 + 1] = {
        name = name,
        outcome = #found == 0 and "nothing" or tostring(#found) .. " found"
    }
    return found
end
function Gathering.prototype.wanted(self, kind)
    local selected = select(
        ____exports.offered(self.candidates),
        self.request.context,
        self.origin
    )
    return kind == nil and selected or __TS__ArrayFilter(
        selected,
        function(____, candidate) return kindOf(candidate, self.origin) == kind end
    )
end
function Gathering.prototype.hasSure(self)
    return __TS__ArraySome(
        self:wanted(),
        function(____, ____bindingPattern0)
            local doubt
            local exists
            exists = ____bindingPattern0.exists
            doubt = ____bindingPattern0.doubt
            return exists and doubt == nil
        end
    )
end
function Gathering.prototype.wantsEveryKind(self)
    local ____self_request_2 = self.request
    local context = ____self_request_2.context
    local purpose = ____self_request_2.purpose
    return context == nil and (purpose == "create" or purpose == "scaffold")
end
function Gathering.prototype.askRules(self)
    local ____self_origin_project_3 = self.origin.project
    local config = ____self_origin_project_3.config
    local files = ____self_origin_project_3.files
    if #config.mappings + #files == 0 then
        return
    end
    local ____self_request_4 = self.request
    local context = ____self_request_4.context
    local purpose = ____self_request_4.purpose
    local isUnrequested = context == nil and purpose ~= "create"
    local found = rules().findByRules(
        __TS__ObjectAssign({}, self.origin, {isUnrequested = isUnrequested}),
        self.attempts
    )
    self:add(context == nil and found or sortedBy(
        found,
        function(each) return each.context == context and 0 or 1 end
    ))
end
function Gathering.prototype.askNames(self)
    local ____self_request_5 = self.request
    local context = ____self_request_5.context
    local purpose = ____self_request_5.purpose
    if self:hasSure() and not self:wantsEveryKind() then
        return
    end
    local partner = partnerKind(self.origin)
    local decisive = unique((purpose == "jump" or partner ~= "header") and ({partner}) or ({partner, "test"}))
    local kinds = self.kind == nil and KINDS or ({self.kind})
    self:add(
        self:note(
            "file names",
            inferred().findByNames(kinds, self.kind == nil and decisive or kinds, self.origin)
        ),
        INFERRED_TIER
    )
    if context == nil or __TS__ArraySome(
        self:wanted(),
        function(____, ____bindingPattern0)
            local exists
            exists = ____bindingPattern0.exists
            return exists
        end
    ) then
        return
    end
    local beside = findByExtension(
        self.origin.file,
        {asEnding(context)},
        {stem = "file"}
    )
    if type(beside) == "string" then
        self:add({{filename = beside, exists = true, context = context, reason = "it has that extension"}}, INFERRED_TIER)
    end
end
function Gathering.prototype.askServers(self)
    local kind = self.request.context == nil and partnerKind(self.origin) or nil
    local tied = contenders(
        self:wanted(kind),
        self.origin
    )
    if #tied == 1 then
        return
    end
    local answers = findByServers(self.origin)
    if #answers == 0 then
        return
    end
    for ____, answer in ipairs(answers) do
        local ____answer_8, ____doubt_9 = answer, "doubt"
        if ____answer_8[____doubt_9] == nil then
            local ____opt_6 = __TS__ArrayFind(
                self.candidates,
                function(____, ____bindingPattern0)
                    local filename
                    filename = ____bindingPattern0.filename
                    return filename == answer.filename
                end
            )
            ____answer_8[____doubt_9] = ____opt_6 and ____opt_6.rejection
        end
    end
    local ____self_add_13 = self.add
    local ____temp_12 = self:note("language servers", answers)
    local ____opt_10 = tied[1]
    ____self_add_13(self, ____temp_12, (____opt_10 and ____opt_10.tier or INFERRED_TIER) - 0.5)
end
function Gathering.prototype.placeNew(self)
    local ____self_request_14 = self.request
    local context = ____self_request_14.context
    local purpose = ____self_request_14.purpose
    local own = self.origin.project:profileOf(self.origin.file).kind
    local unasked = purpose == "scaffold" and ({"test"}) or unique({
        partnerKind(self.origin),
        own == "source" and "test" or "source"
    })
    local usual = context == nil and unasked or asList(self.kind)
    local isRequested = context ~= nil or purpose == "create"
    local isInsistent = context ~= nil and purpose == "create"
    local function covers(____bindingPattern0)
        local onRequest
        local tier
        local doubt
        local exists
        exists = ____bindingPattern0.exists
        doubt = ____bindingPattern0.doubt
        tier = ____bindingPattern0.tier
        onRequest = ____bindingPattern0.onRequest
        local ____exists_15
        if exists then
            ____exists_15 = doubt == nil and not (isInsistent and tier == INFERRED_TIER)
        else
            ____exists_15 = isRequested or onRequest ~= true
        end
        return ____exists_15
    end
    local function isCovered(kind)
        return __TS__ArraySome(
            self:wanted(kind),
            function(____, candidate) return covers(candidate) end
        )
    end
    if not self:wantsEveryKind() and isCovered() then
        return
    end
    local kinds = purpose == "create" and context == nil and own == "source" and KINDS or usual
    local lacking = __TS__ArrayFilter(
        kinds,
        function(____, kind) return kind ~= own and not isCovered(kind) end
    )
    self:add(
        filterMap(
            lacking,
            function(kind) return inferred().placeNew(
                kind,
                not __TS__ArrayIncludes(usual, kind),
                self.origin
            ) end
        ),
        INFERRED_TIER
    )
end
local function isInferred(____bindingPattern0, ____bindingPattern1)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local purpose
    purpose = ____bindingPattern1.purpose
    return project.config.infer and (purpose ~= "scaffold" or project:profileOf(file).language.name ~= "other")
end
local function gatherExisting(origin, request)
    local gathering = __TS__New(Gathering, origin, request)
    gathering:askRules()
    if isInferred(origin, request) then
        gathering:askNames()
    end
    return gathering
end
function ____exports.gather(origin, request)
    local ____origin_project_16 = origin.project
    local config = ____origin_project_16.config
    local gathering = gatherExisting(origin, request)
    local isOfMany = request.purpose == "scaffold"
    if not isOfMany and not gathering:hasSure() and origin.project:relist() then
        gathering = gatherExisting(origin, request)
    end
    if config.lsp and not isOfMany then
        gathering:askServers()
    end
    local wantsNew = config.showMissingFiles or isOfMany or request.purpose == "create"
    if isInferred(origin, request) and wantsNew then
        gathering:placeNew()
    end
    return gathering
end
return ____exports
