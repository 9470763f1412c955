if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__New = ____lualib.__TS__New
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____current = require("spear.config.current")
local currentConfig = ____current.currentConfig
local ____extension = require("spear.finders.extension")
local findByExtension = ____extension.findByExtension
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local isModified = ____buffers.isModified
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____messages = require("spear.host.messages")
local confirmJump = ____messages.confirmJump
local warn = ____messages.warn
local ____system = require("spear.host.system")
local tryCommand = ____system.tryCommand
local ____events = require("spear.ui.events")
local announceArrival = ____events.announceArrival
local ____show = require("spear.ui.show")
local refuseInCommandWindow = ____show.refuseInCommandWindow
local show = ____show.show
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local isFailure = ____failure.isFailure
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
local function save(file)
    if not isModified(vim.api.nvim_get_current_buf()) then
        return
    end
    local problem = tryCommand("silent write")
    if problem ~= nil then
        fail((("staying in " .. basename(file)) .. ", which could not be saved: ") .. problem)
    end
end
local function existsAndIsNotExcluded(path)
    local ____require_result_0 = require("spear.project.project")
    local Project = ____require_result_0.Project
    return isFile(path) and not __TS__New(
        Project,
        dirname(path),
        currentConfig()
    ):isExcluded(path)
end
local function asOnDisk(file)
    local folder = dirname(file)
    if not isFile(join(
        folder,
        string.upper(basename(file))
    )) then
        return file
    end
    local ____require_result_1 = require("spear.project.disk")
    local Disk = ____require_result_1.Disk
    return __TS__New(Disk):spelled(file, folder)
end
function ____exports.spearTo(endings, overrides, opening)
    local config = currentConfig()
    local ____overrides_2 = overrides
    local match_pref = ____overrides_2.match_pref
    if match_pref == nil then
        match_pref = config.match_pref
    end
    local stem = ____overrides_2.stem
    if stem == nil then
        stem = config.stem
    end
    local save_on_spear = ____overrides_2.save_on_spear
    if save_on_spear == nil then
        save_on_spear = config.save_on_spear
    end
    local print_err = ____overrides_2.print_err
    if print_err == nil then
        print_err = config.print_err
    end
    local print_info = ____overrides_2.print_info
    if print_info == nil then
        print_info = config.print_info
    end
    refuseInCommandWindow()
    local file = currentFile()
    local found = findByExtension(file, endings, {match_pref = match_pref, stem = stem}, #config.exclude == 0 and isFile or existsAndIsNotExcluded)
    if isFailure(found) then
        if print_err then
            warn(found.failure)
        end
        return
    end
    local target = found == file and file or asOnDisk(found)
    if target ~= file then
        if save_on_spear then
            save(file)
        end
        show(
            target,
            config.reuse_window and __TS__ObjectAssign({}, opening, {reuse = true}) or opening
        )
        announceArrival({filename = target, exists = true}, file)
    end
    if print_info then
        confirmJump(((target == file and "already in" or "speared to") .. " ") .. basename(target))
    end
end
return ____exports
