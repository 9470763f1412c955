if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__New = ____lualib.__TS__New
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____parsed_2Dtext = require("spear.code.parsed-text")
local ParsedText = ____parsed_2Dtext.ParsedText
local ____added_2Dtest = require("spear.create.added-test")
local additionTo = ____added_2Dtest.additionTo
local firstAdditionTo = ____added_2Dtest.firstAdditionTo
local ____demand = require("spear.create.demand")
local nearestWithInlineTests = ____demand.nearestWithInlineTests
local ____neighbours = require("spear.create.neighbours")
local testsNear = ____neighbours.testsNear
local ____buffers = require("spear.host.buffers")
local bufferOption = ____buffers.bufferOption
local linesOf = ____buffers.linesOf
local ____messages = require("spear.host.messages")
local inform = ____messages.inform
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____index = require("spear.lookup.index")
local lookUp = ____index.lookUp
local queryOf = ____index.queryOf
local ____template = require("spear.parsers.template")
local placeCursor = ____template.placeCursor
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____other = require("spear.commands.other")
local ask = ____other.ask
local ____visit = require("spear.commands.visit")
local visit = ____visit.visit
local function insertTest(subject, source, file, others)
    local buffer = vim.api.nvim_get_current_buf()
    if bufferOption(buffer, "modifiable") ~= 1 then
        fail(basename(file) .. " is not modifiable")
    end
    local wanted = {
        subject = subject,
        source = source,
        target = __TS__New(
            ParsedText,
            table.concat(
                linesOf(buffer),
                "\n"
            ) .. "\n",
            languageOf(file)
        )
    }
    local addition = additionTo(wanted) or firstAdditionTo(
        wanted,
        others()
    ) or fail(basename(file) .. " has no test whose form a new one could take")
    local ____placeCursor_result_0 = placeCursor(table.concat(addition.lines, "\n"))
    local lines = ____placeCursor_result_0.lines
    local cursor = ____placeCursor_result_0.cursor
    if cursor == nil then
        cursor = {1, 0}
    end
    vim.api.nvim_command("normal! m'")
    vim.api.nvim_buf_set_lines(
        buffer,
        addition.after,
        addition.after,
        false,
        lines
    )
    vim.api.nvim_win_set_cursor(0, {addition.after + cursor[1], cursor[2]})
    vim.api.nvim_command("normal! zv")
    inform(("added a test for " .. subject.name) .. "; :write saves it")
end
function ____exports.addTest(subject, origin, opening)
    local ____origin_1 = origin
    local file = ____origin_1.file
    local project = ____origin_1.project
    local source = project:parse(file)
    local function addHere(example)
        local function others()
            return __TS__ArrayMap(
                asList(example),
                function(____, path) return project:read(path).parsed end
            )
        end
        visit(
            {filename = file, exists = true},
            origin,
            opening,
            function() return insertTest(subject, source, file, others) end
        )
        return true
    end
    if #source:inlineTests() > 0 then
        return addHere()
    end
    local ____lookUp_result_2 = lookUp(queryOf(origin, {context = "test", purpose = "jump"}))
    local ranked = ____lookUp_result_2.ranked
    local winner = ____lookUp_result_2.winner
    local ____temp_5
    if (winner and winner.exists) == true then
        ____temp_5 = nil
    else
        ____temp_5 = nearestWithInlineTests(origin)
    end
    local example = ____temp_5
    if example ~= nil then
        return addHere(example)
    end
    if not __TS__ArraySome(
        ranked,
        function(____, ____bindingPattern0)
            local exists
            exists = ____bindingPattern0.exists
            return exists
        end
    ) or (winner and winner.exists) == false then
        return false
    end
    local function add(____bindingPattern0)
        local exists
        local filename
        filename = ____bindingPattern0.filename
        exists = ____bindingPattern0.exists
        local function others()
            return __TS__ArrayMap(
                testsNear(
                    project:profileOf(filename),
                    project
                ),
                function(____, ____bindingPattern0)
                    local parsed
                    parsed = ____bindingPattern0.parsed
                    return parsed
                end
            )
        end
        if exists then
            insertTest(subject, source, filename, others)
        end
    end
    if winner == nil then
        ask(ranked, origin, opening, {picked = add})
    else
        visit(
            winner,
            origin,
            opening,
            function() return add(winner) end
        )
    end
    return true
end
return ____exports
