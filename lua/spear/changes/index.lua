if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____cutoff = require("spear.generated.cutoff")
local CUTOFF = ____cutoff.CUTOFF
local ____fs = require("spear.host.fs")
local isFile = ____fs.isFile
local isFolder = ____fs.isFolder
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local UNKNOWN_LANGUAGE = ____index.UNKNOWN_LANGUAGE
local ____layout = require("spear.languages.layout")
local DOCUMENT_EXTENSIONS = ____layout.DOCUMENT_EXTENSIONS
local PICTURE_EXTENSIONS = ____layout.PICTURE_EXTENSIONS
local ____learned_2Daffixes = require("spear.project.learned-affixes")
local learnAffixes = ____learned_2Daffixes.learnAffixes
local ____lists = require("spear.util.lists")
local firstNonEmpty = ____lists.firstNonEmpty
local groupedBy = ____lists.groupedBy
local preferWhere = ____lists.preferWhere
local setOf = ____lists.setOf
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local uniqueBy = ____lists.uniqueBy
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local ____text = require("spear.util.text")
local countOf = ____text.countOf
local matches = ____text.matches
local ____diff = require("spear.changes.diff")
local changesIn = ____diff.changesIn
local ____referring_2Dtests = require("spear.changes.referring-tests")
local referrersIn = ____referring_2Dtests.referrersIn
local testsByReference = ____referring_2Dtests.testsByReference
local testsOfDataFile = ____referring_2Dtests.testsOfDataFile
local testsOfHelper = ____referring_2Dtests.testsOfHelper
local ____source_2Dtests = require("spear.changes.source-tests")
local ownTests = ____source_2Dtests.ownTests
local testsOfSource = ____source_2Dtests.testsOfSource
local function changedTestsIn(____bindingPattern0, project)
    local ranges
    local path
    path = ____bindingPattern0.path
    ranges = ____bindingPattern0.ranges
    if ranges == nil then
        ranges = {}
    end
    local ____temp_0 = project:read(path)
    local parsed = ____temp_0.parsed
    local profile = ____temp_0.profile
    local function isChanged(test)
        return __TS__ArraySome(
            ranges,
            function(____, ____bindingPattern0)
                local last
                local first
                first = ____bindingPattern0[1]
                last = ____bindingPattern0[2]
                return first <= parsed:outline():lastLineOf(test) and test.line <= parsed:outline():lineAnnotatedBy(last)
            end
        )
    end
    local tests = __TS__ArrayFilter(
        parsed:tests(),
        function(____, test) return (profile.kind == "test" or parsed:isInInlineTest(test.line)) and isChanged(test) end
    )
    return __TS__ArrayMap(
        tests,
        function(____, ____bindingPattern0)
            local name
            local line
            line = ____bindingPattern0.line
            name = ____bindingPattern0.name
            return {
                filename = project:absolute(path),
                line = line,
                symbol = name,
                chance = 1
            }
        end
    )
end
local function isDocumentOrPicture(____bindingPattern0)
    local path
    local isSupport
    local inTestFolder
    local extension
    extension = ____bindingPattern0.extension
    inTestFolder = ____bindingPattern0.inTestFolder
    isSupport = ____bindingPattern0.isSupport
    path = ____bindingPattern0.path
    local isDocument = DOCUMENT_EXTENSIONS[extension] ~= nil and not matches(
        basename(path),
        "^[CcRr][Mm]?[ae][kq]"
    )
    return (isDocument or PICTURE_EXTENSIONS[extension] ~= nil) and not inTestFolder and not isSupport
end
function ____exports.categoryWithOwnAffixes(file, project)
    local category = project:categoryOf(file)
    local hasLearned = category ~= "test" and learnAffixes(
        project:profileOf(file),
        project
    )
    return hasLearned and project:categoryOf(file) or category
end
local function testsOf(change, referrers, project)
    local ____change_1 = change
    local path = ____change_1.path
    local file = project:absolute(path)
    local origin = {file = file, project = project}
    local category = ____exports.categoryWithOwnAffixes(file, project)
    local ____temp_2 = project:profileOf(file)
    local kind = ____temp_2.kind
    local language = ____temp_2.language
    local inTestFolder = ____temp_2.inTestFolder
    local isSupport = ____temp_2.isSupport
    local function byReference()
        return testsByReference(
            path,
            referrers(),
            project
        )
    end
    local isCode = listHas("source header test", kind) and language ~= UNKNOWN_LANGUAGE
    if not isFile(file) then
        return category == "test" and ({}) or __TS__ArrayConcat(
            ownTests(origin),
            firstNonEmpty({
                byReference,
                function() return (inTestFolder or isSupport) and testsOfDataFile(
                    path,
                    referrers(),
                    project
                ) or ({}) end
            })
        )
    end
    if category == "test" then
        return firstNonEmpty({
            function() return changedTestsIn(change, project) end,
            function() return {{filename = file, chance = 1}} end
        })
    end
    if isCode and category == "helper" then
        return firstNonEmpty({
            function() return testsOfHelper(
                change,
                referrers(),
                project
            ) end,
            function() return testsOfDataFile(
                path,
                referrers(),
                project
            ) end
        })
    end
    if isCode or kind == "template" then
        local ____testsOfSource_result_3 = testsOfSource(origin, change)
        local tests = ____testsOfSource_result_3.tests
        local isSure = ____testsOfSource_result_3.isSure
        local ____opt_4 = language.code
        local inline = (____opt_4 and ____opt_4.inlineTests) == nil and ({}) or changedTestsIn(change, project)
        local referring = isSure and ({}) or testsByReference(
            path,
            referrers(),
            project,
            #tests == 0 and "full" or "quick"
        )
        local chance = #tests == 0 and 1 or 1 / #referring
        return __TS__ArrayConcat(
            inline,
            tests,
            __TS__ArrayMap(
                referring,
                function(____, each) return __TS__ObjectAssign({}, each, {chance = chance}) end
            )
        )
    end
    local named = __TS__ArrayConcat(
        ownTests(origin),
        (inTestFolder or isSupport or __TS__StringIncludes(path, "__snapshots__")) and testsOfDataFile(
            path,
            referrers(),
            project
        ) or ({})
    )
    return #named > 0 and named or byReference()
end
function ____exports.isTestFile(file, project)
    return isFile(file) and (project:categoryOf(file) == "test" or #project:parse(file):inlineTests() > 0)
end
local function aboveCutoff(found, cutoff)
    local byFile = groupedBy(
        found,
        function(____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return filename
        end
    )
    local rows = __TS__ArrayFlatMap(
        unique(__TS__ArrayMap(
            found,
            function(____, ____bindingPattern0)
                local filename
                filename = ____bindingPattern0.filename
                return filename
            end
        )),
        function(____, filename)
            local all = byFile[filename] or ({})
            local chance = 1 - __TS__ArrayReduce(
                all,
                function(____, none, each) return none * (1 - each.chance) end,
                1
            )
            local places = uniqueBy(
                preferWhere(
                    preferWhere(
                        all,
                        function(each) return each.chance >= cutoff end
                    ),
                    function(____bindingPattern0)
                        local line
                        line = ____bindingPattern0.line
                        return line ~= nil
                    end
                ),
                function(____bindingPattern0)
                    local line
                    line = ____bindingPattern0.line
                    return tostring(line or "")
                end
            )
            return chance >= cutoff and __TS__ArrayMap(
                places,
                function(____, each) return __TS__ObjectAssign({}, each, {chance = chance}) end
            ) or ({})
        end
    )
    return sortedBy(
        rows,
        function(____bindingPattern0)
            local chance
            chance = ____bindingPattern0.chance
            return -chance
        end
    )
end
function ____exports.findChangedTests(project, revision, cutoff)
    if cutoff == nil then
        cutoff = CUTOFF
    end
    local task = project:startTask("finding the tests of the changes", "disk")
    local changes = changesIn(project.root, revision, task)
    if #changes > 0 then
        project:freshCatalog()
    end
    local selection = {tests = {}, untested = {}, others = 0}
    local referrers = {}
    __TS__ArrayForEach(
        changes,
        function(____, change, index)
            task:checkpoint((tostring(index) .. " of ") .. countOf(#changes, "file"))
            local ____change_6 = change
            local path = ____change_6.path
            local ranges = ____change_6.ranges
            local file = project:absolute(path)
            if project:isExcluded(file) or isDocumentOrPicture(project:profileOf(file)) then
                selection.others = selection.others + 1
                return
            end
            local ____local = project:around(file)
            local function ofLocal()
                local ____referrers_7, ____local_root_8 = referrers, ____local.root
                if ____referrers_7[____local_root_8] == nil then
                    ____referrers_7[____local_root_8] = referrersIn(____local)
                end
                return referrers[____local.root]
            end
            local all = isFolder(file) and ({}) or testsOf(
                {
                    path = ____local:relative(file),
                    ranges = ranges
                },
                ofLocal,
                ____local
            )
            local found = __TS__ArrayFilter(
                aboveCutoff(all, cutoff),
                function(____, ____bindingPattern0)
                    local filename
                    filename = ____bindingPattern0.filename
                    return ____exports.isTestFile(filename, ____local)
                end
            )
            if #found == 0 then
                local ____selection_untested_15 = selection.untested
                local ____path_14 = path
                local ____opt_10 = ranges and ranges[1]
                ____selection_untested_15[#____selection_untested_15 + 1] = {path = ____path_14, line = ____opt_10 and ____opt_10[1] or 1}
            end
            for ____, each in ipairs(found) do
                local ____selection_tests_16 = selection.tests
                ____selection_tests_16[#____selection_tests_16 + 1] = __TS__ObjectAssign({}, each, {changed = path})
            end
        end
    )
    return selection
end
function ____exports.matchesOf(____bindingPattern0)
    local tests
    tests = ____bindingPattern0.tests
    local withPlaces = setOf(__TS__ArrayMap(
        __TS__ArrayFilter(
            tests,
            function(____, ____bindingPattern0)
                local line
                line = ____bindingPattern0.line
                return line ~= nil
            end
        ),
        function(____, ____bindingPattern0)
            local filename
            filename = ____bindingPattern0.filename
            return filename
        end
    ))
    local rows = __TS__ArrayFilter(
        tests,
        function(____, ____bindingPattern0)
            local line
            local filename
            filename = ____bindingPattern0.filename
            line = ____bindingPattern0.line
            return line ~= nil or not (withPlaces[filename] ~= nil)
        end
    )
    return __TS__ArrayMap(
        uniqueBy(
            rows,
            function(____bindingPattern0)
                local line
                local filename
                filename = ____bindingPattern0.filename
                line = ____bindingPattern0.line
                return (filename .. ":") .. tostring(line or "")
            end
        ),
        function(____, ____bindingPattern0)
            local symbol
            local line
            local filename
            filename = ____bindingPattern0.filename
            line = ____bindingPattern0.line
            symbol = ____bindingPattern0.symbol
            return {
                filename = filename,
                context = "test",
                exists = true,
                line = line,
                symbol = symbol
            }
        end
    )
end
function ____exports.testFilesOf(____bindingPattern0)
    local tests
    tests = ____bindingPattern0.tests
    return __TS__ArrayMap(
        unique(__TS__ArrayMap(
            tests,
            function(____, ____bindingPattern0)
                local filename
                filename = ____bindingPattern0.filename
                return filename
            end
        )),
        function(____, filename) return {filename = filename, context = "test", exists = true} end
    )
end
return ____exports
