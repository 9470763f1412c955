if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__New = ____lualib.__TS__New
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local targetsFunction
local ____parsed_2Dtext = require("spear.code.parsed-text")
local ParsedText = ____parsed_2Dtext.ParsedText
local ____added_2Dtest = require("spear.create.added-test")
local additionTo = ____added_2Dtest.additionTo
local ____declaring = require("spear.create.declaring")
local whereTestIsDeclared = ____declaring.whereTestIsDeclared
local ____demand = require("spear.create.demand")
local sourcesWithInlineTests = ____demand.sourcesWithInlineTests
local testsInline = ____demand.testsInline
local ____neighbours = require("spear.create.neighbours")
local isTestNameTaken = ____neighbours.isTestNameTaken
local testsNear = ____neighbours.testsNear
local ____subject_2Dimport = require("spear.create.subject-import")
local importOfSubject = ____subject_2Dimport.importOfSubject
local ____templates = require("spear.create.templates")
local builtInLines = ____templates.builtInLines
local ____finder = require("spear.finders.finder")
local isSureFile = ____finder.isSureFile
local ____place_2Dfeatures = require("spear.finders.search.place-features")
local PROOF_BY_CALL = ____place_2Dfeatures.PROOF_BY_CALL
local ____buffers = require("spear.host.buffers")
local bufferOption = ____buffers.bufferOption
local linesOf = ____buffers.linesOf
local loadedBuffer = ____buffers.loadedBuffer
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____messages = require("spear.host.messages")
local inform = ____messages.inform
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local ____index = require("spear.lookup.index")
local runFinders = ____index.runFinders
local lookUp = ____index.lookUp
local queryOf = ____index.queryOf
local ____template = require("spear.parsers.template")
local placeCursor = ____template.placeCursor
local ____decide = require("spear.ranking.decide")
local toRankedFile = ____decide.toRankedFile
local ____opening = require("spear.ui.opening")
local withCommand = ____opening.withCommand
local ____cases = require("spear.util.cases")
local toKey = ____cases.toKey
local ____failure = require("spear.util.failure")
local fail = ____failure.fail
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local uniqueBy = ____lists.uniqueBy
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
local ____other = require("spear.commands.other")
local showPicker = ____other.showPicker
local ____visit = require("spear.commands.visit")
local visit = ____visit.visit
function targetsFunction(____bindingPattern0)
    local evidence
    evidence = ____bindingPattern0.evidence
    return __TS__ArraySome(
        evidence,
        function(____, ____bindingPattern0)
            local amount
            local signal
            signal = ____bindingPattern0.signal
            amount = ____bindingPattern0.amount
            if amount == nil then
                amount = 0
            end
            return signal == "shown" and amount >= PROOF_BY_CALL
        end
    )
end
local function probabilitiesByLine(file, found)
    local chances = {}
    for ____, each in ipairs(found) do
        if each.filename == file and each.line ~= nil and targetsFunction(each) then
            chances[each.line] = each.probability or 0
        end
    end
    return chances
end
local function additionFor(subject, file, target, origin, found)
    local ____origin_0 = origin
    local project = ____origin_0.project
    local ____target_isBlank_result_1
    if target:isBlank() then
        ____target_isBlank_result_1 = builtInLines(file, origin, subject)
    else
        ____target_isBlank_result_1 = nil
    end
    local whole = ____target_isBlank_result_1
    if whole ~= nil and #whole > 0 then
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
        chances = probabilitiesByLine(file, found),
        others = function() return file == origin.file and inlineExamples() or __TS__ArrayMap(
            testsNear(profile, project),
            function(____, ____bindingPattern0)
                local parsed
                parsed = ____bindingPattern0.parsed
                return parsed
            end
        ) end,
        isTakenElsewhere = function(name) return isTestNameTaken(profile, name, project) end
    })
end
local function insertTest(subject, file, origin, found)
    local ____origin_2 = origin
    local project = ____origin_2.project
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
    local addition = additionFor(
        subject,
        file,
        target,
        origin,
        found
    ) or fail(basename(file) .. " has no test that a new one could be modelled on")
    local ____target_isBlank_result_3
    if target:isBlank() then
        ____target_isBlank_result_3 = nil
    else
        ____target_isBlank_result_3 = importOfSubject(subject, origin, file, target)
    end
    local imported = ____target_isBlank_result_3
    local ____placeCursor_result_4 = placeCursor(table.concat(addition.lines, "\n"))
    local lines = ____placeCursor_result_4.lines
    local cursor = ____placeCursor_result_4.cursor
    if cursor == nil then
        cursor = {1, 0}
    end
    local place = whereTestIsDeclared(
        addition.beside or ({}),
        {
            profile = project:profileOf(file),
            parsed = target
        },
        project
    )
    vim.api.nvim_command("normal! m'")
    vim.api.nvim_buf_set_lines(
        buffer,
        addition.after,
        target:isBlank() and -1 or addition.after,
        false,
        lines
    )
    local shift = 0
    if imported ~= nil and imported["end"] <= addition.after then
        vim.api.nvim_buf_set_lines(
            buffer,
            imported.first,
            imported["end"],
            false,
            imported.lines
        )
        shift = #imported.lines - (imported["end"] - imported.first)
    end
    vim.api.nvim_win_set_cursor(0, {addition.after + shift + cursor[1], cursor[2]})
    vim.api.nvim_command("normal! zv")
    inform((("added a test for " .. subject.name) .. "; :write saves it") .. (place == nil and "" or (", and " .. place) .. " must list it"))
end
local function newTestFile(origin, beside, suffix)
    if suffix == nil then
        suffix = ""
    end
    if beside == nil then
        return lookUp(queryOf(origin, {context = "test", purpose = "create"})).ranked[1]
    end
    local ____temp_5 = origin.project:profileOf(beside)
    local base = ____temp_5.base
    local mark = ____temp_5.affix
    local ending = ____temp_5.ending
    local filename = join(
        dirname(beside),
        (((((mark and mark.before or "") .. base) .. suffix) .. (mark and mark.after or "")) .. ".") .. ending
    )
    return toRankedFile({
        filename = filename,
        exists = isFile(filename),
        context = "test",
        evidence = {}
    })
end
local function testFilesFor(subject, origin, found)
    local ____origin_10 = origin
    local project = ____origin_10.project
    local own = __TS__ArrayFilter(
        runFinders(__TS__ObjectAssign(
            {},
            queryOf(origin, {context = "test", purpose = "names"}),
            {hidesMissing = true}
        )).leaders,
        function(____, each) return isSureFile(each) end
    )
    local function isMocked(____bindingPattern0)
        local filename
        filename = ____bindingPattern0.filename
        return __TS__ArrayIncludes(
            project:parse(filename):mocks(),
            toKey(subject.name)
        )
    end
    local best = unpack(found, 1, 1)
    local function isOwn(file)
        return __TS__ArraySome(
            own,
            function(____, ____bindingPattern0)
                local filename
                filename = ____bindingPattern0.filename
                return filename == file.filename
            end
        )
    end
    local function isSureTest(file)
        return file.isSure and #own == 0 and project:parse(file.filename):containsTests() == true
    end
    if best ~= nil and targetsFunction(best) and not isMocked(best) and (isOwn(best) or isSureTest(best)) then
        return {files = {best}, isSure = true}
    end
    if #own > 0 then
        return {files = own, isSure = #own == 1}
    end
    local others = uniqueBy(
        found,
        function(____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return filename
        end
    )
    return {
        files = __TS__ArrayConcat(
            asList(newTestFile(origin)),
            others
        ),
        isSure = #others == 0
    }
end
function ____exports.addTest(subject, origin, opening)
    local ____origin_11 = origin
    local file = ____origin_11.file
    local project = ____origin_11.project
    local found = lookUp(__TS__ObjectAssign(
        {},
        queryOf(origin, {context = "test", purpose = "list", line = subject.line}),
        {hidesMissing = true}
    )).ranked
    local function addTo(chosen, how)
        local ____chosen_exists_14
        if chosen.exists then
            local ____opt_12 = languageOf(file).suffixToReach
            ____chosen_exists_14 = ____opt_12 and ____opt_12(
                subject.name,
                project:parse(chosen.filename).text
            )
        else
            ____chosen_exists_14 = nil
        end
        local suffix = ____chosen_exists_14
        local ____temp_15
        if suffix == nil then
            ____temp_15 = nil
        else
            ____temp_15 = newTestFile(origin, chosen.filename, suffix)
        end
        local destination = ____temp_15 or chosen
        local filename = destination.filename
        local hasText = destination.exists or loadedBuffer(filename) ~= nil
        local exists = destination.exists
        local context = destination.context
        local template = destination.template
        visit(
            {
                filename = filename,
                exists = exists,
                context = context,
                template = template,
                tested = subject
            },
            origin,
            how,
            function()
                if hasText then
                    insertTest(subject, filename, origin, found)
                end
            end
        )
    end
    local hasInlineTests = #project:parse(file):inlineTests() > 0
    local ____temp_16 = hasInlineTests and ({files = {}, isSure = false}) or testFilesFor(subject, origin, found)
    local files = ____temp_16.files
    local isSure = ____temp_16.isSure
    local first = unpack(files, 1, 1)
    if hasInlineTests or (first and first.exists) ~= true and testsInline(origin) then
        addTo({filename = file, exists = true}, opening)
    elseif first == nil then
        return false
    elseif isSure then
        addTo(first, opening)
    else
        showPicker(
            files,
            project,
            function(chosen, command) return addTo(
                chosen,
                command == nil and opening or withCommand(opening, command)
            ) end
        )
    end
    return true
end
return ____exports
