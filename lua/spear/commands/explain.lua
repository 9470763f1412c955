if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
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
local ____signs = require("spear.ranking.signs")
local SIGNS = ____signs.SIGNS
local ____lists = require("spear.ui.lists")
local showReport = ____lists.showReport
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____text = require("spear.util.text")
local counted = ____text.counted
local function section(title, entries)
    return #entries == 0 and ({}) or ({
        "",
        title,
        unpack(__TS__ArrayMap(
            entries,
            function(____, entry) return "  " .. entry end
        ))
    })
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
local function isSlight(____bindingPattern0)
    local amount
    local sign
    sign = ____bindingPattern0.sign
    amount = ____bindingPattern0.amount
    if amount == nil then
        amount = 1
    end
    return math.abs((SIGNS[sign].support or 1) * amount) < 0.3 and SIGNS[sign].support ~= nil
end
local function entry(candidate, verdict, query)
    local ____candidate_0 = candidate
    local context = ____candidate_0.context
    if context == nil then
        context = "no context"
    end
    local symbol = ____candidate_0.symbol
    local exists = ____candidate_0.exists
    local evidence = ____candidate_0.evidence
    local told = __TS__ArrayFilter(
        evidence,
        function(____, each) return not __TS__StringEndsWith(
            verdict,
            inWords(each)
        ) and not isSlight(each) end
    )
    local ____array_1 = __TS__SparseArrayNew(
        (((placeOf(candidate, query) .. " (") .. (symbol or context)) .. (exists and "" or ", new")) .. ")",
        unpack(#told == 0 and ({}) or ({"    " .. table.concat(
            unique(__TS__ArrayMap(
                told,
                function(____, each) return inWords(each) end
            )),
            ", "
        )}))
    )
    __TS__SparseArrayPush(____array_1, "    " .. verdict)
    return {__TS__SparseArraySpread(____array_1)}
end
local function verdictOn(file, ____bindingPattern0)
    local winner
    winner = ____bindingPattern0.winner
    if file == winner then
        return "chosen"
    end
    local ____file_isSure_2
    if file.isSure then
        ____file_isSure_2 = nil
    else
        ____file_isSure_2 = withEffect(file, "doubt") or withEffect(file, "unsure")
    end
    local doubt = ____file_isSure_2
    local ____temp_5
    if doubt == nil then
        local ____opt_3 = file.lostAt
        ____temp_5 = ____opt_3 and ____opt_3.says
    else
        ____temp_5 = inWords(doubt)
    end
    local reason = ____temp_5
    return reason == nil and "listed" or "listed, but " .. reason
end
local function whyUnlisted(candidate, ____bindingPattern0)
    local hidesMissing
    hidesMissing = ____bindingPattern0.hidesMissing
    local cause = withEffect(candidate, "veto") or withEffect(candidate, "aside")
    if cause ~= nil then
        return "dropped: " .. inWords(cause)
    end
    return "dropped: " .. (not candidate.exists and hidesMissing == true and "it does not exist" or "it is of another context")
end
local function outcomeOf(____bindingPattern0, query)
    local ranked
    local winner
    winner = ____bindingPattern0.winner
    ranked = ____bindingPattern0.ranked
    if winner ~= nil then
        return ("goes to " .. placeOf(winner, query)) .. (winner.exists and "" or " (new)")
    end
    return #ranked == 0 and "finds nothing" or "asks"
end
local function settledBy(____bindingPattern0)
    local decidedBy
    local leaders
    local ranked
    local winner
    winner = ____bindingPattern0.winner
    ranked = ____bindingPattern0.ranked
    leaders = ____bindingPattern0.leaders
    decidedBy = ____bindingPattern0.decidedBy
    if winner ~= nil then
        return decidedBy == nil and "there is no other" or ("the step \"" .. decidedBy.name) .. "\""
    end
    if #ranked == 0 then
        return "nothing was found"
    end
    local ____opt_6 = leaders[1]
    if (____opt_6 and ____opt_6.isSure) == false then
        return "nothing: every file is in doubt"
    end
    return #leaders > 1 and ("nothing: " .. tostring(#leaders)) .. " files fit alike" or "pick = \"multiple\""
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
    local project = query.project
    local file = query.file
    local context = query.context
    local line = query.line
    local decision = lookUp(query)
    local listing = project.listed[project.root]
    local ____project_8 = project
    local reading = ____project_8.reading
    local unlisted = __TS__ArrayFilter(
        decision.candidates,
        function(____, each) return not __TS__ArraySome(
            decision.ranked,
            function(____, one) return identityOf(one) == identityOf(each) end
        ) end
    )
    local ____showReport_10 = showReport
    local ____array_9 = __TS__SparseArrayNew(
        ((((":" .. tostring(line or "")) .. "Other") .. (context == nil and "" or " " .. context)) .. " ") .. outcomeOf(decision, query),
        "",
        "Settled  " .. settledBy(decision),
        ((("File     " .. project:relative(file)) .. " (") .. project:profileOf(file).kind) .. ")",
        "Root     " .. project.root,
        "Listing  " .. (listing == nil and "not needed" or (tostring(listing.catalog.size) .. " files, by ") .. (listing.tool or "none")),
        unpack(reading == nil and ({}) or ({"Read     " .. counted(
            #__TS__ObjectKeys(reading.seen),
            "file"
        )}))
    )
    __TS__SparseArrayPush(
        ____array_9,
        unpack(section("Tried", query.notes))
    )
    __TS__SparseArrayPush(
        ____array_9,
        unpack(section(
            "Listed",
            __TS__ArrayFlatMap(
                decision.ranked,
                function(____, each) return entry(
                    each,
                    verdictOn(each, decision),
                    query
                ) end
            )
        ))
    )
    __TS__SparseArrayPush(
        ____array_9,
        unpack(section(
            "Not listed",
            __TS__ArrayFlatMap(
                unlisted,
                function(____, each) return entry(
                    each,
                    whyUnlisted(each, query),
                    query
                ) end
            )
        ))
    )
    ____showReport_10(
        {__TS__SparseArraySpread(____array_9)},
        modifiers
    )
end
return ____exports
