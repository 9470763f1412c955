local ____lualib = require("spear.lualib_bundle")
local __TS__New = ____lualib.__TS__New
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____failure = require("spear.base.failure")
local isFailure = ____failure.isFailure
local ____text = require("spear.base.text")
local counted = ____text.counted
local matches = ____text.matches
local replace = ____text.replace
local ____current = require("spear.config.current")
local currentConfig = ____current.currentConfig
local ____remembered = require("spear.finders.remembered")
local isAlive = ____remembered.isAlive
local ____events = require("spear.host.events")
local announce = ____events.announce
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local createFile = ____fs.createFile
local isFolder = ____fs.isFolder
local ____messages = require("spear.host.messages")
local guarded = ____messages.guarded
local inform = ____messages.inform
local warn = ____messages.warn
local ____task = require("spear.host.task")
local Task = ____task.Task
local ____index = require("spear.lookup.index")
local whereabouts = ____index.whereabouts
local ____lacking = require("spear.lookup.lacking")
local findLacking = ____lacking.findLacking
local ____listing = require("spear.project.listing")
local noteWritten = ____listing.noteWritten
local ____new_2Dfolders = require("spear.project.new-folders")
local makeFoldersFor = ____new_2Dfolders.makeFoldersFor
local ____project = require("spear.project.project")
local Project = ____project.Project
local ____index = require("spear.templates.index")
local startersFor = ____index.startersFor
local ____lists = require("spear.ui.lists")
local showQuickfix = ____lists.showQuickfix
local ____new_2Dfile = require("spear.ui.new-file")
local fillIfEmpty = ____new_2Dfile.fillIfEmpty
local prepareToWrite = ____new_2Dfile.prepareToWrite
local api = vim.api
function ____exports.lackingIn(folder, words, context)
    local project = __TS__New(
        Project,
        folder,
        currentConfig()
    )
    local ____words_0 = words
    local first = ____words_0[1]
    if first == nil then
        first = "*"
    end
    local rest = __TS__ArraySlice(____words_0, 1)
    local isContext = context == nil and matches(first, "^[%w_%-]+$") and (first == "test" or not isFolder(project:absolute(first)))
    return isContext and findLacking(project, first, rest) or findLacking(project, context, words)
end
local function textOf(____bindingPattern0)
    local origin
    local missing
    missing = ____bindingPattern0.missing
    origin = ____bindingPattern0.origin
    local ____opt_1 = startersFor(missing, origin)[1]
    return ____opt_1 and ____opt_1.render() or ({lines = {}})
end
function ____exports.writeLacking(lacks)
    local task = __TS__New(Task, "writing missing files")
    local written = {made = {}}
    for ____, lack in ipairs(lacks) do
        do
            local __continue5
            repeat
                task:breathe((tostring(#written.made) .. " of ") .. tostring(#lacks))
                local ____lack_missing_3 = lack.missing
                local filename = ____lack_missing_3.filename
                local context = ____lack_missing_3.context
                if isAlive(filename) then
                    __continue5 = true
                    break
                end
                local text = table.concat(
                    __TS__ArrayMap(
                        textOf(lack).lines,
                        function(____, line) return replace(line, "^[ \t]+$", "") .. "\n" end
                    ),
                    ""
                )
                local outcome = makeFoldersFor(filename, text) or createFile(filename, text == "\n" and "" or text)
                if isFailure(outcome) then
                    if written.problem == nil then
                        written.problem = (("cannot write " .. filename) .. ": ") .. outcome.failure
                    end
                end
                if outcome ~= true then
                    __continue5 = true
                    break
                end
                local ____written_made_4 = written.made
                ____written_made_4[#____written_made_4 + 1] = lack
                noteWritten(filename)
                announce("SpearCreate", {filename = filename, context = context, exists = true, from = lack.origin.file})
                __continue5 = true
            until true
            if not __continue5 then
                break
            end
        end
    end
    return written
end
local function fillWhenOpened(lacks)
    api.nvim_create_autocmd(
        "BufNewFile",
        {
            group = api.nvim_create_augroup("spear_scaffold", {clear = true}),
            desc = "spear: start a missing file from its template",
            callback = function(____bindingPattern0)
                local match
                local buf
                buf = ____bindingPattern0.buf
                match = ____bindingPattern0.match
                local lack = __TS__ArrayFind(
                    lacks,
                    function(____, ____bindingPattern0)
                        local missing
                        missing = ____bindingPattern0.missing
                        return missing.filename == absolute(match)
                    end
                )
                if lack == nil then
                    return
                end
                prepareToWrite(buf)
                guarded(function() return fillIfEmpty(textOf(lack)) end)
            end
        }
    )
end
local function toQuickfix(title, lacks)
    local items = __TS__ArrayMap(
        lacks,
        function(____, ____bindingPattern0)
            local origin
            local missing
            missing = ____bindingPattern0.missing
            origin = ____bindingPattern0.origin
            return {
                filename = missing.filename,
                lnum = 1,
                text = ((missing.context or "related file") .. " for ") .. origin.project:relative(origin.file)
            }
        end
    )
    showQuickfix(title, items)
end
function ____exports.scaffold(words, writes)
    local lacks = ____exports.lackingIn(
        whereabouts().project.folder,
        words
    )
    if #lacks == 0 then
        inform("no file is missing")
    elseif not writes then
        fillWhenOpened(lacks)
        toQuickfix("Missing files", lacks)
        inform(counted(#lacks, "file") .. " missing; :Spear! scaffold writes them")
    else
        local ____exports_writeLacking_result_5 = ____exports.writeLacking(lacks)
        local made = ____exports_writeLacking_result_5.made
        local problem = ____exports_writeLacking_result_5.problem
        if problem == nil then
            inform("wrote " .. counted(#made, "file"))
        else
            warn((((("wrote " .. tostring(#made)) .. " of ") .. counted(#lacks, "file")) .. "; ") .. problem)
        end
    end
end
return ____exports
