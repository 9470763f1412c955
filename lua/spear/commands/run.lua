if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____index = require("spear.changes.index")
local categoryWithOwnAffixes = ____index.categoryWithOwnAffixes
local findChangedTests = ____index.findChangedTests
local isTestFile = ____index.isTestFile
local testFilesOf = ____index.testFilesOf
local ____test_2Dcase = require("spear.code.test-case")
local testAt = ____test_2Dcase.testAt
local ____buffers = require("spear.host.buffers")
local currentFile = ____buffers.currentFile
local unsavedFiles = ____buffers.unsavedFiles
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local ____messages = require("spear.host.messages")
local withErrorMessage = ____messages.withErrorMessage
local inform = ____messages.inform
local ____runners = require("spear.host.runners")
local runnerNamed = ____runners.runnerNamed
local ____index = require("spear.lookup.index")
local currentOrigin = ____index.currentOrigin
local lookUp = ____index.lookUp
local originOf = ____index.originOf
local queryOf = ____index.queryOf
local ____failure = require("spear.util.failure")
local causeOf = ____failure.causeOf
local fail = ____failure.fail
local isFailure = ____failure.isFailure
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local countOf = ____text.countOf
local ____changed = require("spear.commands.changed")
local describeNoTests = ____changed.describeNoTests
local describeOmissions = ____changed.describeOmissions
local ____other = require("spear.commands.other")
local showPicker = ____other.showPicker
local function sendToRunner(tests, project, notes)
    local ____project_config_0 = project.config
    local runner = ____project_config_0.runner
    local first = unpack(tests, 1, 1)
    local what = #tests > 1 and countOf(#tests, "test file") or (first and first.symbol or basename(first and first.filename or ""))
    local run = type(runner) == "function" and runner or runnerNamed(runner)
    local ok, thrown = pcall(function() return run(tests) end)
    if not ok then
        fail(isFailure(thrown) and causeOf(thrown) or "the runner failed: " .. causeOf(thrown))
    end
    inform(table.concat(
        __TS__ArrayConcat({"running " .. what}, notes),
        "; "
    ))
end
local function runOne(test, ____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local ____test_5 = test
    local filename = ____test_5.filename
    local line = ____test_5.line
    local symbol = ____test_5.symbol
    local unsaved = __TS__ArrayMap(
        __TS__ArrayFilter(
            unsavedFiles(),
            function(____, each) return each == file or each == filename end
        ),
        function(____, each) return basename(each) end
    )
    local notes = #unsaved == 0 and ({}) or ({("unsaved changes in " .. table.concat(unsaved, " and ")) .. " are not tested"})
    sendToRunner({{
        filename = filename,
        context = "test",
        exists = true,
        line = line,
        symbol = symbol
    }}, project, notes)
end
function ____exports.runTests(line)
    local origin = originOf(currentFile())
    local file = origin.file
    local project = origin.project
    local isInTest = categoryWithOwnAffixes(file, project) == "test" or line ~= nil and project:parse(file):isInInlineTest(line)
    if isInTest then
        if not isFile(file) then
            fail(("no test to run: " .. basename(file)) .. " has not been saved")
        end
        local ____temp_6
        if line == nil then
            ____temp_6 = nil
        else
            ____temp_6 = testAt(
                line,
                project:parse(file)
            )
        end
        local test = ____temp_6
        local isTest = test ~= nil and (test.isTest == true or test.sort ~= "function")
        return runOne({filename = file, line = isTest and test.line or nil, symbol = isTest and test.name or nil}, origin)
    end
    local request = {
        context = "test",
        purpose = "jump",
        line = line,
        buffer = 0,
        cursor = 1
    }
    local ____lookUp_result_7 = lookUp(__TS__ObjectAssign(
        {},
        queryOf(origin, request),
        {hidesMissing = true}
    ))
    local winner = ____lookUp_result_7.winner
    local ranked = ____lookUp_result_7.ranked
    local tests = __TS__ArrayFilter(
        ranked,
        function(____, ____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return isTestFile(filename, project)
        end
    )
    if #tests == 0 then
        fail("no test found for " .. basename(file))
    end
    local function runFound(found)
        return runOne(line == nil and ({filename = found.filename}) or found, origin)
    end
    if winner ~= nil and __TS__ArrayIncludes(tests, winner) then
        return runFound(winner)
    end
    showPicker(
        tests,
        project,
        function(picked)
            withErrorMessage(function()
                local ____isTestFile_result_8
                if isTestFile(picked.filename, project) then
                    ____isTestFile_result_8 = runFound(picked)
                else
                    ____isTestFile_result_8 = fail(basename(picked.filename) .. " is not a test file")
                end
                return ____isTestFile_result_8
            end)
        end
    )
end
function ____exports.runChanged(revision)
    local ____currentOrigin_result_9 = currentOrigin()
    local project = ____currentOrigin_result_9.project
    local selection = findChangedTests(project, revision)
    if #selection.tests == 0 then
        inform(describeNoTests(selection, revision, project))
    else
        sendToRunner(
            testFilesOf(selection),
            project,
            describeOmissions(selection, project)
        )
    end
end
return ____exports
