local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local ____exports = {}
____exports.Cache = __TS__Class()
local Cache = ____exports.Cache
Cache.name = "Cache"
function Cache.prototype.____constructor(self, size)
    self.size = size
    self.recent = {}
    self.older = {}
    self.count = 0
end
function Cache.prototype.get(self, key)
    local recent = self.recent[key]
    if recent ~= nil then
        return recent
    end
    local older = self.older[key]
    if older ~= nil then
        self:set(key, older)
    end
    return older
end
function Cache.prototype.set(self, key, value)
    if not (self.recent[key] ~= nil) then
        self.count = self.count + 1
    end
    if self.count > self.size then
        self.older = self.recent
        self.recent = {}
        self.count = 1
    end
    self.recent[key] = value
    return value
end
function Cache.prototype.delete(self, key)
    if self.recent[key] ~= nil then
        self.count = self.count - 1
    end
    self.recent[key] = nil
    self.older[key] = nil
end
function ____exports.memoize(size, compute)
    local cache = __TS__New(____exports.Cache, size)
    return function(key) return cache:get(key) or cache:set(
        key,
        compute(key)
    ) end
end
function ____exports.oncePer(compute)
    local results = setmetatable({}, {__mode = "k"})
    return function(key)
        local result = results[key] or compute(key)
        results[key] = result
        return result
    end
end
return ____exports
