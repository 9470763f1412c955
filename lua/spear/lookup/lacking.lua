local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__New = ____lualib.__TS__New
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____failure = require("spear.base.failure")
local fail = ____failure.fail
local ____lists = require("spear.base.lists")
local sorted = ____lists.sorted
local ____text = require("spear.base.text")
local matches = ____text.matches
local withoutPrefix = ____text.withoutPrefix
local ____task = require("spear.host.task")
local Task = ____task.Task
local ____kinds = require("spear.naming.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____layout = require("spear.naming.layout")
local DEPENDENCY_FOLDERS = ____layout.DEPENDENCY_FOLDERS
local marksPackage = ____layout.marksPackage
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local segments = ____paths.segments
local ____project = require("spear.project.project")
local Project = ____project.Project
local ____glob = require("spear.syntax.glob")
local covers = ____glob.covers
local ____contexts = require("spear.lookup.contexts")
local kindOf = ____contexts.kindOf
local select = ____contexts.select
local ____gathering = require("spear.lookup.gathering")
local gather = ____gathering.gather
local offered = ____gathering.offered
local function isOwnCode(path)
    local name = basename(path)
    local isSetting = marksPackage(name) or matches(name, "%.conf%a*%.%a+$") or __TS__ArrayIncludes({"__init__.py", "conftest.py"}, name)
    return not isSetting and not __TS__ArraySome(
        segments(path),
        function(____, each) return __TS__StringStartsWith(each, ".") or DEPENDENCY_FOLDERS[each] ~= nil end
    )
end
local function lacksOf(origin, context)
    local all = select(
        offered(gather(origin, {context = context, purpose = "scaffold"}).candidates),
        context,
        origin
    )
    local lacking = {}
    for ____, candidate in ipairs(all) do
        local function isSameSort(other)
            return other.context == candidate.context or kindOf(other, origin) == "test" and kindOf(candidate, origin) == "test"
        end
        local isWanted = not candidate.exists and (context ~= nil or candidate.onRequest ~= true)
        local isCovered = __TS__ArraySome(
            all,
            function(____, other) return other.exists and other.doubt == nil and isSameSort(other) end
        ) or __TS__ArraySome(
            lacking,
            function(____, other) return isSameSort(other) end
        )
        if isWanted and not isCovered and (kindOfContext(candidate.from) or "source") == "source" then
            lacking[#lacking + 1] = candidate
        end
    end
    return lacking
end
function ____exports.findLacking(project, context, globs)
    if not project:mayBeListed() then
        fail(project.root .. " is not a project")
    end
    local included = __TS__ArrayFilter(
        globs,
        function(____, glob) return not __TS__StringStartsWith(glob, "!") end
    )
    local excluded = __TS__ArrayMap(
        __TS__ArrayFilter(
            globs,
            function(____, glob) return __TS__StringStartsWith(glob, "!") end
        ),
        function(____, glob) return withoutPrefix(glob, "!") or glob end
    )
    local function isChosen(path)
        return (#included == 0 or covers(included, path)) and not covers(excluded, path) and isOwnCode(path)
    end
    local sources = sorted(__TS__ArrayFilter(
        project:freshCatalog():filesBelow(""),
        function(____, path) return isChosen(path) end
    ))
    local task = __TS__New(Task, "looking for missing files")
    local lacks = {}
    local named = {}
    local ____local = project
    __TS__ArrayForEach(
        sources,
        function(____, path, index)
            task:breathe((tostring(index) .. " of ") .. tostring(#sources))
            local file = project:absolute(path)
            if project.profiler:of(path).kind ~= "source" or project.profiler:of(path).inTestFolder then
                return
            end
            if ____local.folder ~= dirname(file) then
                ____local = __TS__New(
                    Project,
                    dirname(file),
                    project.config,
                    project.disk
                )
            end
            local origin = {file = file, project = ____local}
            for ____, missing in ipairs(____local:isPresent(____local:relative(file)) and lacksOf(origin, context) or ({})) do
                if not (named[missing.filename] ~= nil) then
                    lacks[#lacks + 1] = {origin = origin, missing = missing}
                end
                named[missing.filename] = true
            end
        end
    )
    return lacks
end
return ____exports
