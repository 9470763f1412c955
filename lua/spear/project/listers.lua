local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local isFileType = ____fs.isFileType
local fromNativePath = ____fs.fromNativePath
local realPath = ____fs.realPath
local scanFolder = ____fs.scanFolder
local ____process = require("spear.host.process")
local findProgram = ____process.findProgram
local waitForAll = ____process.waitForAll
local startProcess = ____process.startProcess
local ____bytes = require("spear.util.bytes")
local isDirectlyIn = ____bytes.isDirectlyIn
local SLASH = ____bytes.SLASH
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local join = ____paths.join
local ____text = require("spear.util.text")
local withoutPrefix = ____text.withoutPrefix
local wordList = ____text.wordList
local ____git = require("spear.project.git")
local environment = ____git.environment
local SAFE_GIT = ____git.SAFE_GIT
local ____ignores = require("spear.project.ignores")
local Ignores = ____ignores.Ignores
local NEVER_SEARCHED = ____ignores.NEVER_SEARCHED
local GIT = __TS__ArrayConcat(SAFE_GIT, {"ls-files"}, {"-z"})
____exports.RG_IGNORE_FLAGS = wordList("--no-config --hidden --no-require-git --no-ignore-parent --no-ignore-dot --no-ignore-global")
local TOOLS = {
    {
        programs = {"git"},
        needs = ".git",
        runs = {
            __TS__ArrayConcat(GIT, {"--cached"}, {"--recurse-submodules"}),
            __TS__ArrayConcat(
                GIT,
                {"--others"},
                {"--exclude-standard"},
                __TS__ArrayMap(
                    NEVER_SEARCHED,
                    function(____, name) return ("--exclude=" .. name) .. "/" end
                )
            )
        }
    },
    {
        programs = {"rg"},
        followsLinks = true,
        isNative = true,
        runs = {__TS__ArrayConcat(
            __TS__ArrayConcat({"--files"}, {"--null"}, {"--follow"}, ____exports.RG_IGNORE_FLAGS),
            __TS__ArrayMap(
                NEVER_SEARCHED,
                function(____, name) return "--glob=!" .. name end
            )
        )},
        partial = 2
    },
    {
        programs = {"fd", "fdfind"},
        isNative = true,
        runs = {__TS__ArrayConcat(
            {
                "--type=file",
                "--type=symlink",
                "--print0",
                "--hidden",
                "--color=never"
            },
            {"--no-ignore", "--ignore-file=.gitignore"},
            __TS__ArrayMap(
                NEVER_SEARCHED,
                function(____, name) return "--exclude=" .. name end
            )
        )}
    }
}
function ____exports.printedPaths(records)
    return __TS__ArrayMap(
        records,
        function(____, record)
            local path = fromNativePath(record)
            return withoutPrefix(path, "./") or path
        end
    )
end
local function pathReceiver(____bindingPattern0, add)
    local isNative
    isNative = ____bindingPattern0.isNative
    if isNative then
        return function(records) return add(____exports.printedPaths(records)) end
    end
    local previous = ""
    return function(records)
        local paths = {}
        for ____, record in ipairs(records) do
            if record ~= previous and string.byte(record, -1) ~= SLASH then
                paths[#paths + 1] = record
            end
            previous = record
        end
        add(paths)
    end
end
local function runLister(program, tool, root, sink)
    local realRoot = realPath(root)
    local folder = ""
    local hasStrayed = false
    local hasFile = false
    local function addIfInside(paths)
        for ____, path in ipairs(paths) do
            if not isDirectlyIn(folder, path) then
                folder = dirname(path)
                if not hasStrayed then
                    hasStrayed = realPath(join(root, folder)) ~= join(realRoot, folder)
                end
            end
            hasFile = true
        end
        sink.add(paths)
    end
    local function hasStrayedOut()
        return hasStrayed
    end
    local env = environment()
    local add = tool.followsLinks and addIfInside or sink.add
    local processes = __TS__ArrayMap(
        tool.runs,
        function(____, args) return startProcess(
            program,
            args,
            root,
            env,
            pathReceiver(
                tool,
                __TS__ArrayIncludes(args, "--others") and sink.addUntracked or add
            )
        ) end
    )
    waitForAll(
        processes,
        sink.task,
        {
            first = sink.meanwhile,
            isEnough = function() return hasStrayedOut() or sink.isFull() end
        }
    )
    local function isUsable(____bindingPattern0)
        local exitCode
        exitCode = ____bindingPattern0.exitCode
        return exitCode == 0 or hasFile and exitCode == tool.partial
    end
    return not hasStrayedOut() and (sink.isFull() or __TS__ArrayEvery(
        processes,
        function(____, each) return isUsable(each) end
    ))
end
local function walkFolders(root, sink)
    local ignores = __TS__New(Ignores, root)
    local pending = {""}
    for ____, folder in ipairs(pending) do
        if sink.isFull() then
            break
        end
        sink.task:checkpoint()
        local files = {}
        scanFolder(
            join(root, folder),
            function(name, ____type)
                local path = join(folder, name)
                if isFileType(____type) then
                    files[#files + 1] = path
                elseif ____type == "folder" and not ignores:skips(path, true) then
                    pending[#pending + 1] = path
                end
            end
        )
        sink.add(files)
    end
    return true
end
local function listerOf(tool, root)
    if tool.needs ~= nil and not exists(join(root, tool.needs)) then
        return nil
    end
    return firstResult(
        tool.programs,
        function(name)
            local program = findProgram(name, root)
            if program == nil then
                return nil
            end
            return {
                name = name,
                isExact = name == "git",
                list = function(sink) return runLister(program, tool, root, sink) end
            }
        end
    )
end
function ____exports.tryListers(root, attempt)
    local byTool = firstResult(
        TOOLS,
        function(tool)
            local lister = listerOf(tool, root)
            return lister and attempt(lister)
        end
    )
    local ____byTool_0 = byTool
    if ____byTool_0 == nil then
        ____byTool_0 = attempt({
            name = "libuv",
            isExact = false,
            list = function(sink) return walkFolders(root, sink) end
        })
    end
    return ____byTool_0
end
return ____exports
