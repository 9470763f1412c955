local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____text = require("spear.base.text")
local captureAll = ____text.captureAll
local ____texts = require("spear.project.texts")
local currentText = ____texts.currentText
local ____imports = require("spear.reading.imports")
local importsIn = ____imports.importsIn
local importSyntax = ____imports.importSyntax
local refersTo = ____imports.refersTo
local MOST_BYTES = 8000
function ____exports.importsOf(file, text)
    if text == nil then
        text = currentText(file)
    end
    local syntax = importSyntax(file)
    if syntax == nil then
        return {}
    end
    return __TS__ArrayFlatMap(
        captureAll(
            string.sub(text, 1, MOST_BYTES),
            "[^\r\n]+"
        ),
        function(____, line) return importsIn(line, syntax) end
    )
end
local function strengthOf(imports, importer, target)
    local ways = __TS__ArrayMap(
        imports,
        function(____, imported) return refersTo(imported, importer, target) or "none" end
    )
    return __TS__ArrayIncludes(ways, "exact") and 2 or (__TS__ArrayIncludes(ways, "ending") and 1 or 0)
end
____exports.findByImports = function(____bindingPattern0, ____bindingPattern1)
    local file
    file = ____bindingPattern0.file
    local leaders
    leaders = ____bindingPattern1.leaders
    local inferred = __TS__ArrayFilter(
        leaders,
        function(____, ____bindingPattern0)
            local authority
            local exists
            exists = ____bindingPattern0.exists
            authority = ____bindingPattern0.authority
            return exists and authority == "inferred"
        end
    )
    local imports = #inferred == 0 and ({}) or ____exports.importsOf(file)
    return __TS__ArrayFlatMap(
        inferred,
        function(____, ____bindingPattern0)
            local kind
            local context
            local filename
            filename = ____bindingPattern0.filename
            context = ____bindingPattern0.context
            kind = ____bindingPattern0.kind
            local rivals = __TS__ArrayFilter(
                inferred,
                function(____, each) return each.kind == kind end
            )
            local function strength(other)
                return math.max(
                    strengthOf(imports, file, other),
                    strengthOf(
                        ____exports.importsOf(other),
                        other,
                        file
                    )
                )
            end
            local ____temp_2 = #rivals == 1
            if ____temp_2 then
                local ____opt_0 = rivals[1]
                ____temp_2 = (____opt_0 and ____opt_0.isSure) == true
            end
            local own = ____temp_2 and 0 or strength(filename)
            local stands = own >= (#rivals == 1 and 2 or 1) and __TS__ArrayEvery(
                rivals,
                function(____, each) return each.filename == filename or strength(each.filename) < own end
            )
            return stands and ({{filename = filename, context = context, exists = true, evidence = {{sign = "imported"}}}}) or ({})
        end
    )
end
return ____exports
