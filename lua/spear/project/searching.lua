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
local asList = ____lists.asList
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
    {"-lzF"}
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
local function startSearch(tool, flags, texts, paths, root)
    local program = findProgram(tool, root)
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
        root,
        environment(),
        function(records)
            for ____, path in ipairs(printedPaths(records)) do
                found[path] = true
            end
        end
    )
    return {process = process, found = found}
end
local function resultOf(search)
    return ((search and search.process.exitCode) == 0 or (search and search.process.exitCode) == 1) and search.found or nil
end
function ____exports.filesHolding(texts, paths, project, otherWork)
    local reader = project:reader()
    local ____temp_4 = project.listed[project.root] or ({})
    local tool = ____temp_4.tool
    if tool == nil then
        tool = ""
    end
    local untracked = ____temp_4.untracked
    if untracked == nil then
        untracked = {}
    end
    local function searchWith(flags, some)
        local ____temp_5
        if flags ~= nil and #texts > 0 and #some > FEW then
            ____temp_5 = startSearch(
                tool,
                flags,
                texts,
                some,
                project.root
            )
        else
            ____temp_5 = nil
        end
        return ____temp_5
    end
    local ofTracked = searchWith(
        ARGUMENTS[tool],
        __TS__ArrayFilter(
            paths,
            function(____, path) return not (untracked[path] ~= nil) end
        )
    )
    local ofUntracked = searchWith(
        tool == "git" and __TS__ArrayConcat(GIT_GREP, {"--no-recurse-submodules"}, {"--untracked"}) or nil,
        __TS__ArrayFilter(
            paths,
            function(____, path) return untracked[path] ~= nil end
        )
    )
    local processes = __TS__ArrayMap(
        __TS__ArrayConcat(
            asList(ofTracked),
            asList(ofUntracked)
        ),
        function(____, ____bindingPattern0)
            local process
            process = ____bindingPattern0.process
            return process
        end
    )
    finish(processes, reader.task, {first = otherWork, whenIdle = loadNext})
    if #texts == 0 then
        return {}
    end
    local inTracked, inUntracked = resultOf(ofTracked), resultOf(ofUntracked)
    local inBuffers = setOf(__TS__ArrayMap(
        __TS__ObjectKeys(reader.buffers),
        function(____, file) return project:relative(file) end
    ))
    return __TS__ArrayFilter(
        paths,
        function(____, path)
            local ____untracked_has_result_6
            if untracked[path] ~= nil then
                ____untracked_has_result_6 = inUntracked
            else
                ____untracked_has_result_6 = inTracked
            end
            local found = ____untracked_has_result_6
            if found ~= nil and not (inBuffers[path] ~= nil) then
                return found[path] ~= nil
            end
            reader.task:breathe()
            local ____temp_7 = reader:glance(project:absolute(path))
            local text = ____temp_7.text
            local isKnown = ____temp_7.isKnown
            return not isKnown or __TS__ArraySome(
                texts,
                function(____, each) return __TS__StringIncludes(text, each) end
            )
        end
    )
end
return ____exports
