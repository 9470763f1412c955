if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____checks = require("spear.config.checks")
local isTable = ____checks.isTable
local ____buffers = require("spear.host.buffers")
local existingBuffer = ____buffers.existingBuffer
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local isFile = ____fs.isFile
local ____lsp = require("spear.host.lsp")
local requestSync = ____lsp.requestSync
local isAttached = ____lsp.isAttached
local pathOfUri = ____lsp.pathOfUri
local runningClients = ____lsp.runningClients
local ____namesakes = require("spear.names.namesakes")
local sameNameKeys = ____namesakes.sameNameKeys
local ____candidate = require("spear.ranking.candidate")
local evidenceText = ____candidate.evidenceText
local withEffect = ____candidate.withEffect
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local filterMap = ____lists.filterMap
local firstResult = ____lists.firstResult
local ____text = require("spear.util.text")
local matches = ____text.matches
local PROTOCOLS = {
    {
        method = "textDocument/switchSourceHeader",
        speaks = function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return matches(name, "^clangd%f[%A]") or name == "ccls"
        end,
        params = function(uri) return {uri = uri} end,
        locations = function(result) return result end
    },
    {
        method = "experimental/goToRelevantFile",
        speaks = function(____bindingPattern0)
            local server_capabilities
            server_capabilities = ____bindingPattern0.server_capabilities
            local experimental = server_capabilities and server_capabilities.experimental
            return isTable(experimental) and experimental.go_to_relevant_file == true
        end,
        params = function(uri) return {textDocument = {uri = uri}} end,
        locations = function(result)
            local ____isTable_result_2
            if isTable(result) then
                ____isTable_result_2 = result.locations
            else
                ____isTable_result_2 = nil
            end
            return ____isTable_result_2
        end
    }
}
function ____exports.protocolOf(client)
    return __TS__ArrayFind(
        PROTOCOLS,
        function(____, ____bindingPattern0)
            local speaks
            speaks = ____bindingPattern0.speaks
            return speaks(client)
        end
    )
end
local function filesOf(locations)
    local paths = filterMap(
        asList(locations),
        function(location)
            return type(location) == "string" and location ~= "" and (pathOfUri(location) or absolute(location)) or nil
        end
    )
    return __TS__ArrayFilter(
        paths,
        function(____, path) return isFile(path) end
    )
end
function ____exports.findByServers(____bindingPattern0, ____bindingPattern1)
    local notes
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    notes = ____bindingPattern0.notes
    local candidates
    candidates = ____bindingPattern1.candidates
    local clients = runningClients()
    local ____temp_3
    if #clients == 0 then
        ____temp_3 = nil
    else
        ____temp_3 = existingBuffer(file)
    end
    local buffer = ____temp_3
    if buffer == nil then
        return {}
    end
    local keys = sameNameKeys(project:profileOf(file))
    return __TS__ArrayFlatMap(
        clients,
        function(____, client)
            local protocol = ____exports.protocolOf(client)
            if protocol == nil or not isAttached(client, buffer) then
                return {}
            end
            local result = requestSync(
                client,
                protocol.method,
                protocol.params(vim.uri_from_fname(file)),
                buffer
            )
            notes[#notes + 1] = "asked the language server " .. client.name
            return __TS__ArrayMap(
                filesOf(protocol.locations(result)),
                function(____, filename)
                    local profile = project:profileOf(filename)
                    local evidence = {{signal = "server", detail = client.name}}
                    if not __TS__ArraySome(
                        sameNameKeys(profile),
                        function(____, key) return __TS__ArrayIncludes(keys, key) end
                    ) then
                        evidence[#evidence + 1] = {signal = "unlikeName"}
                    end
                    local veto = firstResult(
                        candidates,
                        function(each)
                            local ____temp_4
                            if each.filename == filename then
                                ____temp_4 = withEffect(each, "veto")
                            else
                                ____temp_4 = nil
                            end
                            return ____temp_4
                        end
                    )
                    if veto ~= nil then
                        evidence[#evidence + 1] = {
                            signal = "outranked",
                            detail = evidenceText(veto)
                        }
                    end
                    return {filename = filename, exists = true, context = profile.kind, evidence = evidence}
                end
            )
        end
    )
end
return ____exports
