if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local listHas = ____index.listHas
local ____target = require("spear.references.target")
local spellingsOf = ____target.spellingsOf
local ____bytes = require("spear.util.bytes")
local lineStarts = ____bytes.lineStarts
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local extensionOf = ____paths.extensionOf
local rootName = ____paths.rootName
local ____text = require("spear.util.text")
local escapePattern = ____text.escapePattern
local matches = ____text.matches
local NON_ASCII_BYTES = ____text.NON_ASCII_BYTES
local replace = ____text.replace
local WORD = ____text.WORD
local ____names = require("spear.rename.names")
local newTypeName = ____names.newTypeName
local function isIdentifier(name, ____bindingPattern0)
    local profile
    profile = ____bindingPattern0.profile
    local ____matches_result_3 = matches(name, ((("^[%a_$" .. NON_ASCII_BYTES) .. "][") .. WORD) .. "$]*$")
    if ____matches_result_3 then
        local ____listHas_2 = listHas
        local ____opt_0 = profile.language.code
        ____matches_result_3 = not ____listHas_2(____opt_0 and ____opt_0.keywords, name)
    end
    return ____matches_result_3
end
local function refuseName(name, cause)
    return fail(((("nothing renamed: " .. cause) .. " cannot use the name \"") .. name) .. "\"; choose another")
end
local function withAlias(____bindingPattern0, fresh)
    local form
    local file
    local column
    local line
    local after
    local before
    local name
    name = ____bindingPattern0.name
    before = ____bindingPattern0.before
    after = ____bindingPattern0.after
    line = ____bindingPattern0.line
    column = ____bindingPattern0.column
    file = ____bindingPattern0.file
    form = ____bindingPattern0.form
    local plain = {line = line, column = column, length = #name, text = fresh}
    local ____temp_6
    if form == "import" then
        local ____opt_4 = languageOf(file).imports
        ____temp_6 = ____opt_4 and ____opt_4.aliasOffset
    else
        ____temp_6 = nil
    end
    local aliasOffset = ____temp_6
    local function aliasFor(spelling)
        return " as " .. replace(
            rootName(spelling),
            "^_(.*)",
            languageOf(file).isMarkup and "%1" or "%0"
        )
    end
    if aliasOffset == nil or aliasFor(name) == aliasFor(fresh) then
        return plain
    end
    local gap, rest = string.match(
        after,
        ("^(%S*)" .. escapePattern(aliasFor(fresh))) .. "(.*)"
    )
    if gap == nil then
        gap = ""
    end
    if rest == nil then
        rest = ""
    end
    local hasNewAlias = __TS__StringStartsWith(
        after,
        gap .. aliasFor(fresh)
    ) and not matches(rest, ("^[" .. WORD) .. "%-]")
    if hasNewAlias and aliasOffset(before, gap .. rest) ~= nil then
        return __TS__ObjectAssign({}, plain, {length = #name + #after - #rest, text = fresh .. gap})
    end
    local offset = aliasOffset(before, after)
    if offset == nil then
        return plain
    end
    return __TS__ObjectAssign(
        {},
        plain,
        {
            length = #name + offset,
            text = (fresh .. __TS__StringSlice(after, 0, offset)) .. aliasFor(name)
        }
    )
end
function ____exports.outcomeOf(reference, target, tree, project)
    local ____reference_7 = reference
    local name = ____reference_7.name
    local form = ____reference_7.form
    local isExact = ____reference_7.isExact
    local wouldResolve = ____reference_7.wouldResolve
    local alternatives = ____reference_7.alternatives
    local after = ____reference_7.after
    local region = ____reference_7.region
    local spellings = spellingsOf(project.profiler:identify(target.to))
    local sameForm = form == "name" and newTypeName(name, {from = target.path, to = target.to}) or spellings[__TS__ArrayIndexOf(target.spellings, name) + 1]
    if wouldResolve == nil or not isExact then
        return sameForm == name and "unchanged" or "list"
    end
    if wouldResolve(name, target.to, tree) then
        return "unchanged"
    end
    if name == "" or __TS__ArraySome(
        alternatives,
        function(____, path) return not __TS__ArrayIncludes(tree.removed, path) end
    ) then
        return "list"
    end
    local ____opt_12 = target.profile.language.imports
    local ____opt_8 = ____opt_12 and ____opt_12.afterUnboundName
    if ____opt_8 ~= nil then
        local ____opt_9 = target.profile.language.imports
        ____opt_8 = __TS__ArraySome(
            ____opt_9 and ____opt_9.afterUnboundName,
            function(____, pattern) return matches(after, pattern) end
        )
    end
    local isUnbound = ____opt_8
    if form == "name" and isUnbound ~= true then
        return "list"
    end
    local choices = __TS__ArrayConcat(
        asList(sameForm),
        __TS__ArrayReverse(__TS__ArraySlice(spellings, 0, 2))
    )
    local fresh = __TS__ArrayFind(
        choices,
        function(____, each) return wouldResolve(each, target.to, tree) end
    )
    local isBare = region == "code" and (form == "import" or form == "name" or __TS__StringEndsWith(reference.qualifier, "."))
    if isBare and not isIdentifier(sameForm or "", target) then
        refuseName(
            sameForm or "",
            "the import in " .. basename(reference.file)
        )
    end
    if fresh ~= nil then
        return withAlias(reference, fresh)
    end
    local keepsExtension = extensionOf(target.path) == extensionOf(target.to)
    local ____temp_14
    if form == "import" and keepsExtension then
        ____temp_14 = refuseName(
            sameForm or "",
            "the import in " .. basename(reference.file)
        )
    else
        ____temp_14 = "list"
    end
    return ____temp_14
end
function ____exports.checkTypeName(target)
    local ____target_15 = target
    local typeName = ____target_15.typeName
    local path = ____target_15.path
    local to = ____target_15.to
    local profile = ____target_15.profile
    if typeName == nil or not isIdentifier(typeName, target) or profile.kind == "test" then
        return
    end
    local fresh = newTypeName(typeName, {from = path, to = to})
    if not isIdentifier(fresh, target) then
        refuseName(fresh, typeName)
    end
end
function ____exports.withReplacements(text, replacements)
    local ____lineStarts_result_16 = lineStarts(text)
    local starts = ____lineStarts_result_16.starts
    local pieces = {}
    local copied = 1
    for ____, ____value in ipairs(replacements) do
        local line = ____value.line
        local column = ____value.column
        local length = ____value.length
        local fresh = ____value.text
        do
            local __continue23
            repeat
                local start = starts[line] + column
                if start < copied then
                    __continue23 = true
                    break
                end
                __TS__ArrayPush(
                    pieces,
                    string.sub(text, copied, start - 1),
                    fresh
                )
                copied = start + length
                __continue23 = true
            until true
            if not __continue23 then
                break
            end
        end
    end
    return table.concat(pieces, "") .. string.sub(text, copied)
end
return ____exports
