if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local isHidden, findSiblings
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local ____glob = require("spear.parsers.glob")
local covers = ____glob.covers
local quote = ____glob.quote
local ____globbing = require("spear.project.globbing")
local expandGlob = ____globbing.expandGlob
local ____project_2Dfiles = require("spear.project.project-files")
local mayLeadTo = ____project_2Dfiles.mayLeadTo
local ____search_2Dpath = require("spear.project.search-path")
local searchPathGlobs = ____search_2Dpath.searchPathGlobs
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local below = ____paths.below
local dirname = ____paths.dirname
local join = ____paths.join
local resolve = ____paths.resolve
local rootName = ____paths.rootName
local ____text = require("spear.util.text")
local matches = ____text.matches
local ____other = require("spear.commands.other")
local originForJump = ____other.originForJump
local ____visit = require("spear.commands.visit")
local visit = ____visit.visit
function isHidden(path, ____bindingPattern0)
    local project
    project = ____bindingPattern0.project
    local function hides(pattern)
        return matches(
            basename(path),
            pattern
        ) or matches(path, pattern)
    end
    if project:isExcluded(path) or __TS__ArraySome(
        project.config.siblings.exclude,
        function(____, pattern) return hides(pattern) end
    ) then
        return true
    end
    return __TS__ArraySome(
        project.files,
        function(____, ____bindingPattern0)
            local siblings
            local folder
            folder = ____bindingPattern0.folder
            siblings = ____bindingPattern0.siblings
            return covers(
                asList(siblings.exclude),
                below(folder, path) or ""
            )
        end
    )
end
function findSiblings(origin)
    local ____origin_0 = origin
    local file = ____origin_0.file
    local project = ____origin_0.project
    local folder = dirname(file)
    local root = rootName(basename(file))
    local function inGlob(glob)
        return __TS__ArrayFlatMap(
            {
                quote(root),
                quote(root) .. ".*"
            },
            function(____, name) return expandGlob(
                join(glob, name),
                project
            ) end
        )
    end
    local function inFolder(path)
        return inGlob(quote(__TS__StringStartsWith(path, "~/") and absolute(path) or resolve(folder, path)))
    end
    local ____project_config_siblings_1 = project.config.siblings
    local search_paths = ____project_config_siblings_1.search_paths
    local include_path = ____project_config_siblings_1.include_path
    local usesPath = include_path or __TS__ArraySome(
        project.files,
        function(____, ____bindingPattern0)
            local siblings
            siblings = ____bindingPattern0.siblings
            return siblings.include_path == true
        end
    )
    local found = __TS__ArrayConcat(
        __TS__ArrayFlatMap(
            __TS__ArrayConcat({"."}, search_paths),
            function(____, path) return inFolder(path) end
        ),
        __TS__ArrayFlatMap(
            project.files,
            function(____, source)
                local paths = __TS__ArrayFlatMap(
                    asList(source.siblings.search_paths),
                    function(____, path) return inFolder(path) end
                )
                return __TS__ArrayFilter(
                    paths,
                    function(____, path) return mayLeadTo(source, path, project.root) end
                )
            end
        ),
        usesPath and __TS__ArrayFlatMap(
            searchPathGlobs(folder),
            function(____, glob) return inGlob(glob) end
        ) or ({})
    )
    local siblings = unique(__TS__ArrayConcat(
        {file},
        __TS__ArrayFilter(
            found,
            function(____, path) return not isHidden(path, origin) end
        )
    ))
    local function order(path)
        return (string.lower(basename(path)) .. "\0") .. path
    end
    table.sort(
        siblings,
        function(a, b) return order(a) < order(b) end
    )
    return siblings
end
function ____exports.cycle(step, opening)
    local origin = originForJump()
    local siblings = findSiblings(origin)
    local filename = siblings[(__TS__ArrayIndexOf(siblings, origin.file) + step + #siblings) % #siblings + 1]
    if filename == nil or filename == origin.file then
        fail(basename(origin.file) .. " has no siblings")
    end
    visit({filename = filename, exists = true}, origin, opening)
end
return ____exports
