local ____lualib = require("spear.lualib_bundle")
local __TS__Class = ____lualib.__TS__Class
local __TS__New = ____lualib.__TS__New
local ____exports = {}
local ____multi_2Dmap = require("spear.util.multi-map")
local MultiMap = ____multi_2Dmap.MultiMap
local ____words = require("spear.code.words")
local bagOf = ____words.bagOf
____exports.WordIndex = __TS__Class()
local WordIndex = ____exports.WordIndex
WordIndex.name = "WordIndex"
function WordIndex.prototype.____constructor(self, texts)
    self.postings = __TS__New(MultiMap)
    self.counts = {}
    self.totals = {}
    for position = 0, #texts - 1 do
        self.totals[position + 1] = 0
        for stem in pairs(bagOf(texts[position + 1] or "").stems) do
            self.postings:add(stem, position)
            self.counts[stem] = (self.counts[stem] or 0) + 1
        end
    end
    for stem in pairs(self.counts) do
        self:addTo(
            self.totals,
            stem,
            self:weightOf(stem)
        )
    end
end
function WordIndex.prototype.weightOf(self, stem)
    return math.log((#self.totals + 2) / ((self.counts[stem] or 0) + 0.5))
end
function WordIndex.prototype.addTo(self, sums, stem, weight)
    for ____, position in ipairs(self.postings:get(stem)) do
        sums[position + 1] = (sums[position + 1] or 0) + weight
    end
end
function WordIndex.prototype.similarityTo(self, text)
    local shared = {}
    for position = 0, #self.totals - 1 do
        shared[position + 1] = 0
    end
    local own = 0
    for stem in pairs(bagOf(text).stems) do
        own = own + self:weightOf(stem)
        self:addTo(
            shared,
            stem,
            self:weightOf(stem)
        )
    end
    for position = 0, #shared - 1 do
        shared[position + 1] = (shared[position + 1] or 0) / math.sqrt(math.max(own * (self.totals[position + 1] or 0), 0.01))
    end
    return shared
end
return ____exports
