local ____lualib = require("spear.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____failure = require("spear.base.failure")
local fail = ____failure.fail
local ____lists = require("spear.base.lists")
local sorted = ____lists.sorted
local unique = ____lists.unique
local filterMap = ____lists.filterMap
local ____text = require("spear.base.text")
local alternatives = ____text.alternatives
local ____candidate = require("spear.finders.candidate")
local toMatch = ____candidate.toMatch
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFile = ____fs.isFile
local ____choice = require("spear.lookup.choice")
local clearBest = ____choice.clearBest
local ____gathering = require("spear.lookup.gathering")
local offered = ____gathering.offered
local ____matches = require("spear.lookup.matches")
local findMatches = ____matches.findMatches
local originOf = ____matches.originOf
local throughHook = ____matches.throughHook
local ____kinds = require("spear.naming.kinds")
local KINDS = ____kinds.KINDS
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local ____placement = require("spear.ui.placement")
local withCommand = ____placement.withCommand
local ____show = require("spear.ui.show")
local refuseInCommandWindow = ____show.refuseInCommandWindow
local ____partner = require("spear.actions.partner")
local leadBack = ____partner.leadBack
local partnerOf = ____partner.partnerOf
local setPartner = ____partner.setPartner
local ____visit = require("spear.actions.visit")
local visit = ____visit.visit
local function pickers()
    return require("spear.ui.picker")
end
local function rules()
    return require("spear.lookup.rules")
end
function ____exports.departure()
    refuseInCommandWindow()
    return originOf(currentFile())
end
function ____exports.contextsOf(origin)
    local named = filterMap(
        offered(rules().findByRules(origin)),
        function(____bindingPattern0)
            local context
            context = ____bindingPattern0.context
            return context
        end
    )
    local ____sorted_2 = sorted
    local ____unique_1 = unique
    local ____array_0 = __TS__SparseArrayNew(unpack(named))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(origin.project.config.infer and KINDS or ({}))
    )
    return ____sorted_2(____unique_1({__TS__SparseArraySpread(____array_0)}))
end
local function failWithNothing(origin, ____bindingPattern0)
    local purpose
    local context
    context = ____bindingPattern0.context
    purpose = ____bindingPattern0.purpose
    local name = basename(origin.file)
    local known = context == nil and ({}) or ____exports.contextsOf(origin)
    local hint = (#known == 0 or __TS__ArrayIncludes(known, context or "")) and "" or "; try " .. alternatives(known)
    local what = context == nil and "related file" or ("\"" .. context) .. "\" file"
    fail(purpose == "create" and ((("no " .. what) .. " to create for ") .. name) .. hint or ((("no " .. what) .. " for ") .. name) .. hint)
end
function ____exports.ask(matches, origin, placement, picked)
    local hook = origin.project.config.hooks.filePickerBeforeShow
    local rows = hook == nil and matches or throughHook("filePickerBeforeShow", hook, matches) or ({})
    if #rows == 0 then
        return
    end
    pickers().pick(
        rows,
        origin.project,
        function(index, command)
            local match = rows[index + 1]
            local chosen = command == nil and placement or withCommand(placement, command)
            if match ~= nil then
                visit(
                    match,
                    origin,
                    chosen,
                    function(buffer) return picked and picked(match, buffer) end
                )
            end
        end
    )
end
function ____exports.openRelated(request, placement)
    local origin, from = ____exports.departure(), vim.api.nvim_get_current_buf()
    local isPlain = request.purpose == "jump" and request.context == nil
    local function remember(____bindingPattern0, buffer)
        local filename
        filename = ____bindingPattern0.filename
        if not isPlain or not origin.project.config.rememberBuffers then
            return
        end
        setPartner(from, filename)
        leadBack(buffer, origin.file)
    end
    local ____isPlain_5
    if isPlain then
        ____isPlain_5 = partnerOf(from)
    else
        ____isPlain_5 = nil
    end
    local partner = ____isPlain_5
    if partner ~= nil then
        local match = {
            filename = partner,
            exists = isFile(partner)
        }
        visit(
            match,
            origin,
            placement,
            function(buffer) return remember(match, buffer) end
        )
        return
    end
    local matches = findMatches(origin, request)
    if #matches == 0 then
        failWithNothing(origin, request)
    end
    local ____temp_6
    if request.purpose == "list" then
        ____temp_6 = nil
    else
        ____temp_6 = clearBest(matches, origin)
    end
    local best = ____temp_6
    if best == nil then
        ____exports.ask(matches, origin, placement, remember)
    else
        visit(best, origin, placement)
    end
end
function ____exports.listRelated(file, context)
    local origin = originOf(file == nil and currentFile() or absolute(file))
    return __TS__ArrayMap(
        findMatches(origin, {context = context, purpose = "list"}),
        function(____, match) return toMatch(match) end
    )
end
return ____exports
