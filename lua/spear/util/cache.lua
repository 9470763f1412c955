if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local ____exports = {}
____exports.Cache = __TS__Class()
local Cache = ____exports.Cache
Cache.name = "Cache"
function Cache.prototype.____constructor(self, size, weightOf)
    self.size = size
    self.weightOf = weightOf
    self.recent = {}
    self.older = {}
    self.load = 0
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
    self:delete(key)
    local ____opt_0 = self.weightOf
    local weight = ____opt_0 and ____opt_0(value) or 1
    if self.load + weight > self.size then
        local ____temp_2 = {self.recent, {}, 0}
        self.older = ____temp_2[1]
        self.recent = ____temp_2[2]
        self.load = ____temp_2[3]
    end
    self.load = self.load + weight
    self.recent[key] = value
    return value
end
function Cache.prototype.delete(self, key)
    local recent = self.recent[key]
    if recent ~= nil then
        local ____self_5, ____load_6 = self, "load"
        local ____opt_3 = self.weightOf
        ____self_5[____load_6] = ____self_5[____load_6] - (____opt_3 and ____opt_3(recent) or 1)
    end
    self.recent[key] = nil
    self.older[key] = nil
end
function ____exports.memoize(size, compute)
    local recent = {}
    local older = {}
    local count = 0
    return function(key)
        local known = recent[key]
        if known ~= nil then
            return known
        end
        local value = older[key] or compute(key)
        count = count + 1
        if count > size then
            older, recent, count = recent, {}, 1
        end
        recent[key] = value
        return value
    end
end
local NO_RESULT = {}
function ____exports.memoizeWeakly(compute)
    local results = setmetatable({}, {__mode = "k"})
    return function(key)
        if not (results[key] ~= nil) then
            local ____key_8 = key
            local ____compute_result_7 = compute(key)
            if ____compute_result_7 == nil then
                ____compute_result_7 = NO_RESULT
            end
            results[____key_8] = ____compute_result_7
        end
        local known = results[key]
        local ____temp_9
        if known == NO_RESULT then
            ____temp_9 = nil
        else
            ____temp_9 = known
        end
        return ____temp_9
    end
end
return ____exports
