if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____messages = require("spear.host.messages")
local warnOnce = ____messages.warnOnce
local ____glob = require("spear.parsers.glob")
local ANY_FOLDERS = ____glob.ANY_FOLDERS
local literalOf = ____glob.literalOf
local matchesName = ____glob.matchesName
local matchesSegments = ____glob.matchesSegments
local parseGlob = ____glob.parseGlob
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local isFailure = ____failure.isFailure
local ____lists = require("spear.util.lists")
local sorted = ____lists.sorted
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local below = ____paths.below
local join = ____paths.join
local normalize = ____paths.normalize
local rootOf = ____paths.rootOf
local segments = ____paths.segments
local ____root = require("spear.project.root")
local isHomeOrAbove = ____root.isHomeOrAbove
local function matchingNames(pattern, names)
    local showsHidden = pattern.pieces[1] ~= ""
    return __TS__ArrayFilter(
        names,
        function(____, name) return (showsHidden or not __TS__StringStartsWith(name, ".")) and matchesName(pattern, name) end
    )
end
local function possibleMatches(catalog, folder, pattern)
    local name = literalOf(pattern[#pattern])
    local holder = literalOf(pattern[#pattern - 2 + 1])
    if name ~= nil then
        return catalog:named(name)
    end
    if holder ~= nil then
        return __TS__ArrayFlatMap(
            catalog:foldersNamed(holder),
            function(____, each) return catalog:filesIn(each) end
        )
    end
    return catalog:filesBelow(folder)
end
local function anywhereBelow(folder, pattern, project)
    local inside = below(project.root, folder)
    local isListed = inside ~= nil and project:catalog():hasFolder(inside)
    local root, start = unpack(isListed and ({project.root, inside}) or ({folder, ""}), 1, 2)
    if isHomeOrAbove(root) then
        warnOnce(("\"**\" is not followed from " .. root) .. ", which is never listed")
    end
    local function fits(path)
        return path ~= nil and matchesSegments(
            pattern,
            segments(path)
        )
    end
    local listed = __TS__ArrayFilter(
        possibleMatches(
            project:catalog(root),
            start,
            pattern
        ),
        function(____, path) return fits(below(start, path)) end
    )
    return sorted(__TS__ArrayFilter(
        __TS__ArrayMap(
            listed,
            function(____, path) return join(root, path) end
        ),
        function(____, path) return isFile(path) end
    ))
end
local function walk(folder, pattern, project)
    local ____pattern_0 = pattern
    local first = ____pattern_0[1]
    local rest = __TS__ArraySlice(____pattern_0, 1)
    if first == nil then
        return isFile(folder) and ({normalize(folder)}) or ({})
    end
    local literal = literalOf(first)
    if literal ~= nil then
        return walk(
            join(folder, literal),
            rest,
            project
        )
    end
    if project.disk:folder(folder) == nil then
        return {}
    end
    if first == ANY_FOLDERS then
        return __TS__ArrayConcat(
            walk(folder, rest, project),
            anywhereBelow(
                normalize(folder),
                pattern,
                project
            )
        )
    end
    local names = matchingNames(
        first,
        #rest == 0 and project.disk:files(folder) or project.disk:folders(folder)
    )
    return __TS__ArrayFlatMap(
        names,
        function(____, name) return walk(
            join(folder, name),
            rest,
            project
        ) end
    )
end
function ____exports.expandGlob(text, project)
    local root = rootOf(text) or "/"
    local globs = parseGlob(__TS__StringSlice(text, #root))
    if isFailure(globs) then
        fail("a glob has " .. globs.failure)
    end
    return unique(__TS__ArrayFlatMap(
        globs,
        function(____, glob) return walk(root, glob.segments, project) end
    ))
end
return ____exports
