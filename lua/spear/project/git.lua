if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local isFolder = ____fs.isFolder
local stat = ____fs.stat
local textOf = ____fs.textOf
local ____process = require("spear.host.process")
local findProgram = ____process.findProgram
local waitForAll = ____process.waitForAll
local startProcess = ____process.startProcess
local ____stamp_2Dcache = require("spear.host.stamp-cache")
local stampOf = ____stamp_2Dcache.stampOf
local ____task = require("spear.host.task")
local Task = ____task.Task
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local setOf = ____lists.setOf
local ____paths = require("spear.util.paths")
local join = ____paths.join
local resolve = ____paths.resolve
local ____text = require("spear.util.text")
local capture = ____text.capture
local trim = ____text.trim
local withoutPrefix = ____text.withoutPrefix
local wordSet = ____text.wordSet
____exports.SAFE_GIT = {"-c", "core.fsmonitor=", "-c", "protocol.allow=never"}
local REPOSITORY_VARIABLES = wordSet("GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE GIT_COMMON_DIR GIT_PREFIX")
function ____exports.environment()
    local inherited = __TS__ArrayMap(
        __TS__ArrayFilter(
            __TS__ObjectEntries(vim.fn.environ()),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0[1]
                return not (REPOSITORY_VARIABLES[name] ~= nil)
            end
        ),
        function(____, ____bindingPattern0)
            local value
            local name
            name = ____bindingPattern0[1]
            value = ____bindingPattern0[2]
            return (name .. "=") .. value
        end
    )
    return __TS__ArrayConcat({"GIT_NO_LAZY_FETCH=1"}, {"GIT_ALLOW_PROTOCOL=none"}, inherited)
end
function ____exports.runGit(args, root, task)
    local program = findProgram("git", root)
    if program == nil then
        return {isOk = false, records = {}, error = "git is not installed"}
    end
    local records = {}
    local process = startProcess(
        program,
        __TS__ArrayConcat(____exports.SAFE_GIT, args),
        root,
        ____exports.environment(),
        function(printed)
            for ____, record in ipairs(printed) do
                records[#records + 1] = record
            end
        end,
        true
    )
    waitForAll({process}, task)
    local ____error = capture(process.errors, "fatal: ([^\r\n]*)") or capture(process.errors, "[^\r\n]+") or ""
    return {isOk = process.exitCode == 0, records = records, error = ____error}
end
local function gitFolderOf(root)
    local marker = join(root, ".git")
    local folder = isFolder(marker) and marker or capture(
        textOf(marker),
        "^gitdir: ([^\r\n]+)"
    )
    local ____temp_0
    if folder == nil then
        ____temp_0 = nil
    else
        ____temp_0 = resolve(root, folder)
    end
    return ____temp_0
end
function ____exports.headFiles(root)
    local folder = gitFolderOf(root)
    if folder == nil then
        return {}
    end
    local common = resolve(
        folder,
        trim(textOf(join(folder, "commondir")))
    )
    local branch = capture(
        textOf(join(folder, "HEAD")),
        "^ref: (refs/heads/[^.\r\n][^\r\n]*)"
    )
    return {
        join(folder, "HEAD"),
        join(common, branch or "reftable/tables.list")
    }
end
local function listSkipWorktreeFiles(root)
    local ____exports_runGit_result_1 = ____exports.runGit(
        {"ls-files", "-tz"},
        root,
        __TS__New(Task, "asking git about the sparse checkout")
    )
    local records = ____exports_runGit_result_1.records
    return setOf(filterMap(
        records,
        function(record) return withoutPrefix(record, "S ") end
    ))
end
local skipWorktreeCache = __TS__New(Cache, 1)
function ____exports.outsideCheckout(root)
    local folder = gitFolderOf(root)
    if folder == nil or not exists(join(folder, "info/sparse-checkout")) then
        return {}
    end
    local key = (root .. " ") .. stampOf(stat(join(folder, "index")))
    return skipWorktreeCache:get(key) or skipWorktreeCache:set(
        key,
        listSkipWorktreeFiles(root)
    )
end
return ____exports
