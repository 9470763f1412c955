if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__New = ____lualib.__TS__New
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local ____parsed_2Dtext = require("spear.code.parsed-text")
local ParsedText = ____parsed_2Dtext.ParsedText
local ____added_2Dtest = require("spear.create.added-test")
local additionTo = ____added_2Dtest.additionTo
local ____demand = require("spear.create.demand")
local sourcesWithInlineTests = ____demand.sourcesWithInlineTests
local testsInline = ____demand.testsInline
local ____imitation = require("spear.create.imitation")
local imitatedTest = ____imitation.imitatedTest
local ____neighbours = require("spear.create.neighbours")
local isTakenBeside = ____neighbours.isTakenBeside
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
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____other = require("spear.commands.other")
local ask = ____other.ask
local ____visit = require("spear.commands.visit")
local visit = ____visit.visit
local function additionFor(subject, file, target, origin)
    local ____origin_0 = origin
    local project = ____origin_0.project
    local ____target_isBlank_result_1
    if target:isBlank() then
        ____target_isBlank_result_1 = imitatedTest(
            file,
            origin,
            bareName(subject)
        )
    else
        ____target_isBlank_result_1 = nil
    end
    local whole = ____target_isBlank_result_1
    if whole ~= nil then
        return {after = 0, lines = whole}
    end
    local profile = project:profileOf(file)
    local function inlineExamples()
        return __TS__ArrayMap(
            sourcesWithInlineTests(origin),
            function(____, path) return project:read(path).parsed end
        )
    end
    return additionTo({
        subject = subject,
        source = project:parse(origin.file),
        target = target,
        others = function() return file == origin.file and inlineExamples() or __TS__ArrayMap(
            testsNear(profile, project),
            function(____, ____bindingPattern0)
                local parsed
                parsed = ____bindingPattern0.parsed
                return parsed
            end
        ) end,
        isTakenElsewhere = function(name) return isTakenBeside(profile, name, project) end
    })
end
local function insertTest(subject, file, origin)
    local buffer = vim.api.nvim_get_current_buf()
    if bufferOption(buffer, "modifiable") ~= 1 then
        fail(basename(file) .. " is not modifiable")
    end
    local target = __TS__New(
        ParsedText,
        table.concat(
            linesOf(buffer),
            "\n"
        ) .. "\n",
        languageOf(file)
    )
    local addition = additionFor(subject, file, target, origin) or fail(basename(file) .. " has no test whose form a new one could take")
    local ____placeCursor_result_2 = placeCursor(table.concat(addition.lines, "\n"))
    local lines = ____placeCursor_result_2.lines
    local cursor = ____placeCursor_result_2.cursor
    if cursor == nil then
        cursor = {1, 0}
    end
    vim.api.nvim_command("normal! m'")
    vim.api.nvim_buf_set_lines(
        buffer,
        addition.after,
        target:isBlank() and -1 or addition.after,
        false,
        lines
    )
    vim.api.nvim_win_set_cursor(0, {addition.after + cursor[1], cursor[2]})
    vim.api.nvim_command("normal! zv")
    inform(("added a test for " .. subject.name) .. "; :write saves it")
end
function ____exports.addTest(subject, origin, opening)
    local ____origin_3 = origin
    local file = ____origin_3.file
    local project = ____origin_3.project
    local function add(____bindingPattern0)
        local exists
        local filename
        filename = ____bindingPattern0.filename
        exists = ____bindingPattern0.exists
        if exists then
            insertTest(subject, filename, origin)
        end
    end
    local function addHere()
        local itself = {filename = file, exists = true}
        visit(
            itself,
            origin,
            opening,
            function() return add(itself) end
        )
        return true
    end
    if #project:parse(file):inlineTests() > 0 then
        return addHere()
    end
    local ____lookUp_result_4 = lookUp(queryOf(origin, {context = "test", purpose = "jump"}))
    local ranked = ____lookUp_result_4.ranked
    local winner = ____lookUp_result_4.winner
    if (winner and winner.exists) ~= true and testsInline(origin) then
        return addHere()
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
