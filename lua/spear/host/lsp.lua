if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____failure = require("spear.util.failure")
local interrupt = ____failure.interrupt
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local ____paths = require("spear.util.paths")
local isInside = ____paths.isInside
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local realPath = ____fs.realPath
local ____messages = require("spear.host.messages")
local showProgress = ____messages.showProgress
local ____system = require("spear.host.system")
local has = ____system.has
local mayRunServers = ____system.mayRunServers
local ____task = require("spear.host.task")
local INTERRUPTED = ____task.INTERRUPTED
local PROGRESS_DELAY_MILLISECONDS = ____task.PROGRESS_DELAY_MILLISECONDS
function ____exports.runningClients()
    if not mayRunServers() then
        return {}
    end
    return __TS__ObjectValues((vim.lsp.get_clients or vim.lsp.get_active_clients)())
end
function ____exports.isAttached(client, buffer)
    return vim.lsp.buf_is_attached(buffer, client.id)
end
function ____exports.pathOfUri(uri)
    return __TS__StringStartsWith(uri, "file:") and absolute(vim.uri_to_fname(uri)) or nil
end
function ____exports.rootContains(client, path)
    local roots = filterMap(
        client.workspace_folders or ({}),
        function(folder) return ____exports.pathOfUri(folder.uri) end
    )
    local root = client.root_dir or client.config.root_dir
    if type(root) == "string" then
        roots[#roots + 1] = absolute(root)
    end
    return __TS__ArraySome(
        roots,
        function(____, each) return isInside(each, path) or isInside(
            realPath(each),
            path
        ) end
    )
end
local TIMEOUT_MILLISECONDS = 500
local function callClient(client, name, ...)
    local parameters = {...}
    local ok, reply = pcall(function()
        local ____has_result_0
        if has("nvim-0.11") then
            ____has_result_0 = client[name](
                client,
                unpack(parameters)
            )
        else
            ____has_result_0 = client[name](unpack(parameters))
        end
        return ____has_result_0
    end)
    local ____ok_1
    if ok then
        ____ok_1 = reply
    else
        ____ok_1 = nil
    end
    return ____ok_1
end
function ____exports.sendRequest(client, method, params)
    local pending = {client = client}
    local function receive(err, result)
        pending.reply = {err = err, result = result}
    end
    callClient(
        client,
        "request",
        method,
        params,
        receive,
        vim.api.nvim_get_current_buf()
    )
    return pending
end
function ____exports.awaitReply(pending, milliseconds)
    local function wait(most)
        local isAnswered, why = vim.wait(
            most,
            function() return pending.reply ~= nil end,
            10
        )
        if why == INTERRUPTED then
            interrupt("interrupted while waiting for " .. pending.client.name)
        end
        return isAnswered
    end
    if wait(PROGRESS_DELAY_MILLISECONDS) then
        return true
    end
    showProgress(("waiting for " .. pending.client.name) .. "... (CTRL-C stops)")
    return wait(milliseconds - PROGRESS_DELAY_MILLISECONDS)
end
function ____exports.requestSync(client, method, params, buffer)
    local reply = callClient(
        client,
        "request_sync",
        method,
        params,
        TIMEOUT_MILLISECONDS,
        buffer
    )
    local ____temp_6
    if (reply and reply.err) == nil then
        ____temp_6 = reply and reply.result
    else
        ____temp_6 = nil
    end
    return ____temp_6
end
function ____exports.notify(client, method, params)
    callClient(client, "notify", method, params)
end
return ____exports
