local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____setup = require("spear.commands.setup")
local setUp = ____setup.setUp
local ____current = require("spear.config.current")
local currentConfig = ____current.currentConfig
local function api()
    return require("spear.commands.api")
end
local function remembered()
    return require("spear.finders.remembered")
end
function ____exports.setup(opts)
    setUp("other-nvim", opts)
end
function ____exports.open(context)
    api().open({context = context})
end
function ____exports.openSplit(context)
    api().open({context = context, command = "split"})
end
function ____exports.openVSplit(context)
    api().open({context = context, command = "vsplit"})
end
function ____exports.openTabNew(context)
    api().open({context = context, command = "tabnew"})
end
function ____exports.clear()
    remembered().forget(0)
end
function ____exports.findOther(filename, context)
    return api().matchesFor(
        "findOther()",
        {file = filename, context = context},
        currentConfig().otherNvimRules > 0
    )
end
function ____exports.getOptions()
    local ____vim_deepcopy_result_0 = vim.deepcopy(currentConfig())
    local conventions = ____vim_deepcopy_result_0.conventions
    local builtinTemplates = ____vim_deepcopy_result_0.builtinTemplates
    local otherNvimRules = ____vim_deepcopy_result_0.otherNvimRules
    local options = __TS__ObjectRest(____vim_deepcopy_result_0, {conventions = true, builtinTemplates = true, otherNvimRules = true})
    local function isEmpty(given)
        return #__TS__ObjectKeys(given) == 0
    end
    local ____options_2 = options
    local ____temp_3 = options.infer and (isEmpty(conventions) or conventions)
    local ____isEmpty_result_1
    if isEmpty(options.templates) then
        ____isEmpty_result_1 = builtinTemplates
    else
        ____isEmpty_result_1 = options.templates
    end
    return __TS__ObjectAssign({}, ____options_2, {infer = ____temp_3, templates = ____isEmpty_result_1})
end
function ____exports.setOtherFileToBuffer(file, bufnr)
    remembered().setPartner(bufnr or 0, file)
end
return ____exports --[[@as spear.OtherNvim]]
