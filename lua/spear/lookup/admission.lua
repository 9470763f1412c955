local ____lualib = require("spear.lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____text = require("spear.base.text")
local matches = ____text.matches
local ____kinds = require("spear.naming.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local comparable = ____paths.comparable
local dirname = ____paths.dirname
local stemOf = ____paths.stemOf
local function identityOnDisk(path, ____bindingPattern0)
    local project
    project = ____bindingPattern0.project
    local ____comparable_2 = comparable
    local ____opt_0 = project.disk:folder(dirname(path))
    return ____comparable_2(____opt_0 and ____opt_0:identityOf(basename(path)) or path)
end
local function isTestOfTest(____bindingPattern0, ____bindingPattern1)
    local exists
    local from
    local context
    local filename
    filename = ____bindingPattern0.filename
    context = ____bindingPattern0.context
    from = ____bindingPattern0.from
    exists = ____bindingPattern0.exists
    local project
    local file
    file = ____bindingPattern1.file
    project = ____bindingPattern1.project
    if exists or project:profileOf(file).mark == nil then
        return false
    end
    if kindOfContext(context) == "test" then
        return kindOfContext(from or "source") == "source"
    end
    local stem, longer = stemOf(file), stemOf(filename)
    local at = (string.find(longer, stem, nil, true) or 0) - 1
    local added = at < 0 and "" or string.lower(__TS__StringSlice(longer, 0, at) .. __TS__StringSlice(longer, at + #stem))
    return matches(added, "test") or matches(added, "spec")
end
local function vetoOf(candidate, own, origin)
    if candidate.authority == "pin" then
        return nil
    end
    if candidate.identity == own and candidate.line == nil then
        return {sign = "itself"}
    end
    if origin.project:isExcluded(candidate.filename) then
        return {sign = "excluded", detail = "the configuration"}
    end
    return isTestOfTest(candidate, origin) and ({sign = "testOfTest"}) or nil
end
function ____exports.admit(found, origin)
    local own = identityOnDisk(origin.file, origin)
    for ____, candidate in ipairs(found) do
        if not candidate.exists then
            candidate.exists = origin.project:isOutsideCheckout(candidate.filename)
        end
        if candidate.authority == nil then
            candidate.authority = "inferred"
        end
        if candidate.kind == nil then
            candidate.kind = kindOfContext(candidate.context) or origin.project:profileOf(candidate.filename).kind
        end
        candidate.identity = identityOnDisk(candidate.filename, origin)
        local veto = vetoOf(candidate, own, origin)
        if veto ~= nil then
            local ____candidate_evidence_3 = candidate.evidence
            ____candidate_evidence_3[#____candidate_evidence_3 + 1] = veto
        end
    end
    return found
end
return ____exports
