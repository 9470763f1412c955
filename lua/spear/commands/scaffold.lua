if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__New = ____lualib.__TS__New
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____current = require("spear.config.current")
local currentConfig = ____current.currentConfig
local ____new_2Dfolders = require("spear.create.new-folders")
local makeFoldersFor = ____new_2Dfolders.makeFoldersFor
local ____templates = require("spear.create.templates")
local templatesFor = ____templates.templatesFor
local ____remembered = require("spear.finders.remembered")
local existsOrIsUnsaved = ____remembered.existsOrIsUnsaved
local ____fs = require("spear.host.fs")
local absolute = ____fs.absolute
local createFile = ____fs.createFile
local isFolder = ____fs.isFolder
local ____messages = require("spear.host.messages")
local withErrorMessage = ____messages.withErrorMessage
local inform = ____messages.inform
local warn = ____messages.warn
local ____task = require("spear.host.task")
local Task = ____task.Task
local ____index = require("spear.lookup.index")
local currentOrigin = ____index.currentOrigin
local ____missing_2Dfiles = require("spear.lookup.missing-files")
local findMissingFiles = ____missing_2Dfiles.findMissingFiles
local ____listing = require("spear.project.listing")
local noteWritten = ____listing.noteWritten
local ____project = require("spear.project.project")
local Project = ____project.Project
local ____events = require("spear.ui.events")
local announce = ____events.announce
local ____lists = require("spear.ui.lists")
local showQuickfix = ____lists.showQuickfix
local ____new_2Dfile = require("spear.ui.new-file")
local fillIfEmpty = ____new_2Dfile.fillIfEmpty
local prepareToWrite = ____new_2Dfile.prepareToWrite
local ____failure = require("spear.util.failure")
local isFailure = ____failure.isFailure
local ____text = require("spear.util.text")
local countOf = ____text.countOf
local matches = ____text.matches
local replace = ____text.replace
local api = vim.api
function ____exports.missingFilesIn(folder, words, context)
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
    return isContext and findMissingFiles(project, first, rest) or findMissingFiles(project, context, words)
end
local function textOf(____bindingPattern0)
    local origin
    local missing
    missing = ____bindingPattern0.missing
    origin = ____bindingPattern0.origin
    local ____opt_1 = templatesFor(missing, origin)[1]
    return ____opt_1 and ____opt_1.render() or ({lines = {}})
end
function ____exports.writeMissingFiles(missingFiles)
    local task = __TS__New(Task, "writing missing files")
    local written = {made = {}}
    for ____, missingFile in ipairs(missingFiles) do
        do
            local __continue5
            repeat
                task:checkpoint((tostring(#written.made) .. " of ") .. tostring(#missingFiles))
                local ____missingFile_missing_3 = missingFile.missing
                local filename = ____missingFile_missing_3.filename
                local context = ____missingFile_missing_3.context
                if existsOrIsUnsaved(filename) then
                    __continue5 = true
                    break
                end
                local text = table.concat(
                    __TS__ArrayMap(
                        textOf(missingFile).lines,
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
                ____written_made_4[#____written_made_4 + 1] = missingFile
                noteWritten(filename)
                announce("SpearCreate", {filename = filename, context = context, exists = true, from = missingFile.origin.file})
                __continue5 = true
            until true
            if not __continue5 then
                break
            end
        end
    end
    return written
end
local function fillWhenOpened(missingFiles)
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
                local missingFile = __TS__ArrayFind(
                    missingFiles,
                    function(____, ____bindingPattern0)
                        local missing
                        missing = ____bindingPattern0.missing
                        return missing.filename == absolute(match)
                    end
                )
                if missingFile == nil then
                    return
                end
                prepareToWrite(buf)
                withErrorMessage(function() return fillIfEmpty(textOf(missingFile)) end)
            end
        }
    )
end
local function toQuickfix(title, missingFiles)
    local items = __TS__ArrayMap(
        missingFiles,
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
    local missingFiles = ____exports.missingFilesIn(
        currentOrigin().project.folder,
        words
    )
    if #missingFiles == 0 then
        inform("no file is missing")
    elseif not writes then
        fillWhenOpened(missingFiles)
        toQuickfix("Missing files", missingFiles)
        inform(countOf(#missingFiles, "file") .. " missing; :Spear! scaffold writes them")
    else
        local ____exports_writeMissingFiles_result_5 = ____exports.writeMissingFiles(missingFiles)
        local made = ____exports_writeMissingFiles_result_5.made
        local problem = ____exports_writeMissingFiles_result_5.problem
        if problem == nil then
            inform("wrote " .. countOf(#made, "file"))
        else
            warn((((("wrote " .. tostring(#made)) .. " of ") .. countOf(#missingFiles, "file")) .. "; ") .. problem)
        end
    end
end
return ____exports
