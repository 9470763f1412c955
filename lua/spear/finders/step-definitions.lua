if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____index = require("spear.languages.index")
local languageOf = ____index.languageOf
local listHas = ____index.listHas
local ____name_2Dmatch = require("spear.names.name-match")
local dependencyOf = ____name_2Dmatch.dependencyOf
local ____searching = require("spear.project.searching")
local filesContaining = ____searching.filesContaining
local ____cases = require("spear.util.cases")
local words = ____cases.words
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local lines = ____text.lines
local NON_ASCII_BYTES = ____text.NON_ASCII_BYTES
local replace = ____text.replace
local trim = ____text.trim
local KEYWORDS = "Given When Then And But *"
local MAX_STEPS = 20
local MIN_PHRASE_LENGTH = 8
local function phraseOf(text)
    local keyword, sentence = string.match(text, "^%s*(%S+)%s+(.*)")
    if keyword == nil then
        keyword = ""
    end
    if sentence == nil then
        sentence = ""
    end
    local withoutArguments = replace(
        replace(sentence, "\"[^\"]*\"", "\n"),
        "%b<>",
        "\n"
    )
    local runs = __TS__ArrayMap(
        captureAll(withoutArguments, ("[%a" .. NON_ASCII_BYTES) .. " ]+"),
        function(____, run) return trim(run) end
    )
    local longest = unpack(
        sortedBy(
            runs,
            function(run) return -#run end
        ),
        1,
        1
    )
    if longest == nil then
        longest = ""
    end
    return listHas(KEYWORDS, keyword) and #longest >= MIN_PHRASE_LENGTH and longest or nil
end
local function definingLine(phrase, text)
    local function defines(line)
        return __TS__StringIncludes(line, phrase) and __TS__ArraySome(
            words(__TS__StringSlice(
                line,
                0,
                (string.find(line, phrase, nil, true) or 0) - 1
            )),
            function(____, word) return listHas("given when then and but step", word) end
        )
    end
    local index = __TS__ArrayFindIndex(
        lines(text),
        function(____, line) return defines(line) end
    )
    local ____temp_0
    if index < 0 then
        ____temp_0 = nil
    else
        ____temp_0 = index + 1
    end
    return ____temp_0
end
____exports.findStepDefinitions = function(____bindingPattern0)
    local line
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    line = ____bindingPattern0.line
    local parsed = project:parse(file)
    local ____temp_1
    if line == nil then
        ____temp_1 = nil
    else
        ____temp_1 = phraseOf(replace(
            parsed:textOfLines(line, line),
            "\n",
            ""
        ))
    end
    local atLine = ____temp_1
    local phrases = atLine == nil and __TS__ArraySlice(
        unique(filterMap(
            lines(parsed.text),
            phraseOf
        )),
        0,
        MAX_STEPS
    ) or ({atLine})
    local code = __TS__ArrayFilter(
        project:catalog():filesBelow(""),
        function(____, path) return languageOf(path).code ~= nil and dependencyOf(dirname(path)) == nil end
    )
    local found = filterMap(
        filesContaining(phrases, code, project),
        function(path)
            local ____table_parsed_2 = project:read(path).parsed
            local text = ____table_parsed_2.text
            local defined = __TS__ArrayFilter(
                phrases,
                function(____, phrase) return definingLine(phrase, text) ~= nil end
            )
            local first = unpack(defined, 1, 1)
            local ____temp_3
            if first == nil or not project:isPresent(path) then
                ____temp_3 = nil
            else
                ____temp_3 = {path = path, text = text, first = first, count = #defined}
            end
            return ____temp_3
        end
    )
    return __TS__ArrayMap(
        sortedBy(
            found,
            function(____bindingPattern0)
                local count
                count = ____bindingPattern0.count
                return -count
            end
        ),
        function(____, ____bindingPattern0)
            local first
            local text
            local path
            path = ____bindingPattern0.path
            text = ____bindingPattern0.text
            first = ____bindingPattern0.first
            local ____temp_5 = project:absolute(path)
            local ____temp_4
            if atLine == nil then
                ____temp_4 = nil
            else
                ____temp_4 = definingLine(first, text)
            end
            return {
                filename = ____temp_5,
                exists = true,
                line = ____temp_4,
                context = "steps",
                kind = "source",
                evidence = {{signal = "definesStep", detail = first}}
            }
        end
    )
end
return ____exports
