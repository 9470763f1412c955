if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__New = ____lualib.__TS__New
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local ____lsp_2Drenames = require("spear.host.lsp-renames")
local announceRename = ____lsp_2Drenames.announceRename
local ____messages = require("spear.host.messages")
local inform = ____messages.inform
local ____system = require("spear.host.system")
local mayRunServers = ____system.mayRunServers
local ____task = require("spear.host.task")
local Task = ____task.Task
local ____index = require("spear.lookup.index")
local originOf = ____index.originOf
local ____git = require("spear.project.git")
local runGit = ____git.runGit
local ____listing = require("spear.project.listing")
local noteWritten = ____listing.noteWritten
local ____apply = require("spear.rename.apply")
local applyRename = ____apply.applyRename
local ____plan = require("spear.rename.plan")
local planRename = ____plan.planRename
local ____cases = require("spear.util.cases")
local foldCase = ____cases.foldCase
local ____lists = require("spear.util.lists")
local setOf = ____lists.setOf
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local resolve = ____paths.resolve
local ____text = require("spear.util.text")
local countOf = ____text.countOf
local lines = ____text.lines
local MAX_FILES_NAMED = {edited = 12, others = 3}
local function summarizeFiles(names, most)
    return table.concat(
        __TS__ArraySlice(names, 0, most),
        ", "
    ) .. (#names > most and (" and " .. tostring(#names - most)) .. " more" or "")
end
local function isConfirmed(____bindingPattern0, project)
    local staying
    local leftovers
    local edits
    local moves
    moves = ____bindingPattern0.moves
    edits = ____bindingPattern0.edits
    leftovers = ____bindingPattern0.leftovers
    staying = ____bindingPattern0.staying
    local question = {("Rename " .. countOf(#moves, "file")) .. "?"}
    for ____, ____value in ipairs(moves) do
        local from = ____value.from
        local to = ____value.to
        question[#question + 1] = (("  " .. project:relative(from)) .. " -> ") .. basename(to)
    end
    local edited = __TS__ArrayMap(
        edits,
        function(____, ____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return project:relative(file)
        end
    )
    if #edited > 0 then
        question[#question + 1] = (("Edits " .. countOf(#edited, "file")) .. ": ") .. summarizeFiles(edited, MAX_FILES_NAMED.edited)
    end
    if #leftovers > 0 then
        question[#question + 1] = ("Lists " .. countOf(#leftovers, "place")) .. " in quickfix, for you to check."
    end
    if #staying > 0 then
        question[#question + 1] = "Not renamed: " .. summarizeFiles(staying, MAX_FILES_NAMED.others)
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
local function isMissedByGit(moves, ____bindingPattern0)
    local root
    root = ____bindingPattern0.root
    if not __TS__ArraySome(
        moves,
        function(____, ____bindingPattern0)
            local to
            local from
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            return foldCase(from) == foldCase(to)
        end
    ) then
        return false
    end
    local setting = unpack(
        runGit(
            {"config", "--bool", "core.ignorecase"},
            root,
            __TS__New(Task, "asking git")
        ).records,
        1,
        1
    )
    if setting == nil then
        setting = ""
    end
    return __TS__StringStartsWith(setting, "true")
end
local function editedLines(____bindingPattern0)
    local text
    local before
    before = ____bindingPattern0.before
    text = ____bindingPattern0.text
    local old = setOf(lines(before.text))
    return __TS__ArrayFilter(
        lines(text),
        function(____, line) return not (old[line] ~= nil) end
    )
end
function ____exports.rename(name, isForced)
    local origin = originOf(currentFile())
    local project = origin.project
    local plan = planRename(
        origin,
        name,
        isForced and (function() return "cancel" end) or askWhetherToWait
    )
    local moves = plan.moves
    local edits = plan.edits
    local leftovers = plan.leftovers
    local command = plan.command
    if not isForced and not isConfirmed(plan, project) then
        return
    end
    local warnsOfCase = isMissedByGit(moves, project)
    applyRename(plan)
    local function newName(file)
        local ____opt_0 = __TS__ArrayFind(
            moves,
            function(____, ____bindingPattern0)
                local from
                from = ____bindingPattern0.from
                return from == file
            end
        )
        return ____opt_0 and ____opt_0.to or file
    end
    for ____, ____value in ipairs(moves) do
        local to = ____value.to
        noteWritten(to)
    end
    local items = __TS__ArrayMap(
        leftovers,
        function(____, ____bindingPattern0)
            local use
            local text
            local line
            local path
            path = ____bindingPattern0.path
            line = ____bindingPattern0.line
            text = ____bindingPattern0.text
            use = ____bindingPattern0.use
            return {
                filename = newName(resolve(project.root, path)),
                lnum = line,
                col = use and use.column + 1,
                text = text
            }
        end
    )
    if #items > 0 then
        vim.fn.setqflist({}, " ", {title = command or "Left to check after renaming to " .. name, items = items})
    end
    if mayRunServers() then
        announceRename(
            moves,
            __TS__ArrayFlatMap(
                edits,
                function(____, edit) return __TS__ArrayMap(
                    editedLines(edit),
                    function(____, text) return {
                        file = newName(edit.file),
                        text = text
                    } end
                ) end
            )
        )
    end
    local unsaved = __TS__ArrayMap(
        __TS__ArrayFilter(
            edits,
            function(____, ____bindingPattern0)
                local before
                before = ____bindingPattern0.before
                return before.bytes == nil
            end
        ),
        function(____, ____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return basename(newName(file))
        end
    )
    local parts = {"renamed " .. countOf(#moves, "file")}
    if #edits > 0 then
        parts[#parts + 1] = "edited " .. tostring(#edits)
    end
    if #unsaved > 0 then
        parts[#parts + 1] = "save " .. summarizeFiles(unsaved, MAX_FILES_NAMED.others)
    end
    if warnsOfCase then
        parts[#parts + 1] = "git ignores case here and needs `git mv`"
    end
    if #items > 0 then
        parts[#parts + 1] = tostring(#items) .. " to check in :copen"
    end
    inform(table.concat(parts, ", ") .. (command == nil and "" or "; " .. command))
end
return ____exports
