local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local namesBranch
local ____lists = require("spear.base.lists")
local commonPrefixLength = ____lists.commonPrefixLength
local commonSuffixLength = ____lists.commonSuffixLength
local unique = ____lists.unique
local ____text = require("spear.base.text")
local withoutPrefix = ____text.withoutPrefix
local ____cases = require("spear.naming.cases")
local camel = ____cases.camel
local kebab = ____cases.kebab
local pascal = ____cases.pascal
local snake = ____cases.snake
local ____paths = require("spear.naming.paths")
local join = ____paths.join
local segments = ____paths.segments
local ____plurals = require("spear.naming.plurals")
local singular = ____plurals.singular
local ____conventions = require("spear.inference.conventions")
local withoutOrdinal = ____conventions.withoutOrdinal
function namesBranch(name, branch)
    local rest = withoutPrefix(name, branch)
    local ____temp_7 = rest == ""
    if not ____temp_7 then
        local ____opt_2 = rest
        if ____opt_2 ~= nil then
            local ____opt_3 = rest
            ____opt_2 = __TS__StringIncludes(
                ____opt_3 and string.lower(rest),
                "test"
            )
        end
        local ____opt_2_6 = ____opt_2
        if ____opt_2_6 == nil then
            ____opt_2_6 = false
        end
        ____temp_7 = ____opt_2_6
    end
    return ____temp_7
end
local function rewrites(from, to, origin)
    local found = {}
    local shared = commonPrefixLength(from, origin)
    local head = commonPrefixLength(from, to)
    local tail = commonSuffixLength(from, to)
    local mirrored = shared >= #from - tail
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(to, 0, #to - tail)))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(__TS__ArraySlice(origin, #from - tail))
    )
    local mirror = {__TS__SparseArraySpread(____array_0)}
    local left = __TS__ArraySlice(from, head)
    if commonSuffixLength(left, origin) == #left and #to - head == 1 and head > 0 then
        local ____array_1 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(origin, 0, #origin - #left)))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(__TS__ArraySlice(to, head))
        )
        found[#found + 1] = {__TS__SparseArraySpread(____array_1)}
    end
    if mirrored then
        found[#found + 1] = mirror
    end
    if shared >= head and (tail == 0 or shared == #from) then
        found[#found + 1] = to
    end
    return found
end
local function rebased(from, to, origin)
    local at = commonPrefixLength(from, origin)
    local theirs, ours = from[at + 1], origin[at + 1]
    if theirs == nil or ours == nil then
        return nil
    end
    local index = __TS__ArrayFindIndex(
        to,
        function(____, name, position) return position >= commonPrefixLength(
            to,
            __TS__ArraySlice(from, 0, at)
        ) and namesBranch(name, theirs) end
    )
    if index < 0 then
        return nil
    end
    local moved = __TS__ArrayMap(
        to,
        function(____, name, position) return position == index and ours .. __TS__StringSlice(name, #theirs) or name end
    )
    return {
        __TS__ArrayMap(
            from,
            function(____, name, position) return position == at and ours or name end
        ),
        moved
    }
end
function ____exports.foldersByAnalogy(example, origin)
    local ours = segments(origin.folder)
    local found = {}
    local pair = {
        segments(example.from.folder),
        segments(example.to.folder)
    }
    while pair ~= nil do
        __TS__ArrayPushArray(
            found,
            rewrites(pair[1], pair[2], ours)
        )
        pair = rebased(pair[1], pair[2], ours)
    end
    return unique(__TS__ArrayMap(
        found,
        function(____, names) return table.concat(names, "/") end
    ))
end
local CASES = {
    function(text) return text end,
    kebab,
    snake,
    pascal,
    camel,
    function(text) return string.lower(text) end
}
local function recipes(profile, conventions)
    local folders = __TS__ArrayFilter(
        segments(profile.folder),
        function(____, name) return conventions.folderName(name).key ~= "" end
    )
    local last, base = folders[#folders]
    if last == nil then
        last = ""
    end
    if base == nil then
        base = profile.base
    end
    local ____opt_8 = profile.subjects[1]
    local own = (____opt_8 and ____opt_8.place) == profile.place and base or last
    local function folded(names)
        local ____array_10 = __TS__SparseArrayNew(unpack(names))
        __TS__SparseArrayPush(____array_10, base)
        return table.concat(
            {__TS__SparseArraySpread(____array_10)},
            "_"
        )
    end
    return {
        base,
        own,
        folded(__TS__ArraySlice(folders, -1)),
        folded({singular(last)}),
        folded(__TS__ArraySlice(folders, 1)),
        folded(__TS__ArraySlice(folders, -2)),
        folded(__TS__ArraySlice(folders, 1, 2)),
        folded(folders)
    }
end
function ____exports.namesByAnalogy(____bindingPattern0, origin, conventions)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    local ours = recipes(origin, conventions)
    local wanted = withoutOrdinal(to.base)
    local names = {}
    __TS__ArrayForEach(
        recipes(from, conventions),
        function(____, theirs, index)
            for ____, change in ipairs(CASES) do
                if change(theirs) == wanted then
                    names[#names + 1] = change(ours[index + 1] or "")
                end
            end
        end
    )
    if #names == 0 then
        names[#names + 1] = to.base == "" and "" or origin.base
    end
    return __TS__ArrayMap(
        unique(names),
        function(____, name)
            local ____opt_11 = to.mark
            local ____temp_15 = (____opt_11 and ____opt_11.before or "") .. name
            local ____opt_13 = to.mark
            return ____temp_15 .. (____opt_13 and ____opt_13.after or "")
        end
    )
end
function ____exports.endingsByAnalogy(____bindingPattern0, origin)
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return from.extension == to.extension and ({join(
        "",
        __TS__StringSlice(to.ending, 0, #to.ending - #to.extension) .. origin.extension
    )}) or ({to.ending})
end
return ____exports
