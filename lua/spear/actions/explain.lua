local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local ____choice = require("spear.lookup.choice")
local clearBest = ____choice.clearBest
local ____gathering = require("spear.lookup.gathering")
local gather = ____gathering.gather
local ____matches = require("spear.lookup.matches")
local matchesAmong = ____matches.matchesAmong
local originOf = ____matches.originOf
local ____lists = require("spear.ui.lists")
local showReport = ____lists.showReport
local ____partner = require("spear.actions.partner")
local partnerOf = ____partner.partnerOf
local function section(title, entries)
    return {
        "",
        title,
        unpack(__TS__ArrayMap(
            #entries == 0 and ({"none"}) or entries,
            function(____, entry) return "  " .. entry end
        ))
    }
end
local function verdictOn(candidate, matches, best)
    if candidate == best then
        return "chosen"
    end
    if candidate.rejection ~= nil then
        return "dropped: " .. candidate.rejection
    end
    if not __TS__ArrayIncludes(matches, candidate) then
        return candidate.exists and "not listed: it is of another context" or "not listed: it does not exist"
    end
    if candidate.doubt ~= nil then
        return "listed, but " .. candidate.doubt
    end
    if best == nil then
        return "listed"
    end
    return "listed, but " .. (not candidate.exists and best.exists and "it does not exist" or "the chosen file is nearer kin, or from an earlier rule")
end
local function outcomeOf(origin, request, matches, best)
    local ____origin_0 = origin
    local project = ____origin_0.project
    local ____temp_1
    if request.context == nil then
        ____temp_1 = partnerOf(0)
    else
        ____temp_1 = nil
    end
    local partner = ____temp_1
    if partner ~= nil then
        return ("goes to " .. project:relative(partner)) .. ", which this buffer remembers"
    end
    if best ~= nil then
        return ("goes to " .. project:relative(best.filename)) .. (best.exists and "" or " (new)")
    end
    return #matches == 0 and "finds nothing" or "asks"
end
function ____exports.explain(context, modifiers)
    local origin = originOf(currentFile())
    local project = origin.project
    local file = origin.file
    local request = {context = context, purpose = "jump"}
    local findings = gather(origin, request)
    local matches = matchesAmong(findings, request, origin)
    local best = clearBest(matches, origin)
    local listing = project.listed[project.root]
    local ____array_2 = __TS__SparseArrayNew(unpack(matches))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(__TS__ArrayFilter(
            findings.candidates,
            function(____, candidate) return not __TS__ArrayIncludes(matches, candidate) end
        ))
    )
    local weighed = {__TS__SparseArraySpread(____array_2)}
    local ____showReport_4 = showReport
    local ____array_3 = __TS__SparseArrayNew(
        ((":Other" .. (context == nil and "" or " " .. context)) .. " ") .. outcomeOf(origin, request, matches, best),
        "",
        ((("File     " .. project:relative(file)) .. " (") .. project:profileOf(file).kind) .. ")",
        "Root     " .. project.root,
        "Listing  " .. (listing == nil and "not needed" or (tostring(listing.catalog.size) .. " files, by ") .. listing.tool),
        unpack(section(
            "Rules tried",
            __TS__ArrayMap(
                findings.attempts,
                function(____, ____bindingPattern0)
                    local outcome
                    local name
                    name = ____bindingPattern0.name
                    outcome = ____bindingPattern0.outcome
                    return (name .. ": ") .. outcome
                end
            )
        ))
    )
    __TS__SparseArrayPush(
        ____array_3,
        unpack(section(
            "Candidates",
            __TS__ArrayFlatMap(
                weighed,
                function(____, candidate) return {
                    (((project:relative(candidate.filename) .. " (") .. (candidate.context or "no context")) .. (candidate.exists and "" or ", new")) .. ")",
                    "    " .. candidate.reason,
                    "    " .. verdictOn(candidate, matches, best)
                } end
            )
        ))
    )
    ____showReport_4(
        {__TS__SparseArraySpread(____array_3)},
        modifiers
    )
end
return ____exports
