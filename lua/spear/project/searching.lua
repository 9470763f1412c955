local ____lualib = require("spear.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("spear.base.lists")
local setOf = ____lists.setOf
local unique = ____lists.unique
local ____process = require("spear.host.process")
local findProgram = ____process.findProgram
local finish = ____process.finish
local start = ____process.start
local ____paths = require("spear.naming.paths")
local segments = ____paths.segments
local ____git = require("spear.project.git")
local environment = ____git.environment
local SAFE_GIT = ____git.SAFE_GIT
local ____listers = require("spear.project.listers")
local printedPath = ____listers.printedPath
local RG_AS_GIT = ____listers.RG_AS_GIT
local FEW = 500
local MOST_FOLDERS = 50
local ____array_0 = __TS__SparseArrayNew(unpack(SAFE_GIT))
__TS__SparseArrayPush(
    ____array_0,
    "--literal-pathspecs",
    "grep",
    "--no-color",
    "--no-recurse-submodules",
    "--untracked",
    "-IlzF"
)
local ____temp_2 = {__TS__SparseArraySpread(____array_0)}
local ____array_1 = __TS__SparseArrayNew(unpack(RG_AS_GIT))
__TS__SparseArrayPush(____array_1, "--max-filesize=1M", "-l0F")
local ARGUMENTS = {
    git = ____temp_2,
    rg = {__TS__SparseArraySpread(____array_1)}
}
local function byProgram(words, paths, project)
    local ____opt_3 = project.listed[project.root]
    local tool = ____opt_3 and ____opt_3.tool or ""
    local flags, reader = ARGUMENTS[tool], project:reader()
    local program = flags and findProgram(tool, project.root)
    if flags == nil or program == nil then
        return nil
    end
    local tops = unique(__TS__ArrayMap(
        paths,
        function(____, path) return segments(path)[1] or "" end
    ))
    local ____array_5 = __TS__SparseArrayNew(unpack(flags))
    __TS__SparseArrayPush(
        ____array_5,
        unpack(__TS__ArrayFlatMap(
            words,
            function(____, word) return {"-e", word} end
        ))
    )
    __TS__SparseArrayPush(
        ____array_5,
        "--",
        unpack(#tops > MOST_FOLDERS and ({"."}) or tops)
    )
    local args = {__TS__SparseArraySpread(____array_5)}
    local found = {}
    local process = start(
        program,
        args,
        project.root,
        environment(),
        function(path)
            found[printedPath(path)] = true
            return nil
        end
    )
    finish(
        {process},
        reader.task,
        function() return not reader:hasTime() end
    )
    return (reader.isCutShort or process.exitCode == 0 or process.exitCode == 1) and found or nil
end
function ____exports.filesHolding(words, paths, project)
    if #words == 0 then
        return {}
    end
    local ____temp_6
    if #paths > FEW then
        ____temp_6 = byProgram(words, paths, project)
    else
        ____temp_6 = nil
    end
    local saved = ____temp_6
    local reader = project:reader()
    local edited = setOf(__TS__ArrayMap(
        __TS__ObjectKeys(reader.edited),
        function(____, file) return project:relative(file) end
    ))
    return __TS__ArrayFilter(
        paths,
        function(____, path)
            if saved ~= nil and not (edited[path] ~= nil) then
                return saved[path] ~= nil
            end
            local text = reader:hasTime() and reader:text(project:absolute(path)) or ""
            return __TS__ArraySome(
                words,
                function(____, word) return __TS__StringIncludes(text, word) end
            )
        end
    )
end
return ____exports
