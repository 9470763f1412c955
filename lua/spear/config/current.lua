if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local ____defaults = require("spear.config.defaults")
local defaults = ____defaults.defaults
local OTHER_NVIM_DEFAULTS = ____defaults.OTHER_NVIM_DEFAULTS
local function checks()
    return require("spear.config.option-checks")
end
local optionsByModule = {}
local current = defaults()
local function keyName(key)
    local ____require_result_0 = require("spear.util.text")
    local replace = ____require_result_0.replace
    return replace(
        key,
        "<[^>][^>]+>",
        function(name) return replace(
            replace(name, "^<%a%a+>$", string.lower),
            "^<%a%-",
            string.lower
        ) end
    )
end
local function apply(config, options)
    local ____options_1 = options
    local mappings = ____options_1.mappings
    local exclude = ____options_1.exclude
    local infer = ____options_1.infer
    local templates = ____options_1.templates
    local transformers = ____options_1.transformers
    local siblings = ____options_1.siblings
    local keybindings = ____options_1.keybindings
    local style = ____options_1.style
    local hooks = ____options_1.hooks
    local plain = __TS__ObjectRest(____options_1, {
        mappings = true,
        exclude = true,
        infer = true,
        templates = true,
        transformers = true,
        siblings = true,
        keybindings = true,
        style = true,
        hooks = true
    })
    __TS__ObjectAssign(config, plain)
    config.mappings = __TS__ArrayConcat(config.mappings, mappings or ({}))
    config.exclude = __TS__ArrayConcat(
        config.exclude,
        asList(exclude)
    )
    if infer ~= nil then
        config.infer = infer ~= false
    end
    if type(infer) == "table" then
        __TS__ObjectAssign(config.conventions, infer)
    end
    if type(templates) == "boolean" then
        config.builtinTemplates = templates
    else
        __TS__ObjectAssign(config.templates, templates)
    end
    __TS__ObjectAssign(config.transformers, transformers)
    __TS__ObjectAssign(config.hooks, hooks)
    local ____temp_2 = style or ({})
    local separator = ____temp_2.separator
    local looks = __TS__ObjectRest(____temp_2, {separator = true})
    __TS__ObjectAssign(config.style, {seperator = separator}, looks)
    local ____config_11 = config
    local ____TS__ArrayConcat_result_10 = __TS__ArrayConcat(
        config.siblings.search_paths,
        asList(siblings and siblings.search_paths)
    )
    local ____temp_7 = siblings and siblings.include_path
    if ____temp_7 == nil then
        ____temp_7 = config.siblings.include_path
    end
    ____config_11.siblings = {
        search_paths = ____TS__ArrayConcat_result_10,
        include_path = ____temp_7,
        exclude = __TS__ArrayConcat(
            config.siblings.exclude,
            asList(siblings and siblings.exclude)
        )
    }
    for key, action in pairs(keybindings or ({})) do
        config.keybindings[keyName(key)] = action
    end
end
function ____exports.configure(front, options)
    local ____checks_result_12 = checks()
    local accept = ____checks_result_12.accept
    local setupOptions = ____checks_result_12.setupOptions
    local problems = {}
    local ____front_16 = front
    local ____accept_15 = accept
    local ____setupOptions_14 = setupOptions
    local ____options_13 = options
    if ____options_13 == nil then
        ____options_13 = {}
    end
    optionsByModule[____front_16] = {
        options = ____accept_15("setup", ____setupOptions_14, ____options_13, problems) or ({}),
        problems = problems
    }
    current = defaults()
    if optionsByModule["other-nvim"] ~= nil then
        apply(current, OTHER_NVIM_DEFAULTS)
        apply(current, optionsByModule["other-nvim"].options)
        current.otherNvimRules = #current.mappings
    end
    local ____apply_20 = apply
    local ____current_19 = current
    local ____opt_17 = optionsByModule.spear
    ____apply_20(____current_19, ____opt_17 and ____opt_17.options or ({}))
end
function ____exports.currentConfig()
    return current
end
function ____exports.optionProblems()
    local ____opt_21 = optionsByModule["other-nvim"]
    local ____opt_23 = optionsByModule.spear
    return __TS__ArrayConcat(____opt_21 and ____opt_21.problems or ({}), ____opt_23 and ____opt_23.problems or ({}))
end
return ____exports
