if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIsArray = ____lualib.__TS__ArrayIsArray
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____glob = require("spear.parsers.glob")
local covers = ____glob.covers
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local groupedBy = ____lists.groupedBy
local setOf = ____lists.setOf
local sortedEntries = ____lists.sortedEntries
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local rootName = ____paths.rootName
local ____text = require("spear.util.text")
local lines = ____text.lines
local replace = ____text.replace
local ____buffers = require("spear.host.buffers")
local existingBuffer = ____buffers.existingBuffer
local linesOf = ____buffers.linesOf
local loadedBuffer = ____buffers.loadedBuffer
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local textOf = ____fs.textOf
local ____lsp = require("spear.host.lsp")
local awaitReply = ____lsp.awaitReply
local isAttached = ____lsp.isAttached
local notify = ____lsp.notify
local pathOfUri = ____lsp.pathOfUri
local rootContains = ____lsp.rootContains
local runningClients = ____lsp.runningClients
local sendRequest = ____lsp.sendRequest
local TIMEOUT_SECONDS = 5
local function movesFor(client, event, moves)
    local ____opt_6 = client.server_capabilities
    local ____opt_4 = ____opt_6 and ____opt_6.workspace
    local ____opt_2 = ____opt_4 and ____opt_4.fileOperations
    local ____opt_0 = ____opt_2 and ____opt_2[event]
    local filters = ____opt_0 and ____opt_0.filters or ({})
    local function fits(____bindingPattern0, path)
        local options
        local glob
        glob = ____bindingPattern0.glob
        options = ____bindingPattern0.options
        local function inCase(text)
            return (options and options.ignoreCase) == true and string.lower(text) or text
        end
        return __TS__StringIncludes(glob, "[") or covers(
            {inCase(glob)},
            inCase(replace(path, "^/", "")),
            inCase(path)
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
                    return pattern.matches ~= "folder" and fits(pattern, from)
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
local function editsByFile(____bindingPattern0)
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
            local ____temp_12
            if file == nil or #edits == 0 then
                ____temp_12 = nil
            else
                ____temp_12 = {file = file, edits = edits}
            end
            return ____temp_12
        end
    )
end
local function addAnswer(changes, answer, client, moves)
    local function oldName(file)
        local ____opt_13 = __TS__ArrayFind(
            moves,
            function(____, ____bindingPattern0)
                local to
                to = ____bindingPattern0.to
                return to == file
            end
        )
        return ____opt_13 and ____opt_13.from or file
    end
    for file, all in pairs(groupedBy(
        editsByFile(answer),
        function(each) return oldName(each.file) end
    )) do
        local ____changes_edits_15, ____file_16 = changes.edits, file
        if ____changes_edits_15[____file_16] == nil then
            ____changes_edits_15[____file_16] = {}
        end
        local ____changes_edits_file_18 = changes.edits[file]
        ____changes_edits_file_18[#____changes_edits_file_18 + 1] = {
            batches = __TS__ArrayMap(
                all,
                function(____, ____bindingPattern0)
                    local edits
                    edits = ____bindingPattern0.edits
                    return edits
                end
            ),
            encoding = client.offset_encoding
        }
    end
    if not __TS__ArrayIsArray(answer.documentChanges) then
        return
    end
    for ____, ____value in ipairs(answer.documentChanges) do
        local kind = ____value.kind
        local uri = ____value.uri
        local oldUri = ____value.oldUri
        if oldUri == nil then
            oldUri = uri
        end
        local newUri = ____value.newUri
        do
            local __continue20
            repeat
                local file = pathOfUri(oldUri or "")
                local to = pathOfUri(newUri or "")
                if kind == nil or file == nil or __TS__ArraySome(
                    moves,
                    function(____, move) return move.from == file and move.to == to end
                ) then
                    __continue20 = true
                    break
                end
                local text = ((((("not done: " .. client.name) .. " would ") .. kind) .. " ") .. basename(file)) .. (to == nil and "" or " to " .. basename(to))
                local ____changes_operations_19 = changes.operations
                ____changes_operations_19[#____changes_operations_19 + 1] = {file = file, text = text}
                __continue20 = true
            until true
            if not __continue20 then
                break
            end
        end
    end
end
function ____exports.requestRenameEdits(moves, patience)
    local requests = __TS__ArrayFlatMap(
        runningClients(),
        function(____, client) return __TS__ArrayMap(
            movesFor(client, "willRename", moves),
            function(____, move) return sendRequest(
                client,
                "workspace/willRenameFiles",
                paramsOf({move})
            ) end
        ) end
    )
    local passedOver = {}
    local changes = {edits = {}, operations = {}}
    for ____, pending in ipairs(requests) do
        local client = pending.client
        while not (passedOver[client] ~= nil) and not awaitReply(pending, TIMEOUT_SECONDS * 1000) do
            local choice = patience(client.name)
            if choice == "cancel" then
                fail(("nothing renamed: " .. client.name) .. " did not answer")
            end
            if choice == "go on" then
                passedOver[client] = true
            end
        end
        local ____temp_20 = pending.reply or ({})
        local err = ____temp_20.err
        local result = ____temp_20.result
        if err ~= nil then
            fail((("nothing renamed: " .. client.name) .. " failed: ") .. causeOf(err.message))
        end
        if type(result) == "table" then
            addAnswer(changes, result, client, moves)
        end
    end
    return changes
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
local latestRename = {moves = {}, edited = {}}
local function lineKey(file, line)
    local buffer = loadedBuffer(file)
    return (file .. "\n") .. ((buffer == nil and lines(textOf(file)) or linesOf(buffer))[line + 1] or "")
end
local function lateEdit(edit)
    local ____latestRename_21 = latestRename
    local moves = ____latestRename_21.moves
    local edited = ____latestRename_21.edited
    local function currentName(file)
        local ____opt_22 = __TS__ArrayFind(
            moves,
            function(____, ____bindingPattern0)
                local from
                from = ____bindingPattern0.from
                return from == file and not exists(from)
            end
        )
        return ____opt_22 and ____opt_22.to or file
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
    local all = editsByFile(edit)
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
            function(____, each) return not isForRename(each) or not (edited[lineKey(file, each.range.start.line)] ~= nil) end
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
local watchedClients = setmetatable({}, {__mode = "k"})
local function watchForLateEdits(client)
    if watchedClients[client] ~= nil then
        return
    end
    watchedClients[client] = true
    local own = client.handlers[APPLY_EDIT]
    client.handlers[APPLY_EDIT] = function(____error, params, ...)
        local edit = lateEdit(params.edit)
        local ____opt_24 = own or vim.lsp.handlers[APPLY_EDIT]
        if ____opt_24 ~= nil then
            ____opt_24 = ____opt_24(
                ____error,
                __TS__ObjectAssign({}, params, {edit = edit}),
                ...
            )
        end
        local result = ____opt_24
        for ____, ____value in ipairs(editsByFile(edit)) do
            local file = ____value.file
            local edits = ____value.edits
            for ____, ____value in ipairs(edits) do
                local range = ____value.range
                latestRename.edited[lineKey(file, range.start.line)] = true
            end
        end
        return result
    end
end
function ____exports.announceRename(moves, edited)
    latestRename = {
        moves = moves,
        edited = setOf(__TS__ArrayMap(
            edited,
            function(____, ____bindingPattern0)
                local text
                local file
                file = ____bindingPattern0.file
                text = ____bindingPattern0.text
                return (file .. "\n") .. text
            end
        ))
    }
    for ____, client in ipairs(runningClients()) do
        do
            local __continue64
            repeat
                local own = movesFor(client, "didRename", moves)
                if #own == 0 then
                    __continue64 = true
                    break
                end
                watchForLateEdits(client)
                notify(
                    client,
                    "workspace/didRenameFiles",
                    paramsOf(own)
                )
                __continue64 = true
            until true
            if not __continue64 then
                break
            end
        end
    end
end
return ____exports
