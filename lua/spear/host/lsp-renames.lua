if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ObjectFromEntries = ____lualib.__TS__ObjectFromEntries
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local ____exports = {}
local ____glob = require("spear.parsers.glob")
local covers = ____glob.covers
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____buffers = require("spear.host.buffers")
local existingBuffer = ____buffers.existingBuffer
local ____lsp = require("spear.host.lsp")
local isAttached = ____lsp.isAttached
local notify = ____lsp.notify
local pathOfUri = ____lsp.pathOfUri
local request = ____lsp.request
local rootContains = ____lsp.rootContains
local runningClients = ____lsp.runningClients
local PATIENCE_SECONDS = 5
local function movesFor(client, event, moves)
    local ____opt_6 = client.server_capabilities
    local ____opt_4 = ____opt_6 and ____opt_6.workspace
    local ____opt_2 = ____opt_4 and ____opt_4.fileOperations
    local ____opt_0 = ____opt_2 and ____opt_2[event]
    local filters = ____opt_0 and ____opt_0.filters or ({})
    local function fits(glob, path)
        return __TS__StringIncludes(glob, "[") or covers(
            {glob},
            basename(path),
            path
        )
    end
    return __TS__ArrayFilter(
        moves,
        function(____, ____bindingPattern0)
            local from
            from = ____bindingPattern0.from
            local buffer = existingBuffer(from)
            local isServed = buffer ~= nil and isAttached(client, buffer) or rootContains(client, from)
            return isServed and __TS__ArraySome(
                filters,
                function(____, ____bindingPattern0)
                    local pattern
                    pattern = ____bindingPattern0.pattern
                    return pattern.matches ~= "folder" and fits(pattern.glob, from)
                end
            )
        end
    )
end
local function paramsOf(moves)
    return {files = __TS__ArrayMap(
        moves,
        function(____, ____bindingPattern0)
            local to
            local from
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            return {
                oldUri = vim.uri_from_fname(from),
                newUri = vim.uri_from_fname(to)
            }
        end
    )}
end
function ____exports.editsBefore(moves)
    return filterMap(
        runningClients(),
        function(client)
            local own = movesFor(client, "willRename", moves)
            if #own == 0 then
                return nil
            end
            local reply = request(
                client,
                "workspace/willRenameFiles",
                paramsOf(own),
                vim.api.nvim_get_current_buf(),
                PATIENCE_SECONDS * 1000
            )
            if reply == nil then
                fail(("nothing renamed: " .. client.name) .. " did not answer")
            end
            if reply.err ~= nil then
                fail((("nothing renamed: " .. client.name) .. " failed: ") .. causeOf(reply.err.message))
            end
            return type(reply.result) == "table" and ({client = client, edit = reply.result}) or nil
        end
    )
end
local function afterMoves(____bindingPattern0, moves)
    local rest
    local documentChanges
    local changes
    changes = ____bindingPattern0.changes
    documentChanges = ____bindingPattern0.documentChanges
    rest = __TS__ObjectRest(____bindingPattern0, {changes = true, documentChanges = true})
    local function movedUri(uri)
        local move = __TS__ArrayFind(
            moves,
            function(____, ____bindingPattern0)
                local from
                from = ____bindingPattern0.from
                return from == pathOfUri(uri)
            end
        )
        return move and vim.uri_from_fname(move.to)
    end
    local ____rest_10 = rest
    local ____temp_11 = changes and __TS__ObjectFromEntries(__TS__ArrayMap(
        __TS__ObjectEntries(changes),
        function(____, ____bindingPattern0)
            local edits
            local uri
            uri = ____bindingPattern0[1]
            edits = ____bindingPattern0[2]
            return {
                movedUri(uri) or uri,
                edits
            }
        end
    ))
    local ____opt_8 = documentChanges
    return __TS__ObjectAssign(
        {},
        ____rest_10,
        {
            changes = ____temp_11,
            documentChanges = ____opt_8 and __TS__ArrayMap(
                documentChanges,
                function(____, change)
                    local uri = change.textDocument and movedUri(change.textDocument.uri)
                    return uri == nil and change or __TS__ObjectAssign({}, change, {textDocument = {uri = uri, version = 0}})
                end
            )
        }
    )
end
function ____exports.whileDetached(buffer, rename)
    local attached = __TS__ArrayFilter(
        runningClients(),
        function(____, client) return isAttached(client, buffer) end
    )
    for ____, ____value in ipairs(attached) do
        local id = ____value.id
        vim.lsp.buf_detach_client(buffer, id)
    end
    rename()
    for ____, ____value in ipairs(attached) do
        local id = ____value.id
        vim.lsp.buf_attach_client(buffer, id)
    end
end
function ____exports.finishRenaming(edits, moves)
    local problems = filterMap(
        edits,
        function(____bindingPattern0)
            local edit
            local client
            client = ____bindingPattern0.client
            edit = ____bindingPattern0.edit
            local ok, thrown = pcall(function() return vim.lsp.util.apply_workspace_edit(
                afterMoves(edit, moves),
                client.offset_encoding
            ) end)
            local ____ok_12
            if ok then
                ____ok_12 = nil
            else
                ____ok_12 = (("the edits of " .. client.name) .. " failed: ") .. causeOf(thrown)
            end
            return ____ok_12
        end
    )
    for ____, client in ipairs(runningClients()) do
        local own = movesFor(client, "didRename", moves)
        if #own > 0 then
            notify(
                client,
                "workspace/didRenameFiles",
                paramsOf(own)
            )
        end
    end
    return problems[1]
end
return ____exports
