if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local ____index = require("spear.lookup.index")
local lookUp = ____index.lookUp
local originOf = ____index.originOf
local queryOf = ____index.queryOf
local ____candidate = require("spear.ranking.candidate")
local inWords = ____candidate.inWords
local withEffect = ____candidate.withEffect
local ____decide = require("spear.ranking.decide")
local identityOf = ____decide.identityOf
local ____lists = require("spear.ui.lists")
local showReport = ____lists.showReport
local ____opening = require("spear.ui.opening")
local HERE = ____opening.HERE
local ____cases = require("spear.util.cases")
local capitalize = ____cases.capitalize
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local unique = ____lists.unique
local ____text = require("spear.util.text")
local counted = ____text.counted
local matches = ____text.matches
local ____visit = require("spear.commands.visit")
local visit = ____visit.visit
local function sentence(clause)
    return (matches(clause, "^%l+[%./_%[]") and clause or capitalize(clause)) .. "."
end
local function section(title, lines)
    return #lines == 0 and ({}) or __TS__ArrayConcat({{text = ""}}, {{text = title, colour = {title, "SpearHeading"}}}, lines)
end
local function placeOf(____bindingPattern0, ____bindingPattern1)
    local line
    local filename
    filename = ____bindingPattern0.filename
    line = ____bindingPattern0.line
    local project
    project = ____bindingPattern1.project
    return project:relative(filename) .. (line == nil and "" or ":" .. tostring(line))
end
local function entry(candidate, query, verdict)
    local ____candidate_0 = candidate
    local context = ____candidate_0.context
    local symbol = ____candidate_0.symbol
    local exists = ____candidate_0.exists
    local evidence = ____candidate_0.evidence
    local place = placeOf(candidate, query)
    local function open()
        return visit(candidate, query, HERE)
    end
    local told = unique(__TS__ArrayMap(
        evidence,
        function(____, each) return inWords(each) end
    ))
    local facts = __TS__ArrayMap(
        __TS__ArrayFilter(
            told,
            function(____, clause)
                local ____opt_1 = verdict
                return (____opt_1 and __TS__StringEndsWith(verdict, clause)) ~= true
            end
        ),
        function(____, clause) return sentence(clause) end
    )
    local sort = symbol or context or query.project:profileOf(candidate.filename).kind
    local lines = {{text = (((("  " .. place) .. " (") .. sort) .. (exists and "" or ", new")) .. ")", colour = {place, "SpearFile"}, open = open}}
    if verdict ~= nil then
        lines[#lines + 1] = {text = ("    " .. verdict) .. ".", open = open}
    end
    if #facts > 0 then
        lines[#lines + 1] = {
            text = "    " .. table.concat(facts, " "),
            colour = {
                table.concat(facts, " "),
                "SpearReason"
            },
            open = open
        }
    end
    return lines
end
local function doubtAbout(file)
    local ____file_isSure_3
    if file.isSure then
        ____file_isSure_3 = nil
    else
        ____file_isSure_3 = withEffect(file, "doubt") or withEffect(file, "unsure")
    end
    local doubt = ____file_isSure_3
    return doubt and inWords(doubt)
end
local function whyNotChosen(file, ____bindingPattern0)
    local winner
    winner = ____bindingPattern0.winner
    if file == winner then
        return nil
    end
    local doubt = doubtAbout(file)
    if doubt ~= nil then
        return "It is in doubt because " .. doubt
    end
    local ____temp_4
    if file.lostAt == nil then
        ____temp_4 = nil
    else
        ____temp_4 = "It lost because " .. file.lostAt.says
    end
    return ____temp_4
end
local function whyUnlisted(candidate, ____bindingPattern0)
    local hidesMissing
    hidesMissing = ____bindingPattern0.hidesMissing
    local cause = withEffect(candidate, "veto") or withEffect(candidate, "aside")
    local otherwise = not candidate.exists and hidesMissing == true and "it does not exist" or "it is not the sort that was asked for"
    return "It is left out because " .. (cause == nil and otherwise or inWords(cause))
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
    local place = placeOf(winner, query)
    return {
        text = ((command .. " goes to ") .. place) .. (winner.exists and "" or " (new)"),
        colour = {place, "SpearFile"},
        open = function() return visit(winner, query, HERE) end
    }
end
local function whyThisOutcome(____bindingPattern0)
    local objection
    local leaders
    local ranked
    local winner
    winner = ____bindingPattern0.winner
    ranked = ____bindingPattern0.ranked
    leaders = ____bindingPattern0.leaders
    objection = ____bindingPattern0.objection
    local best, second = unpack(ranked, 1, 2)
    if best == nil then
        return objection == nil and "No file fits." or ("No file fits, and no new one is offered: " .. objection) .. "."
    end
    if winner ~= nil then
        return second == nil and "It is the only file that fits." or ("It is the best of " .. tostring(#ranked)) .. " files that fit."
    end
    local ____opt_5 = leaders[1]
    if (____opt_5 and ____opt_5.isSure) == false then
        return "No file is sure enough to be opened without asking."
    end
    if #leaders > 1 then
        return tostring(#leaders) .. " files fit equally well."
    end
    return "Several files fit, and the option pick = \"multiple\" asks whenever they do."
end
local function workDone(____bindingPattern0)
    local notes
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    notes = ____bindingPattern0.notes
    local listing = project.listed[project.root]
    local read = project:filesRead()
    local listed = (listing and listing.tool) == nil and "The project's files could not all be listed." or ((("The project has " .. counted(listing.catalog.size, "file")) .. ", as listed by ") .. listing.tool) .. "."
    return __TS__ArrayConcat(
        {((("It takes " .. project:relative(file)) .. " for a ") .. project:profileOf(file).kind) .. " file."},
        {("The project's root is " .. project.root) .. "."},
        {listing == nil and "The project's files did not need to be listed." or listed},
        read == 0 and ({}) or ({("It read " .. counted(read, "file")) .. "."}),
        notes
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
    local shown = setOf(__TS__ArrayMap(
        ranked,
        function(____, each) return identityOf(each) end
    ))
    local unlisted = __TS__ArrayFilter(
        candidates,
        function(____, each)
            local isNew = not (shown[identityOf(each)] ~= nil)
            shown[identityOf(each)] = true
            return isNew
        end
    )
    local keys = "Enter opens a row's file, and q closes this report."
    showReport(
        "spear://explain",
        __TS__ArrayConcat(
            {headline(decision, query)},
            {{text = whyThisOutcome(decision)}},
            section(
                "Listed",
                __TS__ArrayFlatMap(
                    ranked,
                    function(____, each) return entry(
                        each,
                        query,
                        whyNotChosen(each, decision)
                    ) end
                )
            ),
            section(
                "Not listed",
                __TS__ArrayFlatMap(
                    unlisted,
                    function(____, each) return entry(
                        each,
                        query,
                        whyUnlisted(each, query)
                    ) end
                )
            ),
            section(
                "How spear searched",
                __TS__ArrayMap(
                    workDone(query),
                    function(____, text) return {text = "  " .. text} end
                )
            ),
            {{text = ""}},
            {{text = keys, colour = {keys, "SpearReason"}}}
        ),
        modifiers
    )
end
return ____exports
