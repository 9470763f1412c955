if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local nameWithoutSuffix = ____definitions.nameWithoutSuffix
local ____checks = require("spear.config.checks")
local isTable = ____checks.isTable
local ____buffers = require("spear.host.buffers")
local loadedBuffer = ____buffers.loadedBuffer
local ____lsp = require("spear.host.lsp")
local requestSync = ____lsp.requestSync
local isAttached = ____lsp.isAttached
local pathOfUri = ____lsp.pathOfUri
local runningClients = ____lsp.runningClients
local ____lsp_2Dpositions = require("spear.host.lsp-positions")
local lengthIn = ____lsp_2Dpositions.lengthIn
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local firstResult = ____lists.firstResult
local ____paths = require("spear.util.paths")
local isInside = ____paths.isInside
local ____text = require("spear.util.text")
local escapePattern = ____text.escapePattern
local find = ____text.find
local WORD = ____text.WORD
local function callOf(name, ____bindingPattern0, buffer, encoding)
    local last
    local first
    first = ____bindingPattern0.lines[1]
    last = ____bindingPattern0.lines[2]
    local texts = vim.api.nvim_buf_get_lines(buffer, first - 1, last, false)
    for index = #texts - 1, 0, -1 do
        local text = string.sub(texts[index + 1] or "", 1, 1000)
        local at = find(
            text,
            ((("%f[" .. WORD) .. "]") .. escapePattern(name)) .. "[(<]"
        )
        if at ~= nil then
            return {
                line = first - 1 + index,
                character = lengthIn(
                    encoding,
                    string.sub(text, 1, at - 1)
                )
            }
        end
    end
    return nil
end
function ____exports.definitionByServer(name, test, ____bindingPattern0)
    local notes
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    notes = ____bindingPattern0.notes
    local ____project_config_lsp_0
    if project.config.lsp then
        ____project_config_lsp_0 = loadedBuffer(file)
    else
        ____project_config_lsp_0 = nil
    end
    local buffer = ____project_config_lsp_0
    if buffer == nil then
        return nil
    end
    local client = __TS__ArrayFind(
        runningClients(),
        function(____, each)
            local ____isAttached_result_4 = isAttached(each, buffer)
            if ____isAttached_result_4 then
                local ____opt_1 = each.server_capabilities
                local ____temp_3 = ____opt_1 and ____opt_1.definitionProvider
                if ____temp_3 == nil then
                    ____temp_3 = false
                end
                ____isAttached_result_4 = ____temp_3 ~= false
            end
            return ____isAttached_result_4
        end
    )
    local position = client and callOf(name, test, buffer, client.offset_encoding)
    if client == nil or position == nil then
        return nil
    end
    local params = {
        textDocument = {uri = vim.uri_from_fname(file)},
        position = position
    }
    local result = requestSync(client, "textDocument/definition", params, buffer)
    notes[#notes + 1] = ((("asked the language server " .. client.name) .. " where ") .. name) .. " is defined"
    return firstResult(
        asList(result),
        function(each)
            local ____temp_5 = isTable(each) and each or ({})
            local uri = ____temp_5.uri
            local targetUri = ____temp_5.targetUri
            if targetUri == nil then
                targetUri = uri
            end
            local range = ____temp_5.range
            local targetSelectionRange = ____temp_5.targetSelectionRange
            if targetSelectionRange == nil then
                targetSelectionRange = range
            end
            local filename = pathOfUri(targetUri or "")
            if filename == nil or targetSelectionRange == nil or not isInside(project.root, filename) then
                return nil
            end
            local found = project:read(project:relative(filename))
            local definition = found.parsed:outline():definitionOn(targetSelectionRange.start.line + 1)
            local isRight = (definition and definition.sort) == "function" and nameWithoutSuffix(definition) == name
            return isRight and ({file = found, definition = definition, server = client.name}) or nil
        end
    )
end
return ____exports
