if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local DEFAULT_PLAN = {
    searches = false,
    stopsAtSure = false,
    listsAll = false,
    wantsEveryKind = false,
    wantsNewFile = false,
    isForManyFiles = false
}
____exports.PLANS = {
    jump = __TS__ObjectAssign({}, DEFAULT_PLAN, {purpose = "jump", searches = true, stopsAtSure = true}),
    list = __TS__ObjectAssign({}, DEFAULT_PLAN, {purpose = "list", searches = true, listsAll = true}),
    create = __TS__ObjectAssign({}, DEFAULT_PLAN, {purpose = "create", wantsEveryKind = true, wantsNewFile = true}),
    scaffold = __TS__ObjectAssign({}, DEFAULT_PLAN, {purpose = "scaffold", wantsEveryKind = true, isForManyFiles = true}),
    names = __TS__ObjectAssign({}, DEFAULT_PLAN, {purpose = "names", listsAll = true, wantsEveryKind = true})
}
return ____exports
