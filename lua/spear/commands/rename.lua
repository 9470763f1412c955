if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local existingBuffer = ____buffers.existingBuffer
local linesOf = ____buffers.linesOf
local ____edits = require("spear.host.edits")
local applyEdits = ____edits.applyEdits
local bufferToEdit = ____edits.bufferToEdit
local withoutRepeats = ____edits.withoutRepeats
local ____lsp_2Drenames = require("spear.host.lsp-renames")
local announceRename = ____lsp_2Drenames.announceRename
local inBytes = ____lsp_2Drenames.inBytes
local requestRenameEdits = ____lsp_2Drenames.requestRenameEdits
local whileDetached = ____lsp_2Drenames.whileDetached
local ____messages = require("spear.host.messages")
local inform = ____messages.inform
local ____moving = require("spear.host.moving")
local moveFile = ____moving.moveFile
local ____moving_2Dbuffers = require("spear.host.moving-buffers")
local bringUpToDate = ____moving_2Dbuffers.bringUpToDate
local renameBuffer = ____moving_2Dbuffers.renameBuffer
local ____index = require("spear.lookup.index")
local originOf = ____index.originOf
local ____plan = require("spear.lookup.rename.plan")
local planRename = ____plan.planRename
local ____listing = require("spear.project.listing")
local noteWritten = ____listing.noteWritten
local ____journal = require("spear.util.journal")
local allOrNothing = ____journal.allOrNothing
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local counted = ____text.counted
local trim = ____text.trim
local MOST_NAMED = 3
local function countLines(references)
    return #unique(__TS__ArrayMap(
        references,
        function(____, ____bindingPattern0)
            local line
            local file
            file = ____bindingPattern0.file
            line = ____bindingPattern0.line
            return (file .. ":") .. tostring(line)
        end
    ))
end
local function isConfirmed(____bindingPattern0, project)
    local staying
    local references
    local moves
    moves = ____bindingPattern0.moves
    references = ____bindingPattern0.references
    staying = ____bindingPattern0.staying
    local mended = countLines(__TS__ArrayFilter(
        references,
        function(____, ____bindingPattern0)
            local mend
            mend = ____bindingPattern0.mend
            return mend ~= nil
        end
    ))
    local listed = countLines(__TS__ArrayFilter(
        references,
        function(____, ____bindingPattern0)
            local mend
            mend = ____bindingPattern0.mend
            return mend == nil
        end
    ))
    local question = {("Rename " .. counted(#moves, "file")) .. "?"}
    for ____, ____value in ipairs(moves) do
        local from = ____value.from
        local to = ____value.to
        question[#question + 1] = (("  " .. project:relative(from)) .. " -> ") .. basename(to)
    end
    if mended > 0 then
        question[#question + 1] = ("It mends " .. counted(mended, "line")) .. "."
    end
    if listed > 0 then
        question[#question + 1] = ("It lists " .. counted(listed, "line")) .. " in quickfix, for you to mend."
    end
    if #staying > 0 then
        local more = #staying > MOST_NAMED and (" and " .. tostring(#staying - MOST_NAMED)) .. " more" or ""
        question[#question + 1] = ("Not renamed: " .. table.concat(
            __TS__ArraySlice(staying, 0, MOST_NAMED),
            ", "
        )) .. more
    end
    return vim.fn.confirm(
        table.concat(
            __TS__ArrayMap(
                question,
                function(____, line) return vim.fn.strtrans(line) end
            ),
            "\n"
        ),
        "&Yes\n&No",
        1
    ) == 1
end
local function askWhetherToWait(server)
    local choice = vim.fn.confirm(server .. " has not answered yet.", "&Wait\n&Go on without it\n&Cancel", 1)
    return ({"wait", "go on"})[choice] or "cancel"
end
local function moveWithBuffers(moves, journal)
    local open = filterMap(
        moves,
        function(move)
            local buffer = existingBuffer(move.from)
            local ____temp_0
            if buffer == nil then
                ____temp_0 = nil
            else
                ____temp_0 = __TS__ObjectAssign({}, move, {buffer = buffer})
            end
            return ____temp_0
        end
    )
    for ____, ____value in ipairs(open) do
        local buffer = ____value.buffer
        bringUpToDate(buffer)
    end
    local renamed = {}
    journal(function()
        for ____, ____value in ipairs(renamed) do
            local buffer = ____value.buffer
            local from = ____value.from
            local to = ____value.to
            whileDetached(
                buffer,
                function() return renameBuffer(buffer, {from = to, to = from}) end
            )
        end
    end)
    for ____, move in ipairs(moves) do
        moveFile(move, journal)
    end
    for ____, move in ipairs(open) do
        renamed[#renamed + 1] = move
        whileDetached(
            move.buffer,
            function() return renameBuffer(move.buffer, move) end
        )
    end
end
local function editFor(____bindingPattern0, texts)
    local mend
    local line
    line = ____bindingPattern0.line
    mend = ____bindingPattern0.mend
    if mend == nil then
        return nil
    end
    local ____end = mend.column + #mend.old
    local ____opt_1 = texts[line]
    if (____opt_1 and __TS__StringSlice(texts[line], mend.column, ____end)) ~= mend.old then
        return nil
    end
    return {start = {line = line - 1, column = mend.column}, ["end"] = {line = line - 1, column = ____end}, text = mend.fresh}
end
local function mendReferences(____bindingPattern0, ofServers, journal)
    local references
    local moves
    moves = ____bindingPattern0.moves
    references = ____bindingPattern0.references
    local outcome = {mended = {}, left = {}}
    for ____, oldName in ipairs(unique(__TS__ArrayMap(
        __TS__ArrayConcat(references, ofServers),
        function(____, ____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return file
        end
    ))) do
        local ____opt_3 = __TS__ArrayFind(
            moves,
            function(____, ____bindingPattern0)
                local from
                from = ____bindingPattern0.from
                return from == oldName
            end
        )
        local file = ____opt_3 and ____opt_3.to or oldName
        local ours = __TS__ArrayFilter(
            references,
            function(____, each) return each.file == oldName end
        )
        local theirs = __TS__ArrayFilter(
            ofServers,
            function(____, each) return each.file == oldName end
        )
        local left = ours
        if #theirs > 0 or __TS__ArraySome(
            ours,
            function(____, ____bindingPattern0)
                local mend
                mend = ____bindingPattern0.mend
                return mend ~= nil
            end
        ) then
            local buffer = bufferToEdit(file, journal)
            local texts = linesOf(buffer)
            local served = __TS__ArrayMap(
                theirs,
                function(____, each) return inBytes(each, buffer) end
            )
            local edits = withoutRepeats(__TS__ArrayConcat(
                served,
                __TS__ArrayMap(
                    ours,
                    function(____, each) return filterMap(
                        {each},
                        function(one) return editFor(one, texts) end
                    ) end
                )
            ))
            applyEdits(buffer, edits, journal)
            for ____, ____value in ipairs(edits) do
                local start = ____value.start
                local ____outcome_mended_5 = outcome.mended
                ____outcome_mended_5[#____outcome_mended_5 + 1] = {file = file, line = start.line}
            end
            local function isServed(line)
                return __TS__ArraySome(
                    __TS__ArrayFlat(served),
                    function(____, ____bindingPattern0)
                        local ____end
                        local start
                        start = ____bindingPattern0.start
                        ____end = ____bindingPattern0["end"]
                        return start.line < line and line <= ____end.line + 1
                    end
                )
            end
            left = __TS__ArrayFilter(
                ours,
                function(____, each) return editFor(each, texts) == nil and not isServed(each.line) end
            )
        end
        for ____, lnum in ipairs(unique(__TS__ArrayMap(
            left,
            function(____, ____bindingPattern0)
                local line
                line = ____bindingPattern0.line
                return line
            end
        ))) do
            local ____outcome_left_10 = outcome.left
            local ____lnum_9 = lnum
            local ____trim_8 = trim
            local ____opt_6 = __TS__ArrayFind(
                left,
                function(____, ____bindingPattern0)
                    local line
                    line = ____bindingPattern0.line
                    return line == lnum
                end
            )
            ____outcome_left_10[#____outcome_left_10 + 1] = {
                filename = file,
                lnum = ____lnum_9,
                text = ____trim_8(____opt_6 and ____opt_6.text or "")
            }
        end
    end
    return outcome
end
local function summaryOf(moves, ____bindingPattern0)
    local left
    local mended
    mended = ____bindingPattern0.mended
    left = ____bindingPattern0.left
    local parts = {"renamed " .. counted(#moves, "file")}
    if #mended > 0 then
        parts[#parts + 1] = ":wall saves " .. counted(
            countLines(mended),
            "line"
        )
    end
    if #left > 0 then
        parts[#parts + 1] = tostring(#left) .. " to mend in :copen"
    end
    return table.concat(parts, "; ")
end
function ____exports.rename(name, isForced)
    local origin = originOf(currentFile())
    local plan = planRename(origin, name)
    local moves = plan.moves
    if not isForced and not isConfirmed(plan, origin.project) then
        return
    end
    local ofServers = requestRenameEdits(
        moves,
        isForced and (function() return "cancel" end) or askWhetherToWait
    )
    local outcome = allOrNothing(
        "nothing renamed",
        function(journal)
            moveWithBuffers(moves, journal)
            return mendReferences(plan, ofServers, journal)
        end
    )
    for ____, ____value in ipairs(moves) do
        local to = ____value.to
        noteWritten(to)
    end
    announceRename(moves, outcome.mended)
    if #outcome.left > 0 then
        vim.fn.setqflist({}, " ", {title = "Left to mend for " .. name, items = outcome.left})
    end
    inform(summaryOf(moves, outcome))
end
return ____exports
