if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local cutToDepth
local ____idle = require("spear.host.idle")
local loadNext = ____idle.loadNext
local ____process = require("spear.host.process")
local findProgram = ____process.findProgram
local finish = ____process.finish
local start = ____process.start
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local segments = ____paths.segments
local ____git = require("spear.project.git")
local environment = ____git.environment
local SAFE_GIT = ____git.SAFE_GIT
local ____listers = require("spear.project.listers")
local printedPaths = ____listers.printedPaths
local RG_AS_GIT = ____listers.RG_AS_GIT
function cutToDepth(folders, depth)
    return unique(__TS__ArrayMap(
        folders,
        function(____, folder) return table.concat(
            __TS__ArraySlice(
                segments(folder),
                0,
                depth
            ),
            "/"
        ) end
    ))
end
local FEW = 150
local MOST_FOLDERS = 40
local GIT_GREP = __TS__ArrayConcat(
    SAFE_GIT,
    {"--literal-pathspecs"},
    {"grep"},
    {"--no-color"},
    {"-IlzF"}
)
local ARGUMENTS = {
    git = __TS__ArrayConcat(GIT_GREP, {"--recurse-submodules"}),
    rg = __TS__ArrayConcat(RG_AS_GIT, {"--max-filesize=1M"}, {"-l0F"})
}
local function foldersHolding(paths)
    local folders = unique(__TS__ArrayMap(
        paths,
        function(____, path) return __TS__StringIncludes(path, "/") and dirname(path) or path end
    ))
    do
        local depth = 4
        while #folders > MOST_FOLDERS and depth > 0 do
            folders = cutToDepth(folders, depth)
            depth = depth - 1
        end
    end
    return #folders > MOST_FOLDERS and ({"."}) or folders
end
local function search(tool, flags, texts, paths, project)
    local program = findProgram(tool, project.root)
    if program == nil then
        return nil
    end
    local args = __TS__ArrayConcat(
        flags,
        __TS__ArrayFlatMap(
            texts,
            function(____, text) return {"-e", text} end
        ),
        {"--"},
        foldersHolding(paths)
    )
    local found = {}
    local process = start(
        program,
        args,
        project.root,
        environment(),
        function(records)
            for ____, path in ipairs(printedPaths(records)) do
                found[path] = true
            end
        end
    )
    finish(
        {process},
        project:reader().task,
        {meanwhile = loadNext}
    )
    return (process.exitCode == 0 or process.exitCode == 1) and found or nil
end
function ____exports.filesHolding(texts, paths, project)
    if #texts == 0 then
        return {}
    end
    local reader = project:reader()
    local ____temp_0 = project.listed[project.root] or ({})
    local tool = ____temp_0.tool
    if tool == nil then
        tool = ""
    end
    local untracked = ____temp_0.untracked
    if untracked == nil then
        untracked = {}
    end
    local function searchWith(flags, some)
        local ____temp_1
        if flags ~= nil and #some > FEW then
            ____temp_1 = search(
                tool,
                flags,
                texts,
                some,
                project
            )
        else
            ____temp_1 = nil
        end
        return ____temp_1
    end
    local inTracked = searchWith(
        ARGUMENTS[tool],
        __TS__ArrayFilter(
            paths,
            function(____, path) return not (untracked[path] ~= nil) end
        )
    )
    local inUntracked = searchWith(
        tool == "git" and __TS__ArrayConcat(GIT_GREP, {"--no-recurse-submodules"}, {"--untracked"}) or nil,
        __TS__ArrayFilter(
            paths,
            function(____, path) return untracked[path] ~= nil end
        )
    )
    local inBuffers = setOf(__TS__ArrayMap(
        __TS__ObjectKeys(reader.buffers),
        function(____, file) return project:relative(file) end
    ))
    return __TS__ArrayFilter(
        paths,
        function(____, path)
            local ____untracked_has_result_2
            if untracked[path] ~= nil then
                ____untracked_has_result_2 = inUntracked
            else
                ____untracked_has_result_2 = inTracked
            end
            local found = ____untracked_has_result_2
            if found ~= nil and not (inBuffers[path] ~= nil) then
                return found[path] ~= nil
            end
            reader.task:breathe()
            local ____temp_3 = reader:glance(project:absolute(path))
            local text = ____temp_3.text
            local isKnown = ____temp_3.isKnown
            return not isKnown or __TS__ArraySome(
                texts,
                function(____, each) return __TS__StringIncludes(text, each) end
            )
        end
    )
end
return ____exports
