if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____resolver = require("spear.project.resolver")
local canImport = ____resolver.canImport
function ____exports.importsOfFile(target, ____bindingPattern0, project)
    local parsed
    local importer
    importer = ____bindingPattern0.importer
    parsed = ____bindingPattern0.parsed
    local resolver = project:resolver()
    local function meansIt(each)
        return resolver:refersTo(each, importer, target) ~= nil and __TS__ArrayIncludes(
            resolver:filesImported(each, importer),
            target
        )
    end
    local found = canImport(importer, target) and __TS__ArrayFilter(
        parsed:imports(),
        function(____, each) return meansIt(each) end
    ) or ({})
    return #found > 0 and project:isPresent(importer) and found or ({})
end
return ____exports
