if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local ____exports = {}
local ____process = require("spear.host.process")
local findProgram = ____process.findProgram
local startProcess = ____process.startProcess
local waitForAll = ____process.waitForAll
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local groupedBy = ____lists.groupedBy
local setOf = ____lists.setOf
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local extensionOf = ____paths.extensionOf
local segments = ____paths.segments
local ____text = require("spear.util.text")
local replace = ____text.replace
local ____git = require("spear.project.git")
local environment = ____git.environment
local SAFE_GIT = ____git.SAFE_GIT
local ____listers = require("spear.project.listers")
local printedPaths = ____listers.printedPaths
local RG_IGNORE_FLAGS = ____listers.RG_IGNORE_FLAGS
local MAX_FILES_TO_READ = 40
local MAX_FOLDERS = 40
local MAX_PATHSPEC_DEPTH = 4
local MAX_EXTENSIONS = 6
local GIT_GREP = __TS__ArrayConcat(
    SAFE_GIT,
    {"--no-literal-pathspecs"},
    {"grep"},
    {"--no-color"},
    {"--no-line-number"},
    {"--no-column"},
    {"-aoz"}
)
local GREP_ARGUMENTS = {
    git = __TS__ArrayConcat(GIT_GREP, {"--recurse-submodules"}),
    rg = __TS__ArrayConcat(RG_IGNORE_FLAGS, {"--max-filesize=1M"}, {"--no-heading"}, {"-HNao0"})
}
local gitPatterns = "-P"
local GIT_FAILED = 128
local function outermost(folders)
    local all = setOf(folders)
    local isInner
    isInner = function(folder) return __TS__StringIncludes(folder, "/") and (all[dirname(folder)] ~= nil or isInner(dirname(folder))) end
    return __TS__ArrayFilter(
        unique(folders),
        function(____, folder) return not isInner(folder) end
    )
end
local function cutToDepth(folders, depth)
    return __TS__ArrayMap(
        folders,
        function(____, folder) return table.concat(
            __TS__ArraySlice(
                segments(folder),
                0,
                depth
            ),
            "/"
        ) end
    )
end
local function foldersContaining(paths)
    local folders = outermost(__TS__ArrayMap(
        paths,
        function(____, path) return __TS__StringIncludes(path, "/") and dirname(path) or path end
    ))
    do
        local depth = MAX_PATHSPEC_DEPTH
        while #folders > MAX_FOLDERS and depth > 0 do
            folders = outermost(cutToDepth(folders, depth))
            depth = depth - 1
        end
    end
    return #folders > MAX_FOLDERS and ({"."}) or folders
end
local function pathspecsFor(paths)
    local function literal(text)
        return replace(text, "[*?[\\]", "\\%0")
    end
    local byExtension = groupedBy(paths, extensionOf)
    local extensions = __TS__ObjectKeys(byExtension)
    if #extensions > MAX_EXTENSIONS or byExtension[""] ~= nil then
        return __TS__ArrayMap(
            foldersContaining(paths),
            function(____, folder) return "./" .. literal(folder) end
        )
    end
    return __TS__ArrayFlatMap(
        extensions,
        function(____, extension)
            local alike = byExtension[extension] or ({})
            local function below(folder)
                return __TS__ArrayIncludes(alike, folder) and "" or "/*." .. literal(extension)
            end
            return __TS__ArrayMap(
                foldersContaining(alike),
                function(____, folder) return ("./" .. literal(folder)) .. below(folder) end
            )
        end
    )
end
local function startGrep(tool, flags, texts, paths, root)
    local program = findProgram(tool, root)
    if program == nil then
        return nil
    end
    local pattern = table.concat(
        __TS__ArrayMap(
            sortedBy(
                texts,
                function(text) return -#text end
            ),
            function(____, text) return replace(text, "[%^$.|?*+()[{\\]", "\\%0") end
        ),
        "|"
    )
    local where = tool == "git" and __TS__ArrayConcat(
        {gitPatterns},
        {"--"},
        pathspecsFor(paths)
    ) or __TS__ArrayConcat(
        {"--"},
        foldersContaining(paths)
    )
    local args = __TS__ArrayConcat(flags, {"-e"}, {pattern}, where)
    local found = {}
    local held
    local latest = ""
    local process = startProcess(
        program,
        args,
        root,
        __TS__ArrayConcat(
            {"LC_ALL=C"},
            environment()
        ),
        function(records)
            __TS__ArrayForEach(
                records,
                function(____, record, index)
                    if record == records[index] then
                        return
                    end
                    local text, path = string.match(held == nil and "\n" .. record or record, "^([^\n]*)\n(.*)")
                    if text == nil then
                        text = ""
                    end
                    if path == nil then
                        path = ""
                    end
                    local ____opt_0 = held
                    if ____opt_0 ~= nil then
                        ____opt_0[text] = true
                    end
                    if path == latest then
                        return
                    end
                    latest = path
                    held = {}
                    found[printedPaths({path})[1] or path] = held
                end
            )
        end
    )
    return {process = process, found = found}
end
local function resultOf(grep)
    return ((grep and grep.process.exitCode) == 0 or (grep and grep.process.exitCode) == 1) and grep.found or nil
end
function ____exports.filesByText(texts, paths, project, otherWork)
    local reader = project:reader()
    local ____temp_6 = project.listed[project.root] or ({})
    local tool = ____temp_6.tool
    if tool == nil then
        tool = ""
    end
    local untracked = ____temp_6.untracked
    if untracked == nil then
        untracked = {}
    end
    local function grepWith(flags, some)
        local ____temp_7
        if flags ~= nil and #texts > 0 and #some > MAX_FILES_TO_READ then
            ____temp_7 = startGrep(
                tool,
                flags,
                texts,
                some,
                project.root
            )
        else
            ____temp_7 = nil
        end
        return ____temp_7
    end
    local ofTracked = grepWith(
        GREP_ARGUMENTS[tool],
        __TS__ArrayFilter(
            paths,
            function(____, path) return not (untracked[path] ~= nil) end
        )
    )
    local ofUntracked = grepWith(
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
    waitForAll(processes, reader.task, {first = otherWork})
    if tool == "git" and gitPatterns == "-P" and __TS__ArraySome(
        processes,
        function(____, ____bindingPattern0)
            local exitCode
            exitCode = ____bindingPattern0.exitCode
            return exitCode == GIT_FAILED
        end
    ) then
        gitPatterns = "-E"
        return ____exports.filesByText(texts, paths, project)
    end
    local holders = __TS__ArrayMap(
        texts,
        function() return {} end
    )
    if #texts == 0 then
        return holders
    end
    local inBuffers = setOf(__TS__ArrayMap(
        __TS__ObjectKeys(reader.buffers),
        function(____, file) return project:relative(file) end
    ))
    local function textOf(path)
        local ____resultOf_9 = resultOf
        local ____untracked_has_result_8
        if untracked[path] ~= nil then
            ____untracked_has_result_8 = ofUntracked
        else
            ____untracked_has_result_8 = ofTracked
        end
        local found = ____resultOf_9(____untracked_has_result_8)
        if found ~= nil and not (inBuffers[path] ~= nil) then
            return found[path] ~= nil and table.concat(
                __TS__ObjectKeys(found[path] or ({})),
                "\n"
            ) or nil
        end
        reader.task:checkpoint()
        local ____temp_10 = reader:parseTransiently(project:absolute(path))
        local text = ____temp_10.text
        local isKnown = ____temp_10.isKnown
        return isKnown and text or table.concat(texts, "\n")
    end
    for ____, path in ipairs(paths) do
        do
            local __continue39
            repeat
                local text = textOf(path)
                if text == nil then
                    __continue39 = true
                    break
                end
                for at = 0, #texts - 1 do
                    if __TS__StringIncludes(text, texts[at + 1] or "") then
                        local ____opt_11 = holders[at + 1]
                        if ____opt_11 ~= nil then
                            local ____holders_index_12 = holders[at + 1]
                            ____holders_index_12[#____holders_index_12 + 1] = path
                        end
                    end
                end
                __continue39 = true
            until true
            if not __continue39 then
                break
            end
        end
    end
    return holders
end
function ____exports.filesContaining(texts, paths, project)
    local holders = setOf(__TS__ArrayFlat(____exports.filesByText(texts, paths, project)))
    return __TS__ArrayFilter(
        paths,
        function(____, path) return holders[path] ~= nil end
    )
end
function ____exports.maySearch(____bindingPattern0)
    local project
    project = ____bindingPattern0.project
    return project.config.infer and project.config.conventions.contents ~= false and project:mayBeListed()
end
return ____exports
