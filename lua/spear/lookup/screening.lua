local ____lualib = require("spear.lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____text = require("spear.base.text")
local matches = ____text.matches
local ____kinds = require("spear.naming.kinds")
local kindOfContext = ____kinds.kindOfContext
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local comparable = ____paths.comparable
local dirname = ____paths.dirname
local stemOf = ____paths.stemOf
local function identityOf(path, ____bindingPattern0)
    local project
    project = ____bindingPattern0.project
    local ____comparable_2 = comparable
    local ____opt_0 = project.disk:folder(dirname(path))
    return ____comparable_2(____opt_0 and ____opt_0:identityOf(basename(path)) or path)
end
local function isTestOfTest(____bindingPattern0, ____bindingPattern1)
    local exists
    local from
    local context
    local filename
    filename = ____bindingPattern0.filename
    context = ____bindingPattern0.context
    from = ____bindingPattern0.from
    exists = ____bindingPattern0.exists
    local project
    local file
    file = ____bindingPattern1.file
    project = ____bindingPattern1.project
    if exists or project:profileOf(file).kind ~= "test" then
        return false
    end
    if kindOfContext(context) == "test" then
        return kindOfContext(from or "source") == "source"
    end
    local stem, longer = stemOf(file), stemOf(filename)
    local at = (string.find(longer, stem, nil, true) or 0) - 1
    local added = at < 0 and "" or string.lower(__TS__StringSlice(longer, 0, at) .. __TS__StringSlice(longer, at + #stem))
    return matches(added, "test") or matches(added, "spec")
end
function ____exports.screen(candidates, origin)
    if #candidates == 0 then
        return
    end
    local own = identityOf(origin.file, origin)
    local firsts = {}
    for ____, candidate in ipairs(candidates) do
        do
            local __continue8
            repeat
                if candidate.rejection ~= nil then
                    __continue8 = true
                    break
                end
                local identity = identityOf(candidate.filename, origin)
                local first = firsts[identity]
                if identity == own then
                    candidate.rejection = "it is this file"
                elseif origin.project:isExcluded(candidate.filename) then
                    candidate.rejection = "it is excluded"
                elseif isTestOfTest(candidate, origin) then
                    candidate.rejection = "a test has no test"
                elseif first == nil then
                    firsts[identity] = candidate
                else
                    candidate.rejection = "it is listed already"
                    if first.context == nil then
                        first.context = candidate.context
                    end
                    if first.template == nil then
                        first.template = candidate.template
                    end
                    first.tier = math.min(first.tier or 0, candidate.tier or 0)
                    if candidate.doubt == nil then
                        first.doubt = nil
                    end
                end
                __continue8 = true
            until true
            if not __continue8 then
                break
            end
        end
    end
end
return ____exports
