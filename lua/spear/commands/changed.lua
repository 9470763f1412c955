if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____index = require("spear.changes.index")
local findChangedTests = ____index.findChangedTests
local matchesOf = ____index.matchesOf
local testFilesOf = ____index.testFilesOf
local ____buffers = require("spear.host.buffers")
local unsavedFiles = ____buffers.unsavedFiles
local ____fs = require("spear.host.fs")
local exists = ____fs.exists
local ____messages = require("spear.host.messages")
local inform = ____messages.inform
local ____index = require("spear.lookup.index")
local currentOrigin = ____index.currentOrigin
local ____lists = require("spear.ui.lists")
local showQuickfix = ____lists.showQuickfix
local ____lists = require("spear.util.lists")
local asList = ____lists.asList
local groupedBy = ____lists.groupedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local isInside = ____paths.isInside
local ____text = require("spear.util.text")
local countOf = ____text.countOf
function ____exports.describeOmissions(____bindingPattern0, project)
    local others
    local untested
    untested = ____bindingPattern0.untested
    others = ____bindingPattern0.others
    local unsaved = __TS__ArrayFilter(
        unsavedFiles(),
        function(____, file) return isInside(project.root, file) end
    )
    local function some(paths, noun)
        return #paths == 1 and basename(paths[1] or "") or countOf(#paths, noun)
    end
    return __TS__ArrayConcat(
        #untested > 0 and ({"none found for " .. some(
            __TS__ArrayMap(
                untested,
                function(____, ____bindingPattern0)
                    local path
                    path = ____bindingPattern0.path
                    return path
                end
            ),
            "changed file"
        )}) or ({}),
        others > 0 and ({((countOf(others, "document") .. " or picture") .. (others == 1 and "" or "s")) .. " skipped"}) or ({}),
        #unsaved > 0 and ({("unsaved changes in " .. some(unsaved, "file")) .. " are not counted"}) or ({})
    )
end
function ____exports.describeNoTests(selection, revision, project)
    local hasChanges = #selection.untested + selection.others > 0
    local start = hasChanges and "no tests" or "no change since " .. (revision or "the last commit")
    return table.concat(
        __TS__ArrayConcat(
            {start},
            ____exports.describeOmissions(selection, project)
        ),
        "; "
    )
end
function ____exports.listChanged(revision)
    local ____currentOrigin_result_0 = currentOrigin()
    local project = ____currentOrigin_result_0.project
    local selection = findChangedTests(project, revision)
    local tests = selection.tests
    local untested = selection.untested
    local byFile = groupedBy(
        tests,
        function(____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return filename
        end
    )
    local items = __TS__ArrayMap(
        matchesOf(selection),
        function(____, ____bindingPattern0)
            local symbol
            local line
            local filename
            filename = ____bindingPattern0.filename
            line = ____bindingPattern0.line
            symbol = ____bindingPattern0.symbol
            local own = __TS__ArrayFilter(
                byFile[filename] or ({}),
                function(____, each) return (each.line or line) == line end
            )
            local causes = unique(__TS__ArrayMap(
                own,
                function(____, ____bindingPattern0)
                    local changed
                    changed = ____bindingPattern0.changed
                    return project:absolute(changed) == filename and "changed" or "for " .. changed
                end
            ))
            return {
                filename = filename,
                lnum = line or 1,
                text = table.concat(
                    __TS__ArrayConcat(
                        asList(symbol),
                        {table.concat(causes, ", ")}
                    ),
                    ": "
                )
            }
        end
    )
    for ____, ____value in ipairs(untested) do
        local path = ____value.path
        local line = ____value.line
        local filename = project:absolute(path)
        items[#items + 1] = {
            filename = filename,
            lnum = line,
            text = exists(filename) and "no test found" or "deleted; no test found"
        }
    end
    if #items > 0 then
        showQuickfix("Tests of what changed", items)
    end
    local count = countOf(
        #testFilesOf(selection),
        "test file"
    )
    inform(#tests == 0 and ____exports.describeNoTests(selection, revision, project) or table.concat(
        __TS__ArrayConcat(
            {count},
            ____exports.describeOmissions(selection, project)
        ),
        "; "
    ))
end
function ____exports.changedMatches(revision)
    return matchesOf(findChangedTests(
        currentOrigin().project,
        revision
    ))
end
return ____exports
