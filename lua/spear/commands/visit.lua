if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local loadedBuffer = ____buffers.loadedBuffer
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local ____messages = require("spear.host.messages")
local callUser = ____messages.callUser
local informUnlessWarned = ____messages.informUnlessWarned
local ____events = require("spear.ui.events")
local announceArrival = ____events.announceArrival
local ____show = require("spear.ui.show")
local moveCursorTo = ____show.moveCursorTo
local show = ____show.show
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local function templates()
    return require("spear.create.templates")
end
local function declaring()
    return require("spear.create.declaring")
end
local function newFiles()
    return require("spear.ui.new-file")
end
local function pickers()
    return require("spear.ui.picker")
end
local function openMatch(match, ____bindingPattern0, opening, opened, template)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local ____match_0 = match
    local filename = ____match_0.filename
    local context = ____match_0.context
    local line = ____match_0.line
    local symbol = ____match_0.symbol
    local left = vim.api.nvim_get_current_buf()
    local isOnDisk = exists(filename)
    local isNew = not isOnDisk and loadedBuffer(filename) == nil
    local ____isNew_3
    if isNew then
        ____isNew_3 = template and template.render()
    else
        ____isNew_3 = nil
    end
    local text = ____isNew_3
    local buffer = show(
        filename,
        __TS__ObjectAssign({}, opening, {reuse = opening.reuse or project.config.reuse_window})
    )
    if not isOnDisk then
        newFiles().prepareToWrite(buffer)
    end
    if text ~= nil then
        newFiles().fillIfEmpty(text)
    end
    if line ~= nil then
        moveCursorTo(
            line,
            symbol,
            buffer == left and not __TS__StringIncludes(opening.modifiers, "keepjumps")
        )
    end
    if isNew then
        local mayNeedListing = project:profileOf(filename).kind == "test" and project.config.infer and project.config.conventions.contents ~= false
        local ____mayNeedListing_4
        if mayNeedListing then
            ____mayNeedListing_4 = declaring().whereFileIsDeclared(filename, project)
        else
            ____mayNeedListing_4 = nil
        end
        local place = ____mayNeedListing_4
        informUnlessWarned((basename(filename) .. " is new; :write saves it") .. (place == nil and "" or (", and " .. place) .. " must list it"))
    end
    if opened ~= nil then
        opened(buffer)
    end
    announceArrival({
        filename = filename,
        context = context,
        exists = not isNew,
        line = line,
        symbol = symbol
    }, file)
end
function ____exports.visit(match, origin, opening, opened)
    local ____origin_7 = origin
    local project = ____origin_7.project
    local isOnDisk = exists(match.filename)
    local name = project:relative(match.filename)
    local isNew = not isOnDisk and loadedBuffer(match.filename) == nil
    if not isOnDisk and project:isOutsideCheckout(match.filename) then
        fail(name .. " is outside the sparse checkout")
    end
    if isNew and match.exists then
        fail(name .. " no longer exists")
    end
    local hook = project.config.hooks.onOpenFile
    local ____temp_9 = hook == nil
    if not ____temp_9 then
        local ____callUser_result_8 = callUser(
            "hooks.onOpenFile",
            function() return hook(match.filename, isOnDisk) end,
            true
        )
        if ____callUser_result_8 == nil then
            ____callUser_result_8 = false
        end
        ____temp_9 = ____callUser_result_8
    end
    local mayOpen = ____temp_9
    if not mayOpen then
        return
    end
    if isNew and project.config.confirm_create and vim.fn.confirm(("Create " .. name) .. "?", "&Yes\n&No", 1) ~= 1 then
        return
    end
    local choices = isNew and templates().templatesFor(match, match.standsAlone and ({project = project, file = match.filename}) or origin) or ({})
    local function startWith(index)
        return openMatch(
            match,
            origin,
            opening,
            opened,
            choices[index + 1]
        )
    end
    if #choices < 2 then
        startWith(0)
    else
        pickers().selectOne(
            __TS__ArrayMap(
                choices,
                function(____, template) return template.name end
            ),
            {
                prompt = "Template for " .. name,
                format_item = function(label) return label end
            },
            startWith
        )
    end
end
return ____exports
