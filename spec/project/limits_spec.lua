local world = require("spec.support.world")

--- What bin/spear says of a file, by default a.rb, with at most 30 s of processor time and 2 GB of memory.
local function said_under_caps(file, status)
  world.set(vim.env, "NVIM_BIN", vim.v.progpath)
  local capped = 'ulimit -t 30; ulimit -v 2000000 2>/dev/null; exec "$0" "$1"'
  local output = vim.fn.system({ "/bin/sh", "-c", capped, world.repository .. "/bin/spear", file or "a.rb" })
  assert.same(status or 1, vim.v.shell_error, output)
  return output
end

describe("under a cap on time and memory,", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files("a.rb")
  end)

  it("a listing that never ends is given up", function()
    world.programs({ "dirname", git = 'case "$*" in *--cached*) seq 99999999 | tr "\\n" "\\0";; esac' })
    world.holds(said_under_caps(), "stopped listing")
  end)

  it("a project file of 4 GB is not read", function()
    local file = assert(io.open(".spear.json", "w"))
    file:seek("set", 2 ^ 32)
    file:write("}")
    file:close()
    world.holds(said_under_caps(), "larger than 1 MiB")
  end)

  it("a project file that is a pipe is not waited for", function()
    world.run({ "mkfifo", ".spear.json" })
    assert.is_nil(said_under_caps():find("traceback"))
  end)

  it("the most rules, with the most placeholders, are followed", function()
    local rules =
      vim.fn["repeat"]({ { family = { a = "{a}{b}{c}{d}{e}{f}.rb", b = "x/{f}{e}{d}{c}{b}{a}.md" } } }, 1999)
    table.insert(rules, { family = { a = "{a}-{b}-{c}-{d}-{e}-{f}.rb", b = "y/{f}{e}{d}{c}{b}{a}.md" } })
    world.files({ [".spear.json"] = vim.json.encode({ mappings = rules }), "a-b-c-d-e-f.rb", "y/fedcba.md" })
    assert.same(world.path("y/fedcba.md") .. "\n", said_under_caps("a-b-c-d-e-f.rb", 0))
  end)
end)
