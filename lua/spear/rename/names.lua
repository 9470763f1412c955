if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____index = require("spear.languages.index")
local fileType = ____index.fileType
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____layout = require("spear.languages.layout")
local DATA_EXTENSIONS = ____layout.DATA_EXTENSIONS
local ____role_2Dindex = require("spear.lookup.role-index")
local declaredRoles = ____role_2Dindex.declaredRoles
local ____cases = require("spear.util.cases")
local camel = ____cases.camel
local kebab = ____cases.kebab
local pascal = ____cases.pascal
local snake = ____cases.snake
local toKey = ____cases.toKey
local words = ____cases.words
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local firstResult = ____lists.firstResult
local preferWhere = ____lists.preferWhere
local sortedBy = ____lists.sortedBy
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local join = ____paths.join
local rootName = ____paths.rootName
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local NON_ASCII_BYTES = ____text.NON_ASCII_BYTES
local replace = ____text.replace
local withoutPrefix = ____text.withoutPrefix
local withoutSuffix = ____text.withoutSuffix
local ____files = require("spear.rename.files")
local withoutVariant = ____files.withoutVariant
local CASES = {
    kebab,
    snake,
    camel,
    pascal,
    toKey,
    function(name) return string.upper(snake(name)) end
}
local function splitAroundName(name, text)
    if __TS__StringStartsWith(text .. ".", name .. ".") then
        return {
            before = "",
            name = name,
            after = __TS__StringSlice(text, #name)
        }
    end
    local function isInWord(at)
        return matches(
            __TS__StringCharAt(text, at),
            ("[%w" .. NON_ASCII_BYTES) .. "]"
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
    local cuts = __TS__ArrayFlatMap(
        edges,
        function(____, from) return __TS__ArrayMap(
            __TS__ArrayFilter(
                edges,
                function(____, to) return to > from and isInWord(from) and isInWord(to - 1) end
            ),
            function(____, to) return {
                before = __TS__StringSlice(text, 0, from),
                name = __TS__StringSlice(text, from, to),
                after = __TS__StringSlice(text, to)
            } end
        ) end
    )
    return table.remove(__TS__ArrayFilter(
        cuts,
        function(____, cut) return toKey(cut.name) == toKey(name) end
    ))
end
local function isAffixAWord(____bindingPattern0)
    local mark
    local base
    base = ____bindingPattern0.base
    mark = ____bindingPattern0.affix
    return #words(((mark and mark.before or "") .. base) .. (mark and mark.after or "")) > #words(base)
end
local function parseTypedName(typed, own, project)
    local given = extensionOf(typed)
    local isKnown = fileType(given).language ~= UNKNOWN_LANGUAGE or DATA_EXTENSIONS[given] ~= nil
    local isNew = isKnown and not __TS__ArrayIncludes(
        __TS__StringSplit(own.ending, "."),
        given
    )
    local extension = isNew and given or own.extension
    local bare = withoutSuffix(typed, "." .. extension) or typed
    local stem = withoutSuffix(
        bare,
        "." .. stemOf(own.ending)
    ) or bare
    local read = project.profiler:of(join(own.folder, (stem .. ".") .. own.ending))
    local hasMark = own.affix ~= nil and read.affix ~= nil and (isAffixAWord(read) or not isAffixAWord(own))
    return hasMark and ({base = read.base, mark = read.affix, extension = extension}) or ({base = stem, mark = own.affix, extension = extension})
end
local function nameInRole(____bindingPattern0, project)
    local base
    local path
    path = ____bindingPattern0.path
    base = ____bindingPattern0.base
    local name = firstResult(
        declaredRoles(project),
        function(____bindingPattern0)
            local nameOf
            nameOf = ____bindingPattern0.nameOf
            return nameOf(path)
        end
    )
    local ____temp_6
    if name == nil then
        ____temp_6 = nil
    else
        local ____opt_4 = splitAroundName(
            basename(name),
            base
        )
        ____temp_6 = ____opt_4 and ____opt_4.name
    end
    return ____temp_6
end
local function withoutDottedSuffixes(base)
    return capture(base, "^%[.*%]") or rootName(base)
end
local function renamingOf(typed, own, main, project)
    local ____temp_7
    if #project:frameworks() > 0 then
        ____temp_7 = nameInRole(main, project)
    else
        ____temp_7 = nil
    end
    local inRole = ____temp_7
    local cut = splitAroundName(
        inRole or withoutDottedSuffixes(withoutVariant(main)),
        own.base
    ) or splitAroundName(
        withoutDottedSuffixes(own.base),
        own.base
    )
    local ____temp_8 = cut or ({})
    local before = ____temp_8.before
    if before == nil then
        before = ""
    end
    local oldName = ____temp_8.name
    if oldName == nil then
        oldName = own.base
    end
    local after = ____temp_8.after
    if after == nil then
        after = ""
    end
    local ____temp_9
    if toKey(after) == "" then
        ____temp_9 = nil
    else
        ____temp_9 = splitAroundName(after, typed)
    end
    local ending = ____temp_9
    local shorter = (ending and ending.after) == "" and ending.before ~= "" and replace(ending.before, "[._%-]$", "") or typed
    local name = withoutPrefix(shorter, before) or shorter
    if withoutDottedSuffixes(name) ~= name and __TS__StringStartsWith(after, ".") then
        return {oldName = oldName .. after, newName = name}
    end
    local ____temp_12
    if inRole == nil or main.kind == "template" then
        ____temp_12 = nil
    else
        ____temp_12 = firstResult(
            project:frameworks(),
            function(each) return each.framework.spelling end
        )
    end
    local spell = ____temp_12
    return {
        oldName = oldName,
        newName = spell and spell(name) or name
    }
end
local function inSameCase(____bindingPattern0, spelling, ____bindingPattern1)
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
    local fitting = preferWhere(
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
function ____exports.newTypeName(typeName, ____bindingPattern0)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local stem = rootName(basename(to))
    return typeName == rootName(basename(from)) and stem or (matches(typeName, "^%u") and pascal(stem) or kebab(stem))
end
function ____exports.newNames(____bindingPattern0, text, ____bindingPattern1)
    local files
    local main
    main = ____bindingPattern0.main
    files = ____bindingPattern0.files
    local project
    local origin
    origin = ____bindingPattern1.file
    project = ____bindingPattern1.project
    local own = project:profileOf(origin)
    local typed = parseTypedName(text, own, project)
    local renaming = renamingOf(
        typed.base,
        own,
        project:profileOf(main),
        project
    )
    if own.base == "" or renaming.newName == "" then
        fail(((basename(origin) .. " has no name that \"") .. text) .. "\" could replace")
    end
    local renamed
    renamed = function(file)
        local whole = __TS__ArrayFind(
            files,
            function(____, each) return __TS__StringStartsWith(
                basename(file),
                basename(each) .. "."
            ) end
        )
        if whole ~= nil then
            return (renamed(whole) or basename(whole)) .. __TS__StringSlice(
                basename(file),
                #basename(whole)
            )
        end
        local profile = project:profileOf(file)
        local cut = splitAroundName(renaming.oldName, profile.base)
        if cut == nil then
            return nil
        end
        local ____temp_17
        if file == origin then
            ____temp_17 = typed.mark
        else
            ____temp_17 = profile.affix
        end
        local mark = ____temp_17
        local base = (cut.before .. inSameCase(renaming, cut.name, {file = file, project = project})) .. cut.after
        local extension = profile.extension == own.extension and typed.extension or profile.extension
        local ending = (withoutSuffix(profile.ending, profile.extension) or "") .. extension
        return ((((mark and mark.before or "") .. base) .. (mark and mark.after or "")) .. (ending == "" and "" or ".")) .. ending
    end
    local moves = filterMap(
        files,
        function(from)
            local name = renamed(from)
            local ____temp_22
            if name == nil or name == basename(from) then
                ____temp_22 = nil
            else
                ____temp_22 = {
                    from = from,
                    to = join(
                        dirname(from),
                        name
                    )
                }
            end
            return ____temp_22
        end
    )
    return {moves = moves, oldName = renaming.oldName}
end
return ____exports
