if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local enclosingFunction = ____definitions.enclosingFunction
local ____finder = require("spear.finders.finder")
local hasOnlySimilarName = ____finder.hasOnlySimilarName
local hasSameName = ____finder.hasSameName
local toMatch = ____finder.toMatch
local ____remembered = require("spear.finders.remembered")
local partnerOf = ____remembered.partnerOf
local setReturnLine = ____remembered.setReturnLine
local setPartner = ____remembered.setPartner
local setReturnFile = ____remembered.setReturnFile
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local ____messages = require("spear.host.messages")
local informUnlessWarned = ____messages.informUnlessWarned
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____kinds = require("spear.languages.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____index = require("spear.lookup.index")
local runFinders = ____index.runFinders
local lookUp = ____index.lookUp
local originOf = ____index.originOf
local queryOf = ____index.queryOf
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local ____signals = require("spear.ranking.signals")
local SIGNALS = ____signals.SIGNALS
local ____opening = require("spear.ui.opening")
local withCommand = ____opening.withCommand
local ____show = require("spear.ui.show")
local refuseInCommandWindow = ____show.refuseInCommandWindow
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sorted = ____lists.sorted
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local joinWithOr = ____text.joinWithOr
local ____visit = require("spear.commands.visit")
local visit = ____visit.visit
function ____exports.functionAt(line, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    if line == nil or not listHas(
        "source header",
        project:profileOf(file).kind
    ) then
        return nil
    end
    local parsed = project:parse(file)
    local ____parsed_isInInlineTest_result_5
    if parsed:isInInlineTest(line) then
        ____parsed_isInInlineTest_result_5 = nil
    else
        ____parsed_isInInlineTest_result_5 = enclosingFunction(parsed:outline():aroundCursor(line))
    end
    return ____parsed_isInInlineTest_result_5
end
local function hooks()
    return require("spear.lookup.hooks")
end
local function pickers()
    return require("spear.ui.picker")
end
function ____exports.originForJump()
    refuseInCommandWindow()
    return originOf(currentFile())
end
function ____exports.contextsOf(origin, purpose)
    local isCreating = purpose == "create"
    local ____runFinders_result_0 = runFinders(queryOf(origin, {purpose = isCreating and purpose or "list"}))
    local ranked = ____runFinders_result_0.ranked
    local contexts = filterMap(
        ranked,
        function(____bindingPattern0)
            local exists
            local context
            context = ____bindingPattern0.context
            exists = ____bindingPattern0.exists
            local ____temp_1
            if exists == isCreating then
                ____temp_1 = nil
            else
                ____temp_1 = context
            end
            return ____temp_1
        end
    )
    local mayHaveTest = not isCreating and origin.project.config.infer and origin.project:profileOf(origin.file).kind ~= "test"
    return sorted(unique(mayHaveTest and __TS__ArrayConcat(contexts, {"test"}) or contexts))
end
local function failWithNothing(query, refusalReason)
    local ____query_2 = query
    local context = ____query_2.context
    local plan = ____query_2.plan
    local name = basename(query.file)
    if refusalReason ~= nil then
        fail(("no related file: " .. refusalReason) .. "; see :Spear create")
    end
    if query.line ~= nil and not plan.wantsNewFile and listHas("fixture factory", context or "") then
        fail(((((("found no " .. (context or "")) .. " that line ") .. tostring(query.line)) .. " of ") .. name) .. " or its test uses")
    end
    local known = context == nil and ({}) or ____exports.contextsOf(query, plan.wantsNewFile and "create" or "list")
    local hint = (#known == 0 or __TS__ArrayIncludes(known, context or "")) and "" or "; try " .. joinWithOr(known)
    local profile = query.project:profileOf(query.file)
    if context == nil and not plan.wantsNewFile and query.project.config.infer then
        if query.project:categoryOf(query.file) == "helper" then
            fail(("no source file: " .. name) .. " looks like a test helper")
        end
        if profile.kind == "test" then
            fail(("could not tell which source file " .. name) .. " tests")
        end
    end
    local isForFunction = plan.wantsNewFile and kindOfContext(context) == "test" and profile.kind == "source"
    if isForFunction and query.line ~= nil and ____exports.functionAt(query.line, query) == nil then
        fail(((("line " .. tostring(query.line)) .. " of ") .. name) .. " is not inside a function")
    end
    local what = context == nil and "related file" or ("\"" .. context) .. "\" file"
    fail(plan.wantsNewFile and ((("no " .. what) .. " to create for ") .. name) .. hint or ((("no " .. what) .. " for ") .. name) .. hint)
end
function ____exports.showPicker(files, project, chosen, isSearched)
    local hook = project.config.hooks.filePickerBeforeShow
    local rows = hook == nil and files or hooks().filterThroughHook("filePickerBeforeShow", hook, files) or ({})
    local function chooseRow(index, command)
        local file = rows[index + 1]
        if file ~= nil then
            chosen(file, command)
        end
    end
    if #rows > 0 then
        pickers().pick(rows, project, chooseRow, isSearched)
    end
end
function ____exports.pickAndOpen(files, origin, opening, ____bindingPattern0)
    if ____bindingPattern0 == nil then
        ____bindingPattern0 = {}
    end
    local isSearched
    local picked
    picked = ____bindingPattern0.picked
    isSearched = ____bindingPattern0.isSearched
    local function open(file, command)
        visit(
            file,
            origin,
            command == nil and opening or withCommand(opening, command),
            function(buffer) return picked and picked(file, buffer) end
        )
    end
    ____exports.showPicker(files, origin.project, open, isSearched)
end
local function lookUpAndRecord(query)
    local decision = lookUp(query)
    vim.g.other_lastmatches = __TS__ArrayMap(
        decision.ranked,
        function(____, file) return toMatch(file) end
    )
    return decision
end
local function isOneWay(file)
    return __TS__ArraySome(
        file.evidence,
        function(____, ____bindingPattern0)
            local signal
            signal = ____bindingPattern0.signal
            return SIGNALS[signal].isOneWay
        end
    ) or hasOnlySimilarName(file) or hasSignal(file, "role") and not hasSameName(file)
end
local function reportMissingTest(reached, query)
    local isMiss = query.plan.stopsAtSure and reached.kind == "test" and reached.exists and not hasSignal(reached, "atCursor") and not hasSignal(reached, "furtherPlace")
    local ____isMiss_6
    if isMiss then
        ____isMiss_6 = ____exports.functionAt(query.line, query)
    else
        ____isMiss_6 = nil
    end
    local subject = ____isMiss_6
    if subject ~= nil then
        informUnlessWarned(("no test found for " .. subject.name) .. "; :.Spear create test adds one")
    end
end
function ____exports.openRelated(request, opening)
    local from = vim.api.nvim_get_current_buf()
    local cursor = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        1
    )
    local query = queryOf(
        ____exports.originForJump(),
        __TS__ObjectAssign({}, request, {buffer = from, cursor = cursor})
    )
    local isPlain = request.purpose == "jump" and request.context == nil and request.line == nil
    local remembers = isPlain and query.project.config.rememberBuffers
    local function remember(____bindingPattern0, buffer)
        local filename
        filename = ____bindingPattern0.filename
        if not remembers or buffer == from then
            return
        end
        setPartner(from, filename)
        if partnerOf(buffer) == nil then
            setPartner(buffer, query.file)
        end
    end
    local function arrived(file, buffer)
        reportMissingTest(file, query)
        if buffer == from and file.kind == "test" then
            setReturnLine(buffer, cursor)
        end
        if hasSignal(file, "remembered") then
            remember(file, buffer)
        elseif remembers and not hasSignal(file, "wayBack") and buffer ~= from then
            setReturnFile(
                buffer,
                isOneWay(file) and query.file or nil
            )
        end
    end
    local function picked(file, buffer)
        reportMissingTest(file, query)
        remember(file, buffer)
    end
    local ____lookUpAndRecord_result_7 = lookUpAndRecord(query)
    local ranked = ____lookUpAndRecord_result_7.ranked
    local winner = ____lookUpAndRecord_result_7.winner
    local refusalReason = ____lookUpAndRecord_result_7.refusalReason
    if #ranked == 0 then
        failWithNothing(query, refusalReason)
    end
    if winner == nil or request.purpose == "list" then
        ____exports.pickAndOpen(ranked, query, opening, {picked = picked})
    else
        visit(
            winner,
            query,
            opening,
            function(buffer) return arrived(winner, buffer) end
        )
    end
end
function ____exports.listRelated(____bindingPattern0, hidesOnRequest)
    if hidesOnRequest == nil then
        hidesOnRequest = false
    end
    local line
    local context
    local file
    file = ____bindingPattern0.file
    context = ____bindingPattern0.context
    line = ____bindingPattern0.line
    local origin = originOf(file == nil and currentFile() or absolute(file))
    local ____temp_8
    if context == "" then
        ____temp_8 = nil
    else
        ____temp_8 = context
    end
    local request = {context = ____temp_8, line = line, purpose = "list", hidesOnRequest = hidesOnRequest}
    return __TS__ArrayMap(
        lookUpAndRecord(queryOf(origin, request)).ranked,
        function(____, each) return toMatch(each) end
    )
end
return ____exports
