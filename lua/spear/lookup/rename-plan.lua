if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____finder = require("spear.finders.finder")
local isOnlyKin = ____finder.isOnlyKin
local isPlainNamesake = ____finder.isPlainNamesake
local isSureFile = ____finder.isSureFile
local ____candidate = require("spear.ranking.candidate")
local hasSign = ____candidate.hasSign
local ____cases = require("spear.util.cases")
local camel = ____cases.camel
local kebab = ____cases.kebab
local pascal = ____cases.pascal
local snake = ____cases.snake
local squash = ____cases.squash
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local preferring = ____lists.preferring
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
local rootName = ____paths.rootName
local ____text = require("spear.util.text")
local matches = ____text.matches
local OTHER_SCRIPTS = ____text.OTHER_SCRIPTS
local withoutPrefix = ____text.withoutPrefix
local withoutSuffix = ____text.withoutSuffix
local ____index = require("spear.lookup.index")
local gather = ____index.gather
local lookUp = ____index.lookUp
local originOf = ____index.originOf
local queryOf = ____index.queryOf
local CASES = {
    kebab,
    snake,
    camel,
    pascal,
    squash,
    function(name) return string.upper(snake(name)) end
}
local function winnerFrom(file, context)
    local ____lookUp_result_0 = lookUp(__TS__ObjectAssign(
        {},
        queryOf(
            originOf(file),
            {context = context, purpose = "jump"}
        ),
        {alwaysAsks = false}
    ))
    local winner = ____lookUp_result_0.winner
    return (winner and winner.exists) == true and winner or nil
end
local function sureRelatives(file, context)
    return __TS__ArrayFilter(
        gather(queryOf(
            originOf(file),
            {context = context, purpose = "list"}
        )).ranked,
        function(____, each) return isSureFile(each) end
    )
end
local function filesToRename(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local function nameOf(path)
        return squash(rootName(project:profileOf(path).base))
    end
    local function isNamesake(each)
        return isPlainNamesake(each) or nameOf(each.filename) == nameOf(file)
    end
    local function leadsTo(context)
        local ____temp_3
        if project:profileOf(file).kind == "source" then
            ____temp_3 = nil
        else
            ____temp_3 = winnerFrom(file, context)
        end
        local winner = ____temp_3
        return winner ~= nil and isNamesake(winner) and not isOnlyKin(winner) and winner.filename or nil
    end
    local main = leadsTo("source") or leadsTo("header") or file
    local ____temp_4 = project:profileOf(main)
    local kind = ____temp_4.kind
    local partners = __TS__ArrayFilter(
        sureRelatives(main),
        function(____, each)
            local ____temp_7 = each.kind ~= "source" and isNamesake(each)
            if ____temp_7 then
                local ____opt_5 = winnerFrom(each.filename, kind)
                ____temp_7 = (____opt_5 and ____opt_5.filename) == main
            end
            return ____temp_7
        end
    )
    local files = unique(__TS__ArrayConcat(
        {file},
        {main},
        __TS__ArrayMap(
            partners,
            function(____, ____bindingPattern0)
                local filename
                filename = ____bindingPattern0.filename
                return filename
            end
        )
    ))
    local snapshots = __TS__ArrayFlatMap(
        files,
        function(____, each) return __TS__ArrayFilter(
            sureRelatives(each, "snapshot"),
            function(____, one) return hasSign(one, "namedAfterIt") end
        ) end
    )
    return unique(__TS__ArrayConcat(
        files,
        __TS__ArrayMap(
            snapshots,
            function(____, ____bindingPattern0)
                local filename
                filename = ____bindingPattern0.filename
                return filename
            end
        )
    ))
end
local function spanOf(name, text)
    if text == name then
        return {0, #text}
    end
    local function isInWord(at)
        return matches(
            __TS__StringCharAt(text, at),
            ("[%w" .. OTHER_SCRIPTS) .. "]"
        )
    end
    local function isHump(at)
        return matches(
            __TS__StringSlice(text, at - 1, at + 1),
            "^[%l%d]%u"
        ) or matches(
            __TS__StringSlice(text, at - 1, at + 2),
            "^%u%u%l"
        )
    end
    local edges = {}
    for at = 0, #text do
        if at == 0 or isInWord(at - 1) ~= isInWord(at) or isHump(at) then
            edges[#edges + 1] = at
        end
    end
    local spans = __TS__ArrayFlatMap(
        edges,
        function(____, from) return __TS__ArrayMap(
            __TS__ArrayFilter(
                edges,
                function(____, to) return to > from and isInWord(from) and isInWord(to - 1) end
            ),
            function(____, to) return {from, to} end
        ) end
    )
    return table.remove(__TS__ArrayFilter(
        spans,
        function(____, ____bindingPattern0)
            local to
            local from
            from = ____bindingPattern0[1]
            to = ____bindingPattern0[2]
            return squash(__TS__StringSlice(text, from, to)) == squash(name)
        end
    ))
end
local function respelt(____bindingPattern0, spelling, ____bindingPattern1)
    local newName
    local oldName
    oldName = ____bindingPattern0.oldName
    newName = ____bindingPattern0.newName
    local project
    local file
    file = ____bindingPattern1.file
    project = ____bindingPattern1.project
    if spelling == oldName then
        return newName
    end
    local fitting = preferring(
        __TS__ArrayFilter(
            CASES,
            function(____, change) return change(spelling) == spelling end
        ),
        function(change) return change(oldName) == spelling end
    )
    local neighbours = __TS__ArrayMap(
        project.disk:files(dirname(file)),
        function(____, name) return rootName(name) end
    )
    local likeliest = unpack(
        sortedBy(
            fitting,
            function(change) return -#__TS__ArrayFilter(
                neighbours,
                function(____, name) return change(name) == name end
            ) end
        ),
        1,
        1
    )
    return likeliest and likeliest(newName) or newName
end
local function renamingOf(____bindingPattern0, typed)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local ____temp_10 = project:profileOf(file)
    local base = ____temp_10.base
    local mark = ____temp_10.mark
    local ending = ____temp_10.ending
    local extension = ____temp_10.extension
    local bare = withoutSuffix(typed, "." .. ending) or withoutSuffix(typed, "." .. extension) or typed
    local unmarked = withoutSuffix(
        withoutPrefix(bare, mark and mark.before or "") or bare,
        mark and mark.after or ""
    )
    local newName = unmarked or bare
    if base == "" or newName == "" then
        fail(((basename(file) .. " has no name that \"") .. typed) .. "\" could replace")
    end
    return {
        oldName = __TS__StringIncludes(newName, ".") and base or rootName(base),
        newName = newName
    }
end
function ____exports.planRename(origin, typed)
    if matches(typed, "[/\\%c]") or matches(typed, "^%.*$") then
        fail(("rename needs a name with no folder, not \"" .. typed) .. "\"")
    end
    local ____origin_15 = origin
    local project = ____origin_15.project
    local renaming = renamingOf(origin, typed)
    local moves = filterMap(
        filesToRename(origin),
        function(file)
            local ____temp_16 = {
                basename(file),
                project:profileOf(file)
            }
            local name = ____temp_16[1]
            local base = ____temp_16[2].base
            local mark = ____temp_16[2].mark
            local span, offset = spanOf(renaming.oldName, base), #(mark and mark.before or "")
            if span == nil then
                return nil
            end
            local spelling = respelt(
                renaming,
                __TS__StringSlice(base, span[1], span[2]),
                {file = file, project = project}
            )
            return {
                from = file,
                to = join(
                    dirname(file),
                    (__TS__StringSlice(name, 0, offset + span[1]) .. spelling) .. __TS__StringSlice(name, offset + span[2])
                )
            }
        end
    )
    return __TS__ArrayFilter(
        moves,
        function(____, ____bindingPattern0)
            local to
            local from
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            return from ~= to
        end
    )
end
return ____exports
