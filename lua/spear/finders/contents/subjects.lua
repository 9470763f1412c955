local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lists = require("spear.base.lists")
local setOf = ____lists.setOf
local ____text = require("spear.base.text")
local matches = ____text.matches
local ____standing = require("spear.inference.standing")
local isHelper = ____standing.isHelper
local ____layout = require("spear.naming.layout")
local DATA_EXTENSIONS = ____layout.DATA_EXTENSIONS
local ____texts = require("spear.project.texts")
local currentText = ____texts.currentText
local ____candidate = require("spear.ranking.candidate")
local bears = ____candidate.bears
local total = ____candidate.total
local ____roster = require("spear.reading.roster")
local rosterFor = ____roster.rosterFor
local ____weighing = require("spear.finders.contents.weighing")
local weighSubjects = ____weighing.weighSubjects
local OF_PLACE = {"sharedFolders", "samePackage", "handler"}
local WORTH_LISTING, WORTH_JUMPING = 1, 3.5
local MOST_LISTED, FARTHEST_BEHIND = 5, 6
local function supportBy(____bindingPattern0, counts)
    local evidence
    evidence = ____bindingPattern0.evidence
    return total(
        __TS__ArrayFilter(
            evidence,
            function(____, ____bindingPattern0)
                local sign
                sign = ____bindingPattern0.sign
                return counts(sign)
            end
        ),
        "support"
    ) or 0
end
local function substanceOf(subject)
    return supportBy(
        subject,
        function(sign) return not __TS__ArrayIncludes(OF_PLACE, sign) end
    )
end
local TIES = setOf({
    "declared",
    "importsIt",
    "callsIt",
    "rareWords",
    "rareStrings",
    "namesake",
    "requestedName",
    "requestedAction"
})
local function doubtOf(best)
    if substanceOf(best) < WORTH_JUMPING then
        return "faint"
    end
    return supportBy(
        best,
        function(sign) return TIES[sign] ~= nil end
    ) < WORTH_LISTING and "onlyWords" or nil
end
function ____exports.subjectsOf(test, project, mayBeFar)
    local function worthListing(isFar)
        return __TS__ArrayFilter(
            weighSubjects(test, project, isFar),
            function(____, each) return substanceOf(each) >= WORTH_LISTING end
        )
    end
    local function isTraced(best)
        return best ~= nil and doubtOf(best) ~= "faint" and (bears(best, "callsIt") or bears(best, "handler"))
    end
    local near = worthListing(false)
    local subjects = mayBeFar and not isTraced(near[1]) and worthListing(true) or near
    local best = unpack(subjects, 1, 1)
    if best == nil then
        return {}
    end
    local listed = __TS__ArrayFilter(
        __TS__ArraySlice(subjects, 0, MOST_LISTED),
        function(____, ____bindingPattern0)
            local support
            support = ____bindingPattern0.support
            return support > best.support - FARTHEST_BEHIND
        end
    )
    local sign = doubtOf(best)
    if sign ~= nil then
        for ____, ____value in ipairs(listed) do
            local evidence = ____value.evidence
            evidence[#evidence + 1] = {sign = sign}
        end
    end
    return listed
end
function ____exports.holdsTests(____bindingPattern0)
    local reading
    local profile
    profile = ____bindingPattern0.profile
    reading = ____bindingPattern0.reading
    if reading:isBlank() or isHelper(profile) then
        return false
    end
    local ____reading_syntax_0 = reading.syntax
    local functions = ____reading_syntax_0.functions
    local signatures = ____reading_syntax_0.signatures
    local isMarked = profile.mark ~= nil and not profile.hasRareMark
    return isMarked or functions == nil and not signatures or __TS__ArraySome(
        reading:definitions(),
        function(____, ____bindingPattern0)
            local isTest
            isTest = ____bindingPattern0.isTest
            return isTest == true
        end
    )
end
____exports.findSubjects = function(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local profile = project:profileOf(file)
    if not matches(
        currentText(file),
        "%S"
    ) or isHelper(profile) or DATA_EXTENSIONS[profile.extension] ~= nil then
        return {}
    end
    rosterFor(
        profile,
        project:survey()
    )
    if not ____exports.holdsTests({
        profile = profile,
        reading = project:reader():need(file)
    }) then
        return {}
    end
    return __TS__ArrayMap(
        ____exports.subjectsOf(profile, project, true),
        function(____, ____bindingPattern0)
            local evidence
            local path
            path = ____bindingPattern0.profile.path
            evidence = ____bindingPattern0.evidence
            return {
                filename = project:absolute(path),
                exists = true,
                context = "source",
                evidence = evidence
            }
        end
    )
end
return ____exports
