if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local ____index = require("spear.lookup.index")
local lookUp = ____index.lookUp
local originOf = ____index.originOf
local queryOf = ____index.queryOf
local ____candidate = require("spear.ranking.candidate")
local evidenceText = ____candidate.evidenceText
local withEffect = ____candidate.withEffect
local ____decide = require("spear.ranking.decide")
local identityOf = ____decide.identityOf
local ____reasons = require("spear.ranking.reasons")
local reasonsAgainst = ____reasons.reasonsAgainst
local reasonsFor = ____reasons.reasonsFor
local ____lists = require("spear.ui.lists")
local screenRows = ____lists.screenRows
local showReport = ____lists.showReport
local ____opening = require("spear.ui.opening")
local IN_CURRENT_WINDOW = ____opening.IN_CURRENT_WINDOW
local ____cases = require("spear.util.cases")
local capitalize = ____cases.capitalize
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local setOf = ____lists.setOf
local unique = ____lists.unique
local ____text = require("spear.util.text")
local countOf = ____text.countOf
local ____visit = require("spear.commands.visit")
local visit = ____visit.visit
local REPORT_LIMITS = {reasons = 3, files = 4}
local RESERVED_ROWS = 5
local function section(title, lines)
    return #lines == 0 and ({}) or __TS__ArrayConcat({{text = ""}}, {{text = title, colour = {title, "SpearHeading"}}}, lines)
end
local function formatLocation(____bindingPattern0, ____bindingPattern1)
    local line
    local filename
    filename = ____bindingPattern0.filename
    line = ____bindingPattern0.line
    local project
    project = ____bindingPattern1.project
    return project:relative(filename) .. (line == nil and "" or ":" .. tostring(line))
end
local function reportEntry(candidate, query, verdict)
    local ____candidate_0 = candidate
    local context = ____candidate_0.context
    local symbol = ____candidate_0.symbol
    local exists = ____candidate_0.exists
    local probability = ____candidate_0.probability
    local place = formatLocation(candidate, query)
    local function open()
        return visit(candidate, query, IN_CURRENT_WINDOW)
    end
    local sort = symbol or context or query.project:profileOf(candidate.filename).kind
    local chance = probability == nil and "" or (" " .. tostring(math.floor(100 * probability + 0.5))) .. "%"
    local function side(label, reasons)
        local whole = table.concat(reasons, "; ")
        local isTooLong = #reasons >= REPORT_LIMITS.reasons and vim.api.nvim_strwidth((("    " .. label) .. " ") .. whole) > vim.o.columns
        local text = isTooLong and table.concat(
            __TS__ArraySlice(reasons, 0, -1),
            "; "
        ) or whole
        return text == "" and ({}) or ({{text = (("    " .. label) .. " ") .. text, colour = {text, "SpearReason"}, open = open}})
    end
    return __TS__ArrayConcat(
        {{text = ((((("  " .. place) .. " (") .. sort) .. (exists and "" or ", new")) .. ")") .. chance, colour = {place, "SpearFile"}, open = open}},
        side(
            "for:    ",
            reasonsFor(candidate, REPORT_LIMITS.reasons)
        ),
        side(
            "against:",
            __TS__ArraySlice(
                unique(__TS__ArrayConcat(
                    asList(verdict),
                    reasonsAgainst(candidate, REPORT_LIMITS.reasons)
                )),
                0,
                REPORT_LIMITS.reasons
            )
        )
    )
end
local function foldAfter(entries, shown)
    local fold = ("  " .. tostring(#entries - shown)) .. " more (Enter shows them) "
    local function isFolded(index)
        return index >= shown
    end
    return __TS__ArrayFlatMap(
        entries,
        function(____, lines, index) return isFolded(index) and __TS__ArrayMap(
            lines,
            function(____, line) return __TS__ObjectAssign({}, line, {fold = fold}) end
        ) or lines end
    )
end
local function whyNotChosen(file, ____bindingPattern0)
    local winner
    winner = ____bindingPattern0.winner
    local ____temp_3
    if file == winner or not file.isSure then
        ____temp_3 = nil
    else
        local ____opt_1 = file.lostAt
        ____temp_3 = ____opt_1 and ____opt_1.reason
    end
    return ____temp_3
end
local function whyUnlisted(candidate, ____bindingPattern0)
    local hidesMissing
    hidesMissing = ____bindingPattern0.hidesMissing
    local cause = withEffect(candidate, "veto") or withEffect(candidate, "aside")
    if cause ~= nil then
        return evidenceText(cause)
    end
    return not candidate.exists and hidesMissing == true and "does not exist" or "not the kind of file that was asked for"
end
local function headline(____bindingPattern0, query)
    local ranked
    local winner
    winner = ____bindingPattern0.winner
    ranked = ____bindingPattern0.ranked
    local command = ((":" .. tostring(query.line or "")) .. "Other") .. (query.context == nil and "" or " " .. query.context)
    if winner == nil then
        return {text = (command .. " ") .. (#ranked == 0 and "finds nothing" or "shows a list")}
    end
    local place = formatLocation(winner, query)
    return {
        text = ((command .. " goes to ") .. place) .. (winner.exists and "" or " (new)"),
        colour = {place, "SpearFile"},
        open = function() return visit(winner, query, IN_CURRENT_WINDOW) end
    }
end
local function whyThisOutcome(____bindingPattern0)
    local refusalReason
    local leaders
    local ranked
    local winner
    winner = ____bindingPattern0.winner
    ranked = ____bindingPattern0.ranked
    leaders = ____bindingPattern0.leaders
    refusalReason = ____bindingPattern0.refusalReason
    local best, second = unpack(ranked, 1, 2)
    if best == nil then
        return refusalReason == nil and "No file matches." or ("No file matches, and no new one is offered: " .. refusalReason) .. "."
    end
    if winner ~= nil then
        return second == nil and "It is the only match." or ("It is the best of " .. tostring(#ranked)) .. " matches."
    end
    local ____opt_4 = leaders[1]
    if (____opt_4 and ____opt_4.isSure) == false then
        return "No match is sure enough to open without asking."
    end
    if #leaders > 1 then
        return tostring(#leaders) .. " files match equally well."
    end
    return "Several files match, and the option pick = \"multiple\" always asks then."
end
local function searchSummary(____bindingPattern0)
    local notes
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    notes = ____bindingPattern0.notes
    local listing = project.listed[project.root]
    local listed = (listing and listing.tool) == nil and "could not be listed completely" or (countOf(listing.catalog.size, "file") .. ", listed by ") .. listing.tool
    return __TS__ArrayConcat(
        {((project:relative(file) .. " is a ") .. project:profileOf(file).kind) .. " file."},
        {((((("Root: " .. project.root) .. " (") .. (listing == nil and "not listed" or listed)) .. "; ") .. tostring(project:filesRead())) .. " read)"},
        #notes == 0 and ({}) or ({capitalize(table.concat(notes, "; ")) .. "."})
    )
end
function ____exports.explain(request, modifiers)
    local query = queryOf(
        originOf(currentFile()),
        __TS__ObjectAssign(
            {},
            request,
            {
                buffer = 0,
                cursor = vim.api.nvim_win_get_cursor(0)[1]
            }
        )
    )
    local decision = lookUp(query)
    local ranked = decision.ranked
    local candidates = decision.candidates
    local seen = setOf(__TS__ArrayMap(
        ranked,
        function(____, each) return identityOf(each) end
    ))
    local unlisted = __TS__ArrayFilter(
        candidates,
        function(____, each)
            local isNew = not (seen[identityOf(each)] ~= nil)
            seen[identityOf(each)] = true
            return isNew
        end
    )
    local keys = "Enter opens a row's file, and q closes this report."
    local listedEntries = __TS__ArrayMap(
        ranked,
        function(____, each) return reportEntry(
            each,
            query,
            whyNotChosen(each, decision)
        ) end
    )
    local unlistedEntries = __TS__ArrayMap(
        unlisted,
        function(____, each) return reportEntry(
            each,
            query,
            whyUnlisted(each, query)
        ) end
    )
    local function reportWith(shown)
        return __TS__ArrayConcat(
            {headline(decision, query)},
            {{text = whyThisOutcome(decision)}},
            section(
                "Listed",
                foldAfter(listedEntries, shown)
            ),
            section(
                "Not listed",
                foldAfter(
                    unlistedEntries,
                    math.max(shown - #ranked, 0)
                )
            ),
            section(
                "How spear searched",
                __TS__ArrayMap(
                    searchSummary(query),
                    function(____, text) return {text = "  " .. text} end
                )
            ),
            {{text = keys, colour = {keys, "SpearReason"}}}
        )
    end
    local shown = REPORT_LIMITS.files
    while shown > 1 and screenRows(reportWith(shown)) > vim.o.lines - RESERVED_ROWS do
        shown = shown - 1
    end
    showReport(
        "spear://explain",
        reportWith(shown),
        modifiers
    )
end
return ____exports
