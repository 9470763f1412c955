local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local ____exports = {}
____exports.MultiMap = __TS__Class()
local MultiMap = ____exports.MultiMap
MultiMap.name = "MultiMap"
function MultiMap.prototype.____constructor(self)
    self.heads = {}
    self.values = {}
    self.links = {}
    self.size = 0
end
function MultiMap.prototype.add(self, key, value)
    local latest = self.heads[key] or 0
    if latest ~= 0 and self.values[latest] == value then
        return
    end
    local ____self_0, ____size_1 = self, "size"
    local ____self_size_2 = ____self_0[____size_1] + 1
    ____self_0[____size_1] = ____self_size_2
    local node = ____self_size_2
    self.values[node] = value
    self.links[node] = latest
    self.heads[key] = node
end
function MultiMap.prototype.get(self, key)
    local found = {}
    local node = self.heads[key] or 0
    do
        local value = self.values[node]
        while value ~= nil do
            found[#found + 1] = value
            node = self.links[node] or 0
            value = self.values[node]
        end
    end
    return found
end
return ____exports
