if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____bytes = require("spear.util.bytes")
local splitAt = ____bytes.splitAt
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local ____paths = require("spear.util.paths")
local comparable = ____paths.comparable
local isAbsolute = ____paths.isAbsolute
local isInside = ____paths.isInside
local join = ____paths.join
local normalize = ____paths.normalize
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local fromNativePath = ____fs.fromNativePath
local realPath = ____fs.realPath
local workingDirectory = ____fs.workingDirectory
local ____system = require("spear.host.system")
local IS_WINDOWS = ____system.IS_WINDOWS
local uv = ____system.uv
function ____exports.findProgram(name, root)
    local cwd = comparable(workingDirectory() or root)
    return firstResult(
        captureAll(
            os.getenv("PATH") or "",
            IS_WINDOWS and "[^;]+" or "[^:]+"
        ),
        function(entry)
            local folder = normalize(fromNativePath(entry))
            local path = join(folder, IS_WINDOWS and name .. ".exe" or name)
            if not isAbsolute(folder) or not isFile(path) or vim.fn.executable(path) ~= 1 then
                return nil
            end
            local ____temp_0
            if comparable(folder) == cwd or isInside(
                realPath(root),
                realPath(folder)
            ) then
                ____temp_0 = nil
            else
                ____temp_0 = path
            end
            return ____temp_0
        end
    )
end
local KILLED_EXIT_CODE = -1
function ____exports.startProcess(program, args, cwd, env, receive, keepsErrors)
    if keepsErrors == nil then
        keepsErrors = false
    end
    local process, child
    local output = uv.new_pipe(false)
    local errors = keepsErrors and uv.new_pipe(false) or nil
    local stdio = errors == nil and ({output, output}) or ({output, output, errors})
    stdio[1] = nil
    local status
    local function endReading()
        if not output:is_closing() then
            output:close()
        end
        if (errors and errors:is_closing()) ~= false then
            process.exitCode = status
        end
    end
    local function closeErrors()
        if (errors and errors:is_closing()) == false then
            errors:close()
        end
    end
    process = {
        errors = "",
        stop = function(self)
            closeErrors()
            if status == nil then
                if child ~= nil then
                    child:kill("sigkill")
                end
            end
            endReading()
        end
    }
    child = uv.spawn(
        program,
        {
            args = args,
            cwd = cwd,
            env = env,
            hide = true,
            stdio = stdio
        },
        function(code, signal)
            status = signal == 0 and code or KILLED_EXIT_CODE
            if child ~= nil then
                child:close()
            end
            if output:is_closing() then
                endReading()
            end
        end
    )
    if child == nil then
        status = KILLED_EXIT_CODE
        process:stop()
        return process
    end
    if errors ~= nil then
        errors:read_start(function(_error, chunk)
            process.errors = process.errors .. (chunk or "")
            if chunk ~= nil then
                return
            end
            closeErrors()
            if output:is_closing() then
                endReading()
            end
        end)
    end
    local unfinished = ""
    output:read_start(function(_error, chunk)
        if chunk == nil then
            if unfinished ~= "" then
                receive({unfinished})
            end
            endReading()
            return
        end
        local records, rest = splitAt("\0", chunk)
        if #records > 0 then
            local ____temp_11 = {unfinished .. (records[1] or ""), ""}
            records[1] = ____temp_11[1]
            unfinished = ____temp_11[2]
            receive(records)
        end
        unfinished = unfinished .. rest
    end)
    return process
end
function ____exports.waitForAll(processes, task, ____bindingPattern0)
    if ____bindingPattern0 == nil then
        ____bindingPattern0 = {}
    end
    local first
    local isEnough
    isEnough = ____bindingPattern0.isEnough
    first = ____bindingPattern0.first
    local function isOver()
        return __TS__ArrayEvery(
            processes,
            function(____, process) return process.exitCode ~= nil end
        )
    end
    do
        local ____try, ____error = pcall(function()
            if first ~= nil then
                first()
            end
            while not isOver() and (isEnough and isEnough()) ~= true do
                task:wait(isOver)
            end
        end)
        do
            for ____, process in ipairs(processes) do
                process:stop()
            end
        end
        if not ____try then
            error(____error, 0)
        end
    end
end
return ____exports
