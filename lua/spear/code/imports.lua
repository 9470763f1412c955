if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____index = require("spear.languages.index")
local fromAllLanguages = ____index.fromAllLanguages
local languageOf = ____index.languageOf
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____lists = require("spear.util.lists")
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local captureAll = ____text.captureAll
local matches = ____text.matches
local replace = ____text.replace
local requiredLiteral = ____text.requiredLiteral
local WORD = ____text.WORD
function ____exports.importSyntax(path)
    return languageOf(path).imports
end
local MAX_STATEMENT_LENGTH = 2000
local findCaptures = string.find
function ____exports.importsInStatement(statement, syntax, line, lastLine)
    if line == nil then
        line = 0
    end
    local found = {}
    for ____, pattern in ipairs(syntax.patterns) do
        local from = __TS__StringIncludes(
            statement,
            requiredLiteral(pattern)
        ) and 1 or nil
        while from ~= nil do
            local ____, ____end, name, list = findCaptures(statement, pattern, from)
            if list == nil then
                list = ""
            end
            if ____end == nil or name == nil then
                break
            end
            local members = list == "" and ({}) or captureAll(
                replace(list, "%sas%s+[%w_]+", ""),
                ("[" .. WORD) .. "]+"
            )
            found[#found + 1] = {
                line = line,
                lastLine = lastLine,
                name = name,
                members = members,
                statement = statement
            }
            local ____pattern_startsWith_result_0
            if __TS__StringStartsWith(pattern, "^") then
                ____pattern_startsWith_result_0 = nil
            else
                ____pattern_startsWith_result_0 = ____end + 1
            end
            from = ____pattern_startsWith_result_0
        end
    end
    return found
end
function ____exports.importsIn(outline, syntax, restore)
    local found = {}
    local function read(code, line, lastLine)
        local statement = string.sub(
            restore(string.sub(code, 1, MAX_STATEMENT_LENGTH)),
            1,
            MAX_STATEMENT_LENGTH
        )
        for ____, each in ipairs(____exports.importsInStatement(statement, syntax, line, lastLine)) do
            found[#found + 1] = each
        end
    end
    local keywords = unique(__TS__ArrayMap(
        syntax.patterns,
        function(____, pattern) return requiredLiteral(pattern) end
    ))
    for ____, line in ipairs(sortedBy(
        unique(__TS__ArrayFlatMap(
            keywords,
            function(____, keyword) return outline:linesWith(keyword) end
        )),
        function(each) return each end
    )) do
        local code = outline:text(line)
        local last = outline:lastLineOf({line = line})
        local opensList = syntax.opensList ~= nil and #code <= MAX_STATEMENT_LENGTH and matches(code, syntax.opensList)
        if not opensList then
            read(code, line)
        elseif syntax.listsImports then
            for each = line + 1, last do
                read(
                    "import " .. outline:text(each),
                    each
                )
            end
        else
            read(
                replace(
                    outline:text(line, last),
                    "%s+",
                    " "
                ),
                line,
                last
            )
        end
    end
    return found
end
local INDEX_NAMES = fromAllLanguages(function(____bindingPattern0)
    local entryPoint
    entryPoint = ____bindingPattern0.entryPoint
    return entryPoint
end)
function ____exports.modulePath(path)
    return __TS__ArrayIncludes(
        INDEX_NAMES,
        stemOf(path)
    ) and dirname(path) or join(
        dirname(path),
        stemOf(path)
    )
end
____exports.importNames = memoize(
    500,
    function(path)
        local ____temp_1 = ____exports.importSyntax(path) or ({})
        local by = ____temp_1.by
        local respell = ____temp_1.respell
        if by == "folder" then
            return {dirname(path)}
        end
        if by == "file" then
            return {path}
        end
        local respelt = join(
            dirname(path),
            respell and respell(basename(path)) or basename(path)
        )
        return unique(__TS__ArrayFlatMap(
            {path, respelt},
            function(____, each) return {
                each,
                join(
                    dirname(each),
                    stemOf(each)
                ),
                ____exports.modulePath(each)
            } end
        ))
    end
)
return ____exports
