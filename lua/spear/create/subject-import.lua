if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____imports = require("spear.code.imports")
local importsInStatement = ____imports.importsInStatement
local modulePath = ____imports.modulePath
local ____resolver = require("spear.project.resolver")
local importsOfFile = ____resolver.importsOfFile
local ____lists = require("spear.util.lists")
local firstResult = ____lists.firstResult
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local relativePath = ____paths.relativePath
local segments = ____paths.segments
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local escapePattern = ____text.escapePattern
local find = ____text.find
local containsWord = ____text.containsWord
local lines = ____text.lines
local matches = ____text.matches
local replace = ____text.replace
local ____frames = require("spear.create.frames")
local firstLineOf = ____frames.firstLineOf
local indentOf = ____frames.indentOf
local ____template_2Dcontext = require("spear.create.template-context")
local contextFor = ____template_2Dcontext.contextFor
local ____variables = require("spear.create.variables")
local namespaceOf = ____variables.namespaceOf
local pathFromSources = ____variables.pathFromSources
local IMPORT_NAME_BUILDERS = {
    file = function(origin) return pathFromSources(origin) end,
    route = function(____bindingPattern0, importer)
        local file
        file = ____bindingPattern0.file
        return relativePath(
            dirname(importer),
            file
        )
    end,
    folder = function(origin) return dirname(pathFromSources(origin)) end,
    namespace = function(origin) return namespaceOf(origin) end,
    class = function(origin, _, separator) return table.concat(
        __TS__ArrayFilter(
            {
                namespaceOf(origin),
                stemOf(origin.file)
            },
            function(____, part) return part ~= "" end
        ),
        separator or ","
    ) end,
    module = function(origin, _, separator) return table.concat(
        segments(modulePath(pathFromSources(origin))),
        separator or ","
    ) end
}
function ____exports.importNameOf(origin, importer, syntax)
    local ____opt_0 = syntax.nameOf
    return ____opt_0 and ____opt_0(contextFor(importer, origin)) or IMPORT_NAME_BUILDERS[syntax.by or "module"](origin, importer, syntax.separator or "/")
end
local function addToImportList(statement, name, ____bindingPattern0, test)
    local lastLine
    local line
    line = ____bindingPattern0.line
    lastLine = ____bindingPattern0.lastLine
    if lastLine == nil then
        lastLine = line
    end
    local outline = test:outline()
    local first = matches(
        outline:text(line),
        "^%s*}"
    ) and outline:parentOf(line) or line
    local text = replace(
        test:textOfLines(first, lastLine),
        "\n$",
        ""
    )
    local opensList = matches(statement, "{") and "{" or "import%s+%(?"
    local ____, ____end = find(text, opensList)
    if ____end == nil or first == 0 or matches(text, "^%s*import type") or opensList ~= "{" and not matches(statement, "^from ") then
        return nil
    end
    local rest = __TS__StringSlice(text, ____end)
    local gap = capture(rest, "^%s*") or ""
    local joined = (((__TS__StringSlice(text, 0, ____end) .. gap) .. name) .. (__TS__StringIncludes(gap, "\n") and "," .. gap or ", ")) .. __TS__StringSlice(rest, #gap)
    return {
        first = first - 1,
        ["end"] = lastLine,
        lines = lines(joined)
    }
end
function ____exports.importOfSubject(subject, origin, testFile, test)
    local ____origin_2 = origin
    local file = ____origin_2.file
    local project = ____origin_2.project
    local syntax = test.language.imports
    local source = project:parse(file)
    local importer = project:relative(testFile)
    local top = table.remove(source:outline():around(subject.line)) or subject
    local name = top.name
    if (syntax and syntax.statementFor) == nil or file == testFile or top.owner ~= nil and top.sort ~= "type" then
        return nil
    end
    local imports = __TS__ArrayFilter(
        test:imports(),
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return indentOf(test:outline():text(line)) == ""
        end
    )
    local function binds(____bindingPattern0)
        local module
        local lastLine
        local line
        line = ____bindingPattern0.line
        lastLine = ____bindingPattern0.lastLine
        if lastLine == nil then
            lastLine = line
        end
        module = ____bindingPattern0.name
        local first = matches(
            test:outline():text(line),
            "^%s*}"
        ) and test:outline():parentOf(line) or line
        return containsWord(
            replace(
                test:outline():text(first, lastLine),
                "^from " .. escapePattern(module),
                ""
            ),
            name
        )
    end
    if __TS__ArraySome(
        imports,
        function(____, each) return binds(each) end
    ) or test:defined()[name] ~= nil then
        return nil
    end
    local existing = importsOfFile(
        project:relative(file),
        importer,
        imports,
        project:resolver()
    )
    local module = ____exports.importNameOf(origin, testFile, syntax)
    local statement = syntax.statementFor({
        name = name,
        module = module,
        sourceText = source.text,
        testText = test.text,
        existing = existing
    })
    local written = unpack(
        importsInStatement(statement or "", syntax),
        1,
        1
    )
    if statement == nil or written == nil or project:resolver():refersTo(
        written,
        importer,
        project:relative(file)
    ) == nil then
        return nil
    end
    local joined = firstResult(
        __TS__ArrayFilter(
            existing,
            function(____, each) return each.name == written.name end
        ),
        function(each) return addToImportList(statement, name, each, test) end
    )
    if joined ~= nil then
        return joined
    end
    local ____opt_5 = test:tests()[1]
    local firstTest = ____opt_5 and ____opt_5.line or math.huge
    local last = table.remove(__TS__ArrayFilter(
        imports,
        function(____, ____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return line < firstTest
        end
    ))
    if last ~= nil then
        local after = last.lastLine or test:outline():lastLineOf(last)
        return {first = after, ["end"] = after, lines = {statement}}
    end
    local ____opt_7 = test:members()[1] or test:tests()[1]
    local line = ____opt_7 and ____opt_7.line or 1
    local ____firstLineOf_11 = firstLineOf
    local ____opt_9 = table.remove(test:outline():around(line))
    local start = ____firstLineOf_11(____opt_9 and ____opt_9.line or line, test) - 1
    return {first = start, ["end"] = start, lines = {statement, ""}}
end
function ____exports.withEdit(texts, edit)
    return edit == nil and texts or __TS__ArrayConcat(
        __TS__ArraySlice(texts, 0, edit.first),
        edit.lines,
        __TS__ArraySlice(texts, edit["end"])
    )
end
return ____exports
