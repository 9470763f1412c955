if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIsArray = ____lualib.__TS__ArrayIsArray
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____glob = require("spear.parsers.glob")
local covers = ____glob.covers
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local setOf = ____lists.setOf
local sortedEntries = ____lists.sortedEntries
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local rootName = ____paths.rootName
local ____buffers = require("spear.host.buffers")
local existingBuffer = ____buffers.existingBuffer
local linesOf = ____buffers.linesOf
local loadedBuffer = ____buffers.loadedBuffer
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local ____lsp = require("spear.host.lsp")
local awaitReply = ____lsp.awaitReply
local isAttached = ____lsp.isAttached
local notify = ____lsp.notify
local pathOfUri = ____lsp.pathOfUri
local rootContains = ____lsp.rootContains
local runningClients = ____lsp.runningClients
local send = ____lsp.send
local ____lsp_2Dpositions = require("spear.host.lsp-positions")
local bytesBefore = ____lsp_2Dpositions.bytesBefore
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
local function editsByFile(____bindingPattern0, encoding)
    local documentChanges
    local changes
    changes = ____bindingPattern0.changes
    if changes == nil then
        changes = {}
    end
    documentChanges = ____bindingPattern0.documentChanges
    local all = __TS__ArrayIsArray(documentChanges) and __TS__ArrayMap(
        documentChanges,
        function(____, ____bindingPattern0)
            local edits
            local textDocument
            textDocument = ____bindingPattern0.textDocument
            edits = ____bindingPattern0.edits
            if edits == nil then
                edits = {}
            end
            return {uri = textDocument and textDocument.uri or "", edits = edits}
        end
    ) or __TS__ArrayMap(
        sortedEntries(type(changes) == "table" and changes or ({})),
        function(____, ____bindingPattern0)
            local edits
            local uri
            uri = ____bindingPattern0[1]
            edits = ____bindingPattern0[2]
            return {uri = uri, edits = edits}
        end
    )
    return filterMap(
        all,
        function(____bindingPattern0)
            local edits
            local uri
            uri = ____bindingPattern0.uri
            edits = ____bindingPattern0.edits
            local file = pathOfUri(uri)
            local ____temp_10
            if file == nil or #edits == 0 then
                ____temp_10 = nil
            else
                ____temp_10 = {file = file, edits = edits, encoding = encoding}
            end
            return ____temp_10
        end
    )
end
function ____exports.inBytes(____bindingPattern0, buffer)
    local encoding
    local edits
    edits = ____bindingPattern0.edits
    encoding = ____bindingPattern0.encoding
    local texts = linesOf(buffer)
    local function place(____bindingPattern0)
        local character
        local line
        line = ____bindingPattern0.line
        character = ____bindingPattern0.character
        local row = math.min(line, #texts - 1)
        return {
            line = row,
            column = bytesBefore(line > row and math.huge or character, texts[row + 1] or "", encoding)
        }
    end
    return __TS__ArrayMap(
        edits,
        function(____, ____bindingPattern0)
            local newText
            local range
            range = ____bindingPattern0.range
            newText = ____bindingPattern0.newText
            return {
                start = place(range.start),
                ["end"] = place(range["end"]),
                text = newText
            }
        end
    )
end
function ____exports.requestRenameEdits(moves, patience)
    local requests = __TS__ArrayFlatMap(
        runningClients(),
        function(____, client) return __TS__ArrayMap(
            movesFor(client, "willRename", moves),
            function(____, move) return send(
                client,
                "workspace/willRenameFiles",
                paramsOf({move})
            ) end
        ) end
    )
    local passedOver = {}
    return __TS__ArrayFlatMap(
        requests,
        function(____, pending)
            local ____pending_11 = pending
            local client = ____pending_11.client
            while not (passedOver[client] ~= nil) and not awaitReply(pending, PATIENCE_SECONDS * 1000) do
                local choice = patience(client.name)
                if choice == "cancel" then
                    fail(("nothing renamed: " .. client.name) .. " did not answer")
                end
                if choice == "go on" then
                    passedOver[client] = true
                end
            end
            local ____temp_12 = pending.reply or ({})
            local err = ____temp_12.err
            local result = ____temp_12.result
            if err ~= nil then
                fail((("nothing renamed: " .. client.name) .. " failed: ") .. causeOf(err.message))
            end
            return type(result) == "table" and editsByFile(result, client.offset_encoding) or ({})
        end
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
    do
        local ____try, ____error = pcall(function()
            rename()
        end)
        do
            for ____, ____value in ipairs(attached) do
                local id = ____value.id
                vim.lsp.buf_attach_client(buffer, id)
            end
        end
        if not ____try then
            error(____error, 0)
        end
    end
end
local latest = {moves = {}, mended = {}}
local function lineKey(file, line)
    local buffer = loadedBuffer(file)
    return table.concat(
        {
            file,
            line,
            buffer == nil and "" or (linesOf(buffer)[line + 1] or "")
        },
        "\n"
    )
end
local function lateEdit(edit, encoding)
    local ____latest_13 = latest
    local moves = ____latest_13.moves
    local mended = ____latest_13.mended
    local function currentName(file)
        local ____opt_14 = __TS__ArrayFind(
            moves,
            function(____, ____bindingPattern0)
                local from
                from = ____bindingPattern0.from
                return from == file and not exists(from)
            end
        )
        return ____opt_14 and ____opt_14.to or file
    end
    local function isForRename(____bindingPattern0)
        local newText
        newText = ____bindingPattern0.newText
        return __TS__ArraySome(
            moves,
            function(____, ____bindingPattern0)
                local to
                to = ____bindingPattern0.to
                return __TS__StringIncludes(
                    newText,
                    rootName(basename(to))
                )
            end
        )
    end
    local all = editsByFile(edit, encoding)
    if not __TS__ArraySome(
        all,
        function(____, ____bindingPattern0)
            local edits
            local file
            file = ____bindingPattern0.file
            edits = ____bindingPattern0.edits
            return currentName(file) ~= file or __TS__ArraySome(
                edits,
                function(____, each) return isForRename(each) end
            )
        end
    ) then
        return edit
    end
    local changes = {}
    local isAffected = false
    for ____, ____value in ipairs(all) do
        local given = ____value.file
        local edits = ____value.edits
        local file = currentName(given)
        local fresh = __TS__ArrayFilter(
            edits,
            function(____, each) return not isForRename(each) or not (mended[lineKey(file, each.range.start.line)] ~= nil) end
        )
        if #fresh > 0 then
            changes[vim.uri_from_fname(file)] = fresh
        end
        if not isAffected then
            isAffected = file ~= given or #fresh < #edits
        end
    end
    return isAffected and ({changes = changes}) or edit
end
local APPLY_EDIT = "workspace/applyEdit"
local watched = setmetatable({}, {__mode = "k"})
local function watchForLateEdits(client)
    if watched[client] ~= nil then
        return
    end
    watched[client] = true
    local own = client.handlers[APPLY_EDIT]
    client.handlers[APPLY_EDIT] = function(____error, params, ...)
        local edit = lateEdit(params.edit, client.offset_encoding)
        local ____opt_16 = own or vim.lsp.handlers[APPLY_EDIT]
        if ____opt_16 ~= nil then
            ____opt_16 = ____opt_16(
                ____error,
                __TS__ObjectAssign({}, params, {edit = edit}),
                ...
            )
        end
        local result = ____opt_16
        for ____, ____value in ipairs(editsByFile(edit, client.offset_encoding)) do
            local file = ____value.file
            local edits = ____value.edits
            for ____, ____value in ipairs(edits) do
                local range = ____value.range
                latest.mended[lineKey(file, range.start.line)] = true
            end
        end
        return result
    end
end
function ____exports.announceRename(moves, mended)
    latest = {
        moves = moves,
        mended = setOf(__TS__ArrayMap(
            mended,
            function(____, ____bindingPattern0)
                local line
                local file
                file = ____bindingPattern0.file
                line = ____bindingPattern0.line
                return lineKey(file, line)
            end
        ))
    }
    for ____, client in ipairs(runningClients()) do
        do
            local __continue53
            repeat
                local own = movesFor(client, "didRename", moves)
                if #own == 0 then
                    __continue53 = true
                    break
                end
                watchForLateEdits(client)
                notify(
                    client,
                    "workspace/didRenameFiles",
                    paramsOf(own)
                )
                __continue53 = true
            until true
            if not __continue53 then
                break
            end
        end
    end
end
return ____exports
