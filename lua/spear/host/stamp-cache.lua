if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____cache = require("spear.util.cache")
local Cache = ____cache.Cache
local ____fs = require("spear.host.fs")
local stat = ____fs.stat
local textOf = ____fs.textOf
local ____system = require("spear.host.system")
local uv = ____system.uv
function ____exports.stampOf(found)
    return found == nil and "" or string.format(
        "%d.%d %d %d",
        found.mtime.sec,
        found.mtime.nsec,
        found.size,
        found.ino % 2 ^ 31
    )
end
function ____exports.isStampReliable(found)
    local seconds, microseconds = uv.gettimeofday()
    local age = seconds - found.mtime.sec + microseconds / 1000000 - found.mtime.nsec / 1000000000
    return math.abs(age) > (found.mtime.nsec == 0 and 2 or 0.05)
end
____exports.StampCache = __TS__Class()
local StampCache = ____exports.StampCache
StampCache.name = "StampCache"
function StampCache.prototype.____constructor(self, size, load, weightOf)
    self.load = load
    self.entries = __TS__New(
        Cache,
        size,
        weightOf and (function(____bindingPattern0)
            local value
            value = ____bindingPattern0.value
            return weightOf(value)
        end)
    )
end
function StampCache.prototype.get(self, path)
    local found = stat(path)
    local earlier = self.entries:get(path)
    if found == nil then
        return nil
    end
    local size = found.size
    local inode = found.ino
    local ____found_mtime_0 = found.mtime
    local seconds = ____found_mtime_0.sec
    local nanoseconds = ____found_mtime_0.nsec
    local isSame = (earlier and earlier.seconds) == seconds and earlier.nanoseconds == nanoseconds and earlier.size == size and earlier.inode == inode
    if isSame and earlier.isTrusted then
        return earlier.value
    end
    local isTrusted = ____exports.isStampReliable(found)
    local value = self.load(path, found, earlier and earlier.value)
    return self.entries:set(path, {
        seconds = seconds,
        nanoseconds = nanoseconds,
        size = size,
        inode = inode,
        isTrusted = isTrusted,
        value = value
    }).value
end
local smallTexts = __TS__New(
    ____exports.StampCache,
    300,
    function(path) return textOf(path) end
)
function ____exports.cachedText(path)
    return smallTexts:get(path) or ""
end
return ____exports
