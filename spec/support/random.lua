-- Seeded input for the property specs: the same on every Neovim, which `math.random` is not.
local Random = {}
Random.__index = Random

function Random.new(seed)
  return setmetatable({ state = seed }, Random)
end

--- From 1 to `most`.
function Random:number(most)
  self.state = self.state * 48271 % 2147483647
  return self.state % most + 1
end

function Random:one_of(list)
  return list[self:number(#list)]
end

--- From 1 to `most` of the pieces, joined.
function Random:text(pieces, most, separator)
  local chosen = {}
  for index = 1, self:number(most) do
    chosen[index] = self:one_of(pieces)
  end
  return table.concat(chosen, separator)
end

function Random:shuffled(list)
  local copy = vim.deepcopy(list)
  for index = #copy, 2, -1 do
    local other = self:number(index)
    copy[index], copy[other] = copy[other], copy[index]
  end
  return copy
end

return Random
