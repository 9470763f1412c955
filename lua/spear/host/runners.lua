if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local raise = ____failure.raise
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local rootName = ____paths.rootName
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local WORD = ____text.WORD
local ____buffers = require("spear.host.buffers")
local bufferFor = ____buffers.bufferFor
local api = vim.api
local fn = vim.fn
local function withCursorAtTest(____bindingPattern0, action)
    local line
    local filename
    filename = ____bindingPattern0.filename
    line = ____bindingPattern0.line
    if line == nil then
        line = 1
    end
    local buffer = bufferFor(filename)
    fn.bufload(buffer)
    local outcome = {true, nil}
    api.nvim_buf_call(
        buffer,
        function()
            local view = fn.winsaveview()
            fn.winrestview({lnum = line, topline = line})
            outcome = {pcall(action)}
            fn.winrestview(view)
        end
    )
    if not outcome[1] then
        raise(outcome[2], 0)
    end
end
local function loadNeotest()
    local isInstalled, neotest = pcall(_G.require, "neotest")
    return isInstalled and neotest or nil
end
local function viaNeotest(tests)
    local ____opt_0 = loadNeotest()
    local ____temp_2 = ____opt_0 and ____opt_0.run or fail("neotest is not set up; call require(\"neotest\").setup() with an adapter")
    local run = ____temp_2.run
    for ____, test in ipairs(tests) do
        if test.line == nil then
            run(test.filename)
        else
            withCursorAtTest(
                test,
                function() return run() end
            )
        end
    end
end
local function withSettings(variables, action)
    local names = __TS__ArrayConcat(
        {"&autowrite"},
        {"&autowriteall"},
        __TS__ObjectKeys(variables)
    )
    local saved = "g:spear_saved_settings"
    api.nvim_command(("let " .. saved) .. " = {}")
    for ____, name in ipairs(names) do
        api.nvim_command((((((((((("if exists(\"" .. name) .. "\") | let ") .. saved) .. "[\"") .. name) .. "\"] = ") .. name) .. " | endif | let ") .. name) .. " = ") .. (variables[name] or "0"))
    end
    do
        local ____try, ____error = pcall(function()
            action()
        end)
        do
            for ____, name in ipairs(names) do
                api.nvim_command(((((((((((("if has_key(" .. saved) .. ", \"") .. name) .. "\") | let ") .. name) .. " = ") .. saved) .. "[\"") .. name) .. "\"] | else | execute \"unlet ") .. name) .. "\" | endif")
            end
            api.nvim_command("unlet " .. saved)
        end
        if not ____try then
            error(____error, 0)
        end
    end
end
local function withPathQuoted(command, path)
    local function isSpecial(part)
        return matches(part, ("[^" .. WORD) .. ".,+=@%-]")
    end
    local parts = __TS__ArrayFilter(
        __TS__ArrayConcat(
            segments(path),
            {rootName(basename(path))}
        ),
        function(____, part) return isSpecial(part) end
    )
    local quoted = ""
    local openQuote = ""
    local rest = command
    local function startsRest(part)
        return __TS__StringStartsWith(rest, part)
    end
    while rest ~= "" do
        local ____temp_3
        if openQuote == "" then
            ____temp_3 = __TS__ArrayFind(
                parts,
                function(____, each) return startsRest(each) end
            )
        else
            ____temp_3 = nil
        end
        local part = ____temp_3
        local token = part or capture(rest, openQuote == "'" and "^." or "^\\?.") or rest
        if part == nil and (token == "'" or token == "\"") then
            openQuote = openQuote == token and "" or (openQuote == "" and token or openQuote)
        end
        quoted = quoted .. (part == nil and token or fn.shellescape(part))
        rest = __TS__StringSlice(rest, #token)
    end
    return quoted
end
local function commandFor(test)
    local variables = {["g:test#strategy"] = "\"spear\"", ["g:test#custom_strategies"] = "{\"spear\": {_ -> 0}}", ["g:test#no_alternate"] = "1"}
    api.nvim_command("unlet! g:test#last_position g:test#last_command")
    withSettings(
        variables,
        function() return withCursorAtTest(
            test,
            function() return api.nvim_command(test.line == nil and "TestFile" or "TestNearest") end
        ) end
    )
    local command = vim.g["test#last_command"]
    if type(command) == "string" then
        return withPathQuoted(command, test.filename)
    end
    local ____temp_4
    if fn.exists("*test#run") == 1 then
        ____temp_4 = fail("vim-test has no runner for " .. basename(test.filename))
    else
        ____temp_4 = nil
    end
    return ____temp_4
end
local function joinShellCommands(commands)
    if #commands == 1 or not matches(
        stemOf(vim.o.shell),
        "^[bdkz]?a?sh$"
    ) then
        return table.concat(commands, " && ")
    end
    return ("failed=0; " .. table.concat(
        __TS__ArrayMap(
            commands,
            function(____, each) return each .. " || failed=1" end
        ),
        "; "
    )) .. "; test $failed = 0"
end
local function viaVimTest(tests)
    if fn.exists(":TestFile") ~= 2 then
        fail("vim-test is not installed")
    end
    local commands = unique(filterMap(tests, commandFor))
    if #commands == 0 then
        return
    end
    local ____opt_5 = tests[1]
    local ____type = (____opt_5 and ____opt_5.line) == nil and "file" or "nearest"
    local given = vim.g["test#strategy"]
    local strategy = type(given) == "string" and given or given and given[____type]
    vim.g["test#last_command"] = joinShellCommands(commands)
    local ____vim_g_10 = vim.g
    local ____strategy_9 = strategy
    if ____strategy_9 == nil then
        ____strategy_9 = "basic"
    end
    ____vim_g_10["test#last_strategy"] = ____strategy_9
    withSettings(
        {},
        function() return api.nvim_command("TestLast") end
    )
end
function ____exports.runnerNamed(name)
    if name == "vim-test" then
        return viaVimTest
    end
    if loadNeotest() ~= nil then
        return viaNeotest
    end
    if name == "neotest" then
        fail("neotest is not installed")
    end
    return fn.exists(":TestFile") == 2 and viaVimTest or fail("to run tests, install neotest or vim-test, or set the option runner")
end
return ____exports
