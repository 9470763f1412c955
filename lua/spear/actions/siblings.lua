local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____failure = require("spear.base.failure")
local fail = ____failure.fail
local ____sibling = require("spear.finders.sibling")
local findSiblings = ____sibling.findSiblings
local ____paths = require("spear.naming.paths")
local basename = ____paths.basename
local ____other = require("spear.actions.other")
local departure = ____other.departure
local ____visit = require("spear.actions.visit")
local visit = ____visit.visit
function ____exports.cycle(step, opening)
    local origin = departure()
    local siblings = findSiblings(origin)
    local filename = siblings[(__TS__ArrayIndexOf(siblings, origin.file) + step + #siblings) % #siblings + 1]
    if filename == nil or filename == origin.file then
        fail(basename(origin.file) .. " has no siblings")
    end
    visit({filename = filename, exists = true}, origin, opening)
end
return ____exports
