local ____lualib = require("spear.lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lists = require("spear.base.lists")
local firstNonEmpty = ____lists.firstNonEmpty
local preferring = ____lists.preferring
local ____text = require("spear.base.text")
local replace = ____text.replace
local ____kinds = require("spear.naming.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____languages = require("spear.naming.languages")
local NEW_EXTENSIONS = ____languages.NEW_EXTENSIONS
function ____exports.kindOf(candidate, ____bindingPattern0)
    local project
    project = ____bindingPattern0.project
    return kindOfContext(candidate.context) or project:profileOf(candidate.filename).kind
end
function ____exports.partnerKind(____bindingPattern0)
    local project
    local file
    file = ____bindingPattern0.file
    project = ____bindingPattern0.project
    local ____temp_0 = project:profileOf(file)
    local kind = ____temp_0.kind
    local extension = ____temp_0.extension
    if kind ~= "source" then
        return "source"
    end
    local ____opt_1 = NEW_EXTENSIONS.header
    return (____opt_1 and ____opt_1[extension]) == nil and "test" or "header"
end
function ____exports.asEnding(context)
    return "." .. replace(context, "^%.", "")
end
function ____exports.select(candidates, context, origin)
    if context == nil then
        return candidates
    end
    local kind = kindOfContext(context)
    local function hasEnding(____bindingPattern0)
        local filename
        filename = ____bindingPattern0.filename
        return __TS__StringEndsWith(
            filename,
            ____exports.asEnding(context)
        )
    end
    return firstNonEmpty({
        function() return __TS__ArrayFilter(
            candidates,
            function(____, candidate) return candidate.context == context end
        ) end,
        function() return preferring(
            __TS__ArrayFilter(
                candidates,
                function(____, each) return kind ~= nil and ____exports.kindOf(each, origin) == kind end
            ),
            function(each) return each.exists and hasEnding(each) end
        ) end,
        function() return __TS__ArrayFilter(
            candidates,
            function(____, candidate) return hasEnding(candidate) end
        ) end
    })
end
return ____exports
