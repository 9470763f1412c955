local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____buffers = require("spear.host.buffers")
local linesOf = ____buffers.linesOf
local loadedBuffer = ____buffers.loadedBuffer
local ____fs = require("spear.host.fs")
local textOf = ____fs.textOf
local ____text = require("spear.base.text")
local lines = ____text.lines
local ____imports = require("spear.syntax.imports")
local importsIn = ____imports.importsIn
local importSyntax = ____imports.importSyntax
local refersTo = ____imports.refersTo
local MOST_LINES = 300
function ____exports.currentLines(file)
    local buffer = loadedBuffer(file)
    return buffer == nil and lines(textOf(file)) or linesOf(buffer)
end
function ____exports.importsOf(file)
    local syntax = importSyntax(file)
    return syntax == nil and ({}) or __TS__ArrayFlatMap(
        __TS__ArraySlice(
            ____exports.currentLines(file),
            0,
            MOST_LINES
        ),
        function(____, line) return importsIn(line, syntax) end
    )
end
function ____exports.strengthOfMention(imports, importer, target)
    local ways = __TS__ArrayMap(
        imports,
        function(____, imported) return refersTo(imported, importer, target) or "none" end
    )
    return __TS__ArrayIncludes(ways, "exact") and 2 or (__TS__ArrayIncludes(ways, "ending") and 1 or 0)
end
return ____exports
