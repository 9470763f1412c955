if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__New = ____lualib.__TS__New
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____parsed_2Dtext = require("spear.code.parsed-text")
local ParsedText = ____parsed_2Dtext.ParsedText
local ____general = require("spear.languages.general")
local MOCK_WORDS = ____general.MOCK_WORDS
local IMPORT_WORDS = ____general.IMPORT_WORDS
local RUNNER_WORDS = ____general.RUNNER_WORDS
local ____index = require("spear.languages.index")
local listHas = ____index.listHas
local ____lists = require("spear.util.lists")
local commonPrefixLength = ____lists.commonPrefixLength
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local join = ____paths.join
local resolve = ____paths.resolve
local relativePath = ____paths.relativePath
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local captureAll = ____text.captureAll
local escapePattern = ____text.escapePattern
local lines = ____text.lines
local matches = ____text.matches
local replace = ____text.replace
local trim = ____text.trim
local withoutPrefix = ____text.withoutPrefix
local withoutSuffix = ____text.withoutSuffix
local wordList = ____text.wordList
local ____name_2Dswaps = require("spear.create.name-swaps")
local applySwaps = ____name_2Dswaps.applySwaps
local function containsAnyWord(text, list)
    return __TS__ArraySome(
        wordList(list),
        function(____, word) return __TS__StringIncludes(
            string.lower(text),
            word
        ) end
    )
end
local function isInMostNeighbours(text, ____bindingPattern0)
    local others
    others = ____bindingPattern0.others
    return #__TS__ArrayFilter(
        others,
        function(____, ____bindingPattern0)
            local parsed
            parsed = ____bindingPattern0.parsed
            return __TS__StringIncludes(
                parsed:opening().text,
                trim(text) .. "\n"
            )
        end
    ) * 2 > #others
end
local function filesOf(text, importer, ____bindingPattern0)
    local project
    local made
    made = ____bindingPattern0.made
    project = ____bindingPattern0.project
    return __TS__ArrayFlatMap(
        __TS__New(ParsedText, text, made.language):imports(),
        function(____, each) return project:resolver():filesImported(each, importer) end
    )
end
local function includesFile(files, file)
    return file ~= nil and __TS__ArraySome(
        files,
        function(____, path) return path == file.profile.path or stemOf(path) == stemOf(file.profile.path) and file.profile.language.bareHeaders == true end
    )
end
local function relativePathLike(written, ____bindingPattern0)
    local subject
    local source
    local made
    made = ____bindingPattern0.made
    source = ____bindingPattern0.source
    subject = ____bindingPattern0.subject
    local ours = source.profile
    local ending = withoutPrefix(
        basename(written),
        stemOf(subject and subject.profile.path or "")
    )
    local leavesNameOut = ending == nil and ours.base == ours.language.entryPoint
    return relativePath(
        made.folder,
        leavesNameOut and ours.folder or join(
            ours.folder,
            stemOf(ours.path) .. (ending or "")
        )
    )
end
function ____exports.haveSameExportStyle(____bindingPattern0)
    local subject
    local source
    local made
    made = ____bindingPattern0.made
    source = ____bindingPattern0.source
    subject = ____bindingPattern0.subject
    local ____temp_2 = made.language.imports or ({})
    local hasDefault = ____temp_2.hasDefault
    if hasDefault == nil then
        hasDefault = "^$"
    end
    return matches("\n" .. source.parsed.text, hasDefault) == matches("\n" .. (subject and subject.parsed.text or ""), hasDefault)
end
local function importOfSource(text, imported, imitation)
    local ____imitation_5 = imitation
    local made = ____imitation_5.made
    local source = ____imitation_5.source
    local subject = ____imitation_5.subject
    local swaps = ____imitation_5.swaps
    local name = ____imitation_5.imported
    local ____opt_6 = made.language.imports
    local statementFor = ____opt_6 and ____opt_6.statementFor
    local theirBase = subject and subject.profile.base or ""
    local isList = __TS__StringIncludes(text, "{") or #imported.members > 0
    local namesModule = __TS__ArrayIncludes(imported.members, theirBase) and not __TS__StringEndsWith(imported.name, theirBase)
    local isRoute = matches(imported.name, "^%.%.?/") or matches(text, "['\"]%.+['\"]")
    local allSwaps = isRoute and __TS__ArrayConcat(
        {{
            imported.name,
            relativePathLike(imported.name, imitation)
        }},
        swaps
    ) or swaps
    local oneLine = replace(text, "%s*\n%s*", " ")
    local ours
    if ____exports.haveSameExportStyle(imitation) and (not isList or namesModule or statementFor == nil) then
        local withPlaceholder = applySwaps(
            replace(oneLine, "^(from .*%simport%s).*", "%1"),
            allSwaps
        )
        ours = replace(
            withPlaceholder,
            "",
            function() return source.profile.base end
        )
    elseif name ~= nil then
        local module = applySwaps(imported.name, allSwaps)
        ours = statementFor and statementFor({
            name = name,
            module = module,
            sourceText = source.parsed.text,
            testText = oneLine,
            existing = {}
        })
    end
    return ours ~= nil and includesFile(
        filesOf(ours, made.path, imitation),
        source
    ) and ours or nil
end
local function isImportNeeded(text, ____bindingPattern0)
    local needed
    needed = ____bindingPattern0.needed
    return __TS__ArraySome(
        captureAll(text .. " ", "([%a_][%w_]*)[^%w_./\\:]"),
        function(____, name) return needed[name] ~= nil end
    )
end
function ____exports.imitatedImport(text, imitation)
    local ____imitation_12 = imitation
    local made = ____imitation_12.made
    local neighbour = ____imitation_12.neighbour
    local subject = ____imitation_12.subject
    local swaps = ____imitation_12.swaps
    local others = ____imitation_12.others
    local project = ____imitation_12.project
    local imported = unpack(
        __TS__New(ParsedText, text, made.language):imports(),
        1,
        1
    )
    local files = filesOf(text, neighbour.profile.path, imitation)
    local ____temp_15 = imported ~= nil and includesFile(files, subject)
    if ____temp_15 then
        local ____opt_13 = made.language.imports
        ____temp_15 = not (____opt_13 and ____opt_13.mustBeUsed)
    end
    if ____temp_15 then
        local ours = importOfSource(text, imported, imitation)
        return ours == nil and ({}) or ({ours})
    end
    if containsAnyWord(text, MOCK_WORDS) and not isImportNeeded(text, imitation) and not containsAnyWord(text, RUNNER_WORDS) then
        return {}
    end
    if made.language.imports == nil then
        return {applySwaps(
            text,
            __TS__ArrayFilter(
                swaps,
                function(____, ____bindingPattern0)
                    local theirs
                    theirs = ____bindingPattern0[1]
                    return matches(theirs, "%.")
                end
            )
        )}
    end
    local isOfProduct = __TS__ArraySome(
        files,
        function(____, path) return not project.profiler:mayBeTest(path) end
    )
    local loadsHelper = #files > 0 and matches(text, "^require")
    local isOfRunner = not isOfProduct and (loadsHelper or containsAnyWord(text, RUNNER_WORDS)) and not containsAnyWord(text, MOCK_WORDS) and (#others < 2 or __TS__StringIncludes(text, "*"))
    local isWanted = not made.language.imports.mustBeUsed and (isOfRunner or #others >= 2 and isInMostNeighbours(text, imitation) and not containsAnyWord(text, MOCK_WORDS))
    if not isImportNeeded(text, imitation) and not isWanted then
        return {}
    end
    local name = imported and imported.name or ""
    local moved = made.folder ~= neighbour.profile.folder and matches(text, made.language.imports.relative or "^$")
    local rerouted = (moved or matches(name, "^%.%.?/")) and replace(
        text,
        "%f[^'\"]" .. escapePattern(name),
        function() return relativePath(
            made.folder,
            resolve(neighbour.profile.folder, name)
        ) end
    ) or text
    if table.concat(
        filesOf(rerouted, made.path, imitation),
        ","
    ) == table.concat(files, ",") then
        return lines(rerouted)
    end
    local ____isImportNeeded_result_18
    if isImportNeeded(text, imitation) then
        ____isImportNeeded_result_18 = nil
    else
        ____isImportNeeded_result_18 = {}
    end
    return ____isImportNeeded_result_18
end
function ____exports.isImport(text, ____bindingPattern0)
    local language
    language = ____bindingPattern0.language
    local word = capture(text, "^[%s#@]*([%l_]+)[%s(]") or ""
    return listHas(IMPORT_WORDS, word) or matches(text, "^%s*%l+ [^=\n]+=%s*require") and language.imports ~= nil
end
function ____exports.imitatedNamespace(text, declared, ____bindingPattern0)
    local swaps
    local neighbour
    local made
    made = ____bindingPattern0.made
    neighbour = ____bindingPattern0.neighbour
    swaps = ____bindingPattern0.swaps
    local ____temp_19 = made.language.namespace or ({})
    local from = ____temp_19.from
    local separator = ____temp_19.separator
    if separator == nil then
        separator = ""
    end
    if from ~= "folders" then
        return applySwaps(text, swaps)
    end
    local theirs = segments(neighbour.profile.folder)
    local ours = segments(made.folder)
    local shared = commonPrefixLength(theirs, ours)
    local function tail(names)
        return table.concat(
            __TS__ArrayMap(
                __TS__ArraySlice(names, shared),
                function(____, name) return separator .. name end
            ),
            ""
        )
    end
    local start = withoutSuffix(
        declared,
        tail(theirs)
    )
    local swap = start == nil and applySwaps(declared, swaps) or start .. tail(ours)
    return replace(
        text,
        ("%f[%w_]" .. escapePattern(declared)) .. "%f[^%w_]",
        function() return swap end
    )
end
local function openingComment(parsed)
    local comment = {}
    __TS__ArraySome(
        lines(parsed:opening().text),
        function(____, text, index)
            local isComment = trim(text) ~= "" and trim(parsed:outline():text(index + 1)) == ""
            if isComment then
                comment[#comment + 1] = text
            end
            return not isComment and #comment > 0
        end
    )
    return comment
end
function ____exports.imitatedComment(comment, imitation)
    local own = openingComment(imitation.source.parsed)
    if #__TS__ArrayFilter(
        comment,
        function(____, text) return __TS__ArrayIncludes(own, text) and matches(text, "%w") end
    ) * 2 >= #__TS__ArrayFilter(
        comment,
        function(____, text) return matches(text, "%w") end
    ) and #own > 0 then
        return own
    end
    return __TS__ArrayEvery(
        comment,
        function(____, text) return isInMostNeighbours(text, imitation) end
    ) and comment or ({})
end
function ____exports.isDirective(text, imitation)
    local isShared = __TS__StringIncludes(
        "\n" .. imitation.source.parsed:opening().text,
        ("\n" .. text) .. "\n"
    ) or isInMostNeighbours(text, imitation)
    return isShared and not __TS__StringIncludes(text, "\n") and not containsAnyWord(text, MOCK_WORDS) and not matches(text, "^[^(]*=")
end
return ____exports
