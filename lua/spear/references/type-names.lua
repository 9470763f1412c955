if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____imports = require("spear.code.imports")
local modulePath = ____imports.modulePath
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local listHas = ____index.listHas
local ____distance = require("spear.names.distance")
local nearestTo = ____distance.nearestTo
local ____keys = require("spear.names.keys")
local keyOf = ____keys.keyOf
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local commonSuffixLength = ____lists.commonSuffixLength
local filterMap = ____lists.filterMap
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local replace = ____text.replace
local ____imports = require("spear.references.imports")
local statementAt = ____imports.statementAt
local verdictOnImport = ____imports.verdictOnImport
local ____mentions = require("spear.references.mentions")
local mentionsOfType = ____mentions.mentionsOfType
local referenceAt = ____mentions.referenceAt
local ____target = require("spear.references.target")
local namespaceIn = ____target.namespaceIn
local USE = {form = "name", isExact = false}
local function qualifiersOf(____bindingPattern0, separator)
    local qualifier
    qualifier = ____bindingPattern0.qualifier
    local path = capture(
        qualifier,
        ("[%w_" .. escapePattern(separator)) .. "]*$"
    ) or ""
    return __TS__StringEndsWith(path, separator) and captureAll(path, "[%w_]+") or ({})
end
local function namesakesOf(____bindingPattern0, ____bindingPattern1)
    local profile
    local path
    path = ____bindingPattern0.path
    profile = ____bindingPattern0.profile
    local project
    project = ____bindingPattern1.project
    local function isModule(other)
        return other ~= path and languageOf(other) == profile.language and basename(modulePath(other)) == stemOf(path)
    end
    return __TS__ArrayFilter(
        project:catalog():keyedNear(
            keyOf(stemOf(path)),
            profile.folder
        ),
        function(____, other) return isModule(other) end
    )
end
local function byAnchoredPath(written, mention, target, referrer)
    local ____referrer_0 = referrer
    local profile = ____referrer_0.profile
    local parsed = ____referrer_0.parsed
    local project = ____referrer_0.project
    local name = table.concat(
        __TS__ArrayConcat(written, {mention.name}, {"Item"}),
        "::"
    )
    local indent = parsed:isInInlineTest(mention.line) and " " or ""
    local imported = {line = 0, name = name, members = {}, statement = ((indent .. "use ") .. name) .. ";"}
    local function means(path)
        return project:resolver():refersTo(imported, profile.path, path) ~= nil
    end
    if means(target.path) then
        return USE
    end
    return __TS__ArraySome(
        namesakesOf(target, referrer),
        function(____, path) return means(path) end
    ) and "elsewhere" or nil
end
local function byQualifier(written, mention, target, referrer)
    local ____temp_1 = target.profile.language.imports or ({})
    local anchors = ____temp_1.anchors
    if anchors ~= nil and (matches(written[#written] or "", "^%u") or matches(mention.after, "^[(!]") or __TS__StringStartsWith(mention.after, "::<")) then
        return "elsewhere"
    end
    local ____temp_2
    if anchors == nil then
        ____temp_2 = nil
    else
        ____temp_2 = byAnchoredPath(written, mention, target, referrer)
    end
    local resolved = ____temp_2
    if resolved ~= nil then
        return resolved
    end
    local names = __TS__ArrayMap(
        __TS__ArrayFilter(
            written,
            function(____, each) return not listHas(anchors, each) end
        ),
        function(____, each) return toKey(each) end
    )
    local shared = commonSuffixLength(
        names,
        __TS__ArrayMap(
            target.namespace or segments(target.profile.folder),
            function(____, each) return toKey(each) end
        )
    )
    local mayHaveVendor = target.namespace == nil and anchors == nil and shared > 0
    local ____temp_3
    if shared >= #names - (mayHaveVendor and 1 or 0) then
        ____temp_3 = USE
    else
        ____temp_3 = "elsewhere"
    end
    return ____temp_3
end
local function looksLikeCode(____bindingPattern0)
    local stringStart
    local region
    local after
    local before
    local name
    name = ____bindingPattern0.name
    before = ____bindingPattern0.before
    after = ____bindingPattern0.after
    region = ____bindingPattern0.region
    stringStart = ____bindingPattern0.stringStart
    if region == "code" or matches(name, "^%u.*%l%u") or __TS__StringStartsWith(after, "::") then
        return true
    end
    if not matches(name, "^%u") then
        return false
    end
    if __TS__StringEndsWith(before, "new ") or matches(after, "^[(<]") or matches(after, "^ \\?%$") or matches(after, "^[#.]%l") then
        return region ~= "text"
    end
    if region == "string" then
        return stringStart == "" and matches(after, "^[\"']") and matches(before, "[cC]lass")
    end
    return region == "comment" and (matches(before, "@%a+[%s{]+%S*$") or matches(before, "[`[<|]$") or __TS__StringEndsWith(before, "cref=\""))
end
local function meansNamesake(namesakes, target, ____bindingPattern0)
    local project
    local parsed
    local profile
    profile = ____bindingPattern0.profile
    parsed = ____bindingPattern0.parsed
    project = ____bindingPattern0.project
    local ____opt_4 = namespaceIn(parsed)
    local own = ____opt_4 and __TS__ArrayJoin(namespaceIn(parsed))
    if own == nil or profile.language.platform ~= target.profile.language.platform then
        return not __TS__ArrayIncludes(
            nearestTo(
                profile.folder,
                __TS__ArrayConcat({target.path}, namesakes)
            ),
            target.path
        )
    end
    local ____opt_6 = target.namespace
    if own == (____opt_6 and __TS__ArrayJoin(target.namespace)) then
        return false
    end
    local importsNamespace = __TS__StringIncludes(
        parsed.text,
        table.concat(target.namespace or ({}), ".") .. ".*"
    ) or __TS__StringIncludes(
        parsed.text,
        ("using " .. table.concat(target.namespace or ({}), ".")) .. ";"
    )
    return not importsNamespace or __TS__ArraySome(
        namesakes,
        function(____, path)
            local ____opt_8 = namespaceIn(project:read(path).parsed)
            return (____opt_8 and __TS__ArrayJoin(namespaceIn(project:read(path).parsed))) == own
        end
    )
end
local function inImport(mention, target, referrer)
    local importWith = statementAt(mention, referrer, true)
    if importWith == nil or mention.region == "string" then
        return nil
    end
    local verdict = verdictOnImport(importWith, mention, target, referrer)
    if type(verdict) == "table" then
        return __TS__ObjectAssign({}, verdict, {form = "name", isExact = verdict.isExact and mention.region == "code"})
    end
    local imported = importWith(mention.name)
    local isItem = mention.qualifier == "" and (imported and imported.name) ~= mention.name
    if not isItem then
        local ____opt_12 = imported
        return (____opt_12 and __TS__StringIncludes(imported and imported.statement, "mod ")) == true and "elsewhere" or nil
    end
    local openLists = __TS__ArraySlice(
        captureAll(
            replace(imported and imported.statement or "", "%b{}", ""),
            "([%w_:]+){"
        ),
        1
    )
    return byQualifier(
        captureAll(
            table.concat(
                __TS__ArrayConcat({imported and imported.name or ""}, openLists),
                " "
            ),
            "[%w_]+"
        ),
        mention,
        target,
        referrer
    )
end
function ____exports.usesOfType(name, target, referrer)
    local ____referrer_20 = referrer
    local profile = ____referrer_20.profile
    local parsed = ____referrer_20.parsed
    local ____target_profile_21 = target.profile
    local language = ____target_profile_21.language
    local ____temp_26
    local ____opt_22 = language.imports
    if (____opt_22 and ____opt_22.anchors) == nil then
        local ____opt_24 = language.namespace
        ____temp_26 = ____opt_24 and ____opt_24.separator or "."
    else
        ____temp_26 = "::"
    end
    local separator = ____temp_26
    local isOwnPlatform = profile.language.platform == language.platform or profile.kind == "template"
    local mentions = __TS__ArrayFilter(
        mentionsOfType(name, parsed),
        function(____, ____bindingPattern0)
            local qualifier
            qualifier = ____bindingPattern0.qualifier
            return not matches(qualifier, "/$")
        end
    )
    local isModule = not matches(name, "^%u")
    local bindings = {}
    local verdicts = __TS__ArrayMap(
        mentions,
        function(____, mention)
            local written = qualifiersOf(mention, separator)
            local isImport = isOwnPlatform and statementAt(mention, referrer, true) ~= nil and not matches(mention.before, "%sas%s+$")
            local ____isImport_27
            if isImport then
                ____isImport_27 = inImport(mention, target, referrer)
            else
                ____isImport_27 = nil
            end
            local ____isImport_27_29 = ____isImport_27
            if ____isImport_27_29 == nil then
                local ____temp_28
                if #written > 0 then
                    ____temp_28 = byQualifier(written, mention, target, referrer)
                else
                    ____temp_28 = nil
                end
                ____isImport_27_29 = ____temp_28
            end
            local verdict = ____isImport_27_29
            local continues = __TS__StringStartsWith(mention.after, separator) and not matches(mention.after, "^::{%s*self")
            local binds = isImport and mention.region == "code" and not continues and not matches(mention.after, "^%s+as%s")
            if binds and verdict ~= nil then
                bindings[verdict == "elsewhere" and "other" or "target"] = true
            end
            if matches(mention.before, "%sas%s+$") and mention.region == "code" and isModule then
                bindings.other = true
            end
            return verdict or false
        end
    )
    local namesakes = __TS__ArrayIncludes(verdicts, false) and namesakesOf(target, referrer) or ({})
    local isOwnFile = profile.path == target.path
    local function meansTarget()
        if bindings.target ~= nil then
            return true
        end
        if bindings.other ~= nil then
            return false
        end
        local ____opt_30 = language.imports
        if (____opt_30 and ____opt_30.anchors) ~= nil then
            return __TS__StringIncludes(parsed.text, "::*") and not __TS__StringIncludes(parsed.text, ("mod " .. name) .. " {") and not isOwnFile and (#namesakes == 0 or not meansNamesake(namesakes, target, referrer))
        end
        if isOwnFile then
            return true
        end
        local ____isOwnPlatform_34 = isOwnPlatform
        if ____isOwnPlatform_34 then
            local ____opt_32 = language.namespace
            ____isOwnPlatform_34 = (____opt_32 and ____opt_32.declaration) ~= nil
        end
        local declaresOne = ____isOwnPlatform_34 and __TS__ArraySome(
            parsed:outline().named(name),
            function(____, ____bindingPattern0)
                local sort
                sort = ____bindingPattern0.sort
                return sort == "type"
            end
        )
        return not declaresOne and (#namesakes == 0 or not meansNamesake(namesakes, target, referrer))
    end
    local isVisible = __TS__ArrayIncludes(verdicts, false) and meansTarget()
    local function isUse(mention)
        if not isOwnPlatform then
            return looksLikeCode(__TS__ObjectAssign({}, mention, {region = "text"})) and not isModule
        end
        if not isModule then
            return looksLikeCode(mention.region == "text" and profile.kind == "template" and matches(mention.after, "^%.%l") and __TS__ObjectAssign({}, mention, {region = "code"}) or mention)
        end
        local isQualifying = matches(mention.after, "^::?[%w_{*]") and not matches(mention.before, "[.:]$")
        return isQualifying or isOwnFile and mention == mentions[1]
    end
    return filterMap(
        __TS__ArrayMap(
            mentions,
            function(____, mention, index)
                local ____mention_36 = mention
                local ____verdicts_index_35 = verdicts[index + 1]
                if ____verdicts_index_35 == nil then
                    ____verdicts_index_35 = false
                end
                return {mention = ____mention_36, known = ____verdicts_index_35}
            end
        ),
        function(____bindingPattern0)
            local known
            local mention
            mention = ____bindingPattern0.mention
            known = ____bindingPattern0.known
            local ____temp_38
            if known == false then
                local ____temp_37
                if isVisible and isUse(mention) then
                    ____temp_37 = USE
                else
                    ____temp_37 = nil
                end
                ____temp_38 = ____temp_37
            else
                ____temp_38 = known
            end
            local verdict = ____temp_38
            local reference = referenceAt(mention, verdict, target, referrer)
            local ____temp_41 = reference ~= nil and known == false and not isOwnFile and not (bindings.target ~= nil)
            if ____temp_41 then
                local ____opt_39 = language.namespace
                ____temp_41 = (____opt_39 and ____opt_39.declaration) == nil
            end
            if ____temp_41 and not isModule then
                reference.alternatives = namesakes
            end
            return reference
        end
    )
end
return ____exports
