if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____messages = require("spear.host.messages")
local withErrorMessage = ____messages.withErrorMessage
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____text = require("spear.util.text")
local joinWithOr = ____text.joinWithOr
local api = vim.api
local function spearing()
    return require("spear.commands.spear")
end
local function openings()
    return require("spear.ui.opening")
end
local function servers()
    return require("spear.host.lsp")
end
local function buffers()
    return require("spear.host.buffers")
end
local bindings = {}
local function hasLanguageServer(name, buffer)
    local ____servers_result_0 = servers()
    local runningClients = ____servers_result_0.runningClients
    local isAttached = ____servers_result_0.isAttached
    local rootContains = ____servers_result_0.rootContains
    local file = buffers().fileOf(buffer)
    return __TS__ArraySome(
        runningClients(),
        function(____, client) return client.name == name and (isAttached(client, buffer) or file ~= nil and rootContains(client, file)) end
    )
end
local function bestBinding(holding)
    if #holding < 2 then
        return holding[1]
    end
    local byPlace = sortedBy(
        holding,
        function(____bindingPattern0)
            local buffer
            buffer = ____bindingPattern0.buffer
            return buffer == nil and 1 or 0
        end
    )
    local byPriority = sortedBy(
        byPlace,
        function(____bindingPattern0)
            local options
            options = ____bindingPattern0.options
            return -(options.priority or 0)
        end
    )
    return sortedBy(
        byPriority,
        function(____bindingPattern0)
            local options
            options = ____bindingPattern0.options
            return options.client == nil and 1 or 0
        end
    )[1]
end
local function runBinding(key)
    local current = api.nvim_get_current_buf()
    local here = __TS__ArrayFilter(
        bindings[key] or ({}),
        function(____, ____bindingPattern0)
            local buffer
            buffer = ____bindingPattern0.buffer
            if buffer == nil then
                buffer = current
            end
            return buffer == current
        end
    )
    local best = bestBinding(__TS__ArrayFilter(
        here,
        function(____, ____bindingPattern0)
            local options
            options = ____bindingPattern0.options
            return options.client == nil or hasLanguageServer(options.client, current)
        end
    ))
    if best == nil then
        fail(("this key needs " .. joinWithOr(unique(filterMap(
            here,
            function(____bindingPattern0)
                local options
                options = ____bindingPattern0.options
                return options.client
            end
        )))) .. ", which is not running here")
    end
    spearing().spearTo(
        best.endings,
        best.options,
        openings().IN_CURRENT_WINDOW
    )
end
local function bufferOf(given)
    if given == true or given == 0 then
        return api.nvim_get_current_buf()
    end
    if type(given) ~= "number" then
        return nil
    end
    return api.nvim_buf_is_valid(given) and given or fail("spear_bind: there is no buffer " .. tostring(given))
end
function ____exports.bind(lhs, endings, options)
    local key = api.nvim_replace_termcodes(lhs, true, true, true)
    local buffer = bufferOf(options.buffer)
    local mapping = {
        noremap = true,
        desc = options.desc or "spear to " .. joinWithOr(endings),
        callback = function() return withErrorMessage(function() return runBinding(key) end) end
    }
    if buffer == nil then
        api.nvim_set_keymap("n", lhs, "", mapping)
    else
        api.nvim_buf_set_keymap(
            buffer,
            "n",
            lhs,
            "",
            mapping
        )
    end
    local function mayStillWin(old)
        return (old.buffer == nil or api.nvim_buf_is_valid(old.buffer)) and (old.buffer ~= buffer or old.options.client ~= options.client or (old.options.priority or 0) > (options.priority or 0))
    end
    bindings[key] = __TS__ArrayConcat(
        {{endings = endings, options = options, buffer = buffer}},
        __TS__ArrayFilter(
            bindings[key] or ({}),
            function(____, old) return mayStillWin(old) end
        )
    )
end
return ____exports
