local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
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
local withoutPrefix = ____text.withoutPrefix
local ____finder = require("spear.finders.finder")
local isSureFile = ____finder.isSureFile
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____task = require("spear.host.task")
local Task = ____task.Task
local ____fit = require("spear.inference.fit")
local dependencyOf = ____fit.dependencyOf
local ____standing = require("spear.inference.standing")
local isSetting = ____standing.isSetting
local ____kinds = require("spear.naming.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____paths = require("spear.naming.paths")
local dirname = ____paths.dirname
local ____project = require("spear.project.project")
local Project = ____project.Project
local ____glob = require("spear.syntax.glob")
local covers = ____glob.covers
local ____index = require("spear.lookup.index")
local gather = ____index.gather
local queryOf = ____index.queryOf
local function isOwnCode(profile)
    local ____profile_0 = profile
    local kind = ____profile_0.kind
    local inTestFolder = ____profile_0.inTestFolder
    local language = ____profile_0.language
    local base = ____profile_0.base
    local folder = ____profile_0.folder
    local isMarker = language.needsEntryPoint == true and base == language.entryPoint
    return kind == "source" and not inTestFolder and not isMarker and not isSetting(profile) and dependencyOf(folder) == nil
end
local function lacksOf(origin, context)
    local ____gather_result_1 = gather(queryOf(origin, {context = context, purpose = "scaffold"}))
    local ranked = ____gather_result_1.ranked
    local lacking = {}
    for ____, file in ipairs(ranked) do
        local function isSameSort(other)
            return other.context == file.context or other.kind == "test" and file.kind == "test"
        end
        local isCovered = __TS__ArraySome(
            ranked,
            function(____, other) return isSureFile(other) and isSameSort(other) end
        ) or __TS__ArraySome(
            lacking,
            function(____, other) return isSameSort(other) end
        )
        if not file.exists and not isCovered and (kindOfContext(file.from) or "source") == "source" then
            lacking[#lacking + 1] = file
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
        return (#included == 0 or covers(included, path)) and not covers(excluded, path)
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
            if not isOwnCode(project:profileOf(file)) then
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
            for ____, missing in ipairs(isFile(file) and ____local:isOffered(____local:relative(file)) and lacksOf(origin, context) or ({})) do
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
