if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("spear.util.lists")
local commonPrefixLength = ____lists.commonPrefixLength
local commonSuffixLength = ____lists.commonSuffixLength
local filterMap = ____lists.filterMap
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local segments = ____paths.segments
local ____text = require("spear.util.text")
local withoutPrefix = ____text.withoutPrefix
local function editBetween(from, to)
    local head = commonPrefixLength(from, to)
    local tail = commonSuffixLength(
        __TS__ArraySlice(from, head),
        __TS__ArraySlice(to, head)
    )
    return {
        head = __TS__ArraySlice(from, 0, head),
        removed = __TS__ArraySlice(from, head, #from - tail),
        added = __TS__ArraySlice(to, head, #to - tail),
        tail = __TS__ArraySlice(from, #from - tail)
    }
end
local function matchesAt(names, position, run)
    return commonPrefixLength(
        run,
        __TS__ArraySlice(names, position)
    ) == #run
end
local function bySameOffset(____bindingPattern0, origin)
    local tail
    local added
    local removed
    local head
    head = ____bindingPattern0.head
    removed = ____bindingPattern0.removed
    added = ____bindingPattern0.added
    tail = ____bindingPattern0.tail
    local isOneStep = #removed + #tail == 0 and #added <= math.min(#head, 1)
    return isOneStep and __TS__ArrayConcat(origin, added) or nil
end
local function byMirroredTree(____bindingPattern0, origin, conventions)
    local added
    local removed
    local head
    head = ____bindingPattern0.head
    removed = ____bindingPattern0.removed
    added = ____bindingPattern0.added
    local function hasRole(name)
        return conventions.folderName(name).role ~= nil
    end
    local first = unpack(removed, 1, 1)
    local isPortable = #added <= #removed and __TS__ArrayEvery(
        __TS__ArrayConcat({first or ""}, added),
        function(____, name) return hasRole(name) end
    )
    local elsewhere = isPortable and __TS__ArrayIndexOf(origin, first or "") or -1
    local at = matchesAt(
        origin,
        0,
        __TS__ArrayConcat(
            head,
            __TS__ArraySlice(removed, 0, 1)
        )
    ) and #head or elsewhere
    if at < 0 then
        return nil
    end
    local matched = commonPrefixLength(
        removed,
        __TS__ArraySlice(origin, at)
    )
    if not __TS__ArrayEvery(
        __TS__ArraySlice(removed, matched),
        function(____, name) return hasRole(name) end
    ) then
        return nil
    end
    local function sorts(name)
        if name == nil then
            name = ""
        end
        return conventions.folderName(name).role == "sorting"
    end
    local skipped = sorts(removed[matched + 1]) and sorts(origin[at + matched + 1]) and 1 or 0
    return __TS__ArrayConcat(
        __TS__ArraySlice(origin, 0, at),
        added,
        __TS__ArraySlice(origin, at + matched + skipped)
    )
end
local function bySingleFolder(____bindingPattern0, origin)
    local tail
    local added
    local removed
    local head
    head = ____bindingPattern0.head
    removed = ____bindingPattern0.removed
    added = ____bindingPattern0.added
    tail = ____bindingPattern0.tail
    local tree = #tail == 0 and __TS__ArrayConcat(
        head,
        __TS__ArraySlice(removed, 0, 1)
    ) or __TS__ArrayConcat(head, removed, tail)
    local isApart = #removed + #added > 0
    return isApart and matchesAt(origin, 0, tree) and __TS__ArrayConcat(head, added, tail) or nil
end
local ANALOGIES = {bySameOffset, byMirroredTree, bySingleFolder}
local function isNamedAfter(name, branch, conventions)
    local rest = withoutPrefix(name, branch)
    return rest ~= nil and (rest == "" or conventions.folderName(rest).role == "test")
end
local function rebaseExample(____bindingPattern0, origin, conventions)
    local to
    local from
    from = ____bindingPattern0[1]
    to = ____bindingPattern0[2]
    local fork = commonPrefixLength(from, origin)
    local theirs = from[fork + 1]
    local ours = origin[fork + 1]
    if theirs == nil or ours == nil then
        return nil
    end
    local start = commonPrefixLength(
        __TS__ArraySlice(from, 0, fork),
        to
    )
    local echo = __TS__ArrayFindIndex(
        to,
        function(____, name, position) return position >= start and isNamedAfter(name, theirs, conventions) end
    )
    if echo < 0 then
        return nil
    end
    return {
        __TS__ArrayMap(
            from,
            function(____, name, position) return position == fork and ours or name end
        ),
        __TS__ArrayMap(
            to,
            function(____, name, position) return position == echo and ours .. __TS__StringSlice(name, #theirs) or name end
        )
    }
end
function ____exports.foldersByAnalogy(____bindingPattern0, origin, conventions)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local ours = segments(origin.folder)
    local edits = {}
    local folders = {
        segments(from.folder),
        segments(to.folder)
    }
    while folders ~= nil do
        edits[#edits + 1] = editBetween(unpack(folders))
        folders = rebaseExample(folders, ours, conventions)
    end
    local readings = __TS__ArrayFlatMap(
        ANALOGIES,
        function(____, analogy) return filterMap(
            edits,
            function(edit) return analogy(edit, ours, conventions) end
        ) end
    )
    local function isInvented(name)
        return not __TS__ArraySome(
            {origin, to},
            function(____, ____bindingPattern0)
                local folder
                folder = ____bindingPattern0.folder
                return __TS__StringIncludes(("/" .. folder) .. "/", ((("/" .. name) .. "/") .. name) .. "/")
            end
        )
    end
    local function doubles(names)
        return __TS__ArraySome(
            names,
            function(____, name, index) return name == names[index + 1 + 1] and isInvented(name) end
        )
    end
    return unique(__TS__ArrayMap(
        __TS__ArrayFilter(
            readings,
            function(____, names) return not doubles(names) end
        ),
        function(____, names) return table.concat(names, "/") end
    ))
end
return ____exports
