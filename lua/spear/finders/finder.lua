--[[ Generated with https://github.com/TypeScriptToLua/TypeScriptToLua ]]
if jit then jit.off(true, true) end
local ____exports = {}
local ____index = require("spear.languages.index")
local newExtension = ____index.newExtension
local ____candidate = require("spear.ranking.candidate")
local hasSignal = ____candidate.hasSignal
local withEffect = ____candidate.withEffect
local ____text = require("spear.util.text")
local countOf = ____text.countOf
function ____exports.describeCount(found)
    return #found == 0 and "nothing" or countOf(#found, "file")
end
function ____exports.toMatch(____bindingPattern0)
    local symbol
    local line
    local exists
    local context
    local filename
    filename = ____bindingPattern0.filename
    context = ____bindingPattern0.context
    exists = ____bindingPattern0.exists
    line = ____bindingPattern0.line
    symbol = ____bindingPattern0.symbol
    return {
        filename = filename,
        context = context,
        exists = exists,
        line = line,
        symbol = symbol
    }
end
function ____exports.partnerKind(____bindingPattern0)
    local extension
    local kind
    kind = ____bindingPattern0.kind
    extension = ____bindingPattern0.extension
    if kind ~= "source" then
        return "source"
    end
    return newExtension("header", extension) == nil and "test" or "header"
end
function ____exports.isExplicitRequest(____bindingPattern0)
    local plan
    local context
    context = ____bindingPattern0.context
    plan = ____bindingPattern0.plan
    return context ~= nil or plan.wantsNewFile
end
function ____exports.isSureFile(____bindingPattern0)
    local isSure
    local exists
    exists = ____bindingPattern0.exists
    isSure = ____bindingPattern0.isSure
    return exists and isSure
end
function ____exports.hasSameName(candidate)
    return hasSignal(candidate, "sameName") or hasSignal(candidate, "foldedName")
end
function ____exports.isListedOnlyOnRequest(file)
    return withEffect(file, "aside") ~= nil and not ____exports.hasSameName(file)
end
function ____exports.hasOnlySimilarName(file)
    return hasSignal(file, "kin") and not ____exports.hasSameName(file)
end
function ____exports.startsAtTest(____bindingPattern0)
    local line
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    line = ____bindingPattern0.line
    local ____temp_0 = project:profileOf(file)
    local kind = ____temp_0.kind
    local language = ____temp_0.language
    local ____temp_3 = kind == "test" or line == nil
    if not ____temp_3 then
        local ____opt_1 = language.code
        ____temp_3 = (____opt_1 and ____opt_1.inlineTests) == nil
    end
    if ____temp_3 then
        return kind == "test"
    end
    return project:parse(file):isInInlineTest(line)
end
return ____exports
