local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____text = require("spear.base.text")
local find = ____text.find
local ____paths = require("spear.naming.paths")
local comparable = ____paths.comparable
local dirname = ____paths.dirname
local isAbsolute = ____paths.isAbsolute
local ____fs = require("spear.host.fs")
local native = ____fs.native
local ____system = require("spear.host.system")
local uv = ____system.uv
function ____exports.findProgram(name, folder)
    local path = native(vim.fn.exepath(name))
    return isAbsolute(path) and comparable(dirname(path)) ~= comparable(folder) and path or nil
end
local KILLED = -1
function ____exports.start(program, args, cwd, env, receive)
    local process, child
    local output = uv.new_pipe(false)
    local stdio = {}
    stdio[2] = output
    local status
    local function endReading()
        if not output:is_closing() then
            output:close()
        end
        process.exitCode = status
    end
    process = {stop = function(self)
        if status == nil then
            if child ~= nil then
                child:kill("sigkill")
            end
        end
        endReading()
    end}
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
            status = signal == 0 and code or KILLED
            if child ~= nil then
                child:close()
            end
            if output:is_closing() then
                endReading()
            end
        end
    )
    if child == nil then
        status = KILLED
        endReading()
        return process
    end
    local unfinished = ""
    output:read_start(function(_error, chunk)
        if chunk == nil then
            endReading()
            return
        end
        local text = unfinished .. chunk
        local from = 1
        do
            while true do
                local ____end = find(text, "\0", from, true)
                if ____end == nil then
                    break
                end
                receive(string.sub(text, from, ____end - 1))
                from = ____end + 1
            end
        end
        unfinished = string.sub(text, from)
    end)
    return process
end
function ____exports.finish(processes, task, isEnough)
    if isEnough == nil then
        isEnough = function() return false end
    end
    local function isOver()
        return __TS__ArrayEvery(
            processes,
            function(____, process) return process.exitCode ~= nil end
        )
    end
    do
        local ____try, ____error = pcall(function()
            while not isOver() and not isEnough() do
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
