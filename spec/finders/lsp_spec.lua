local start_server = require("spec.support.server")
local world = require("spec.support.world")

local SWITCH = "textDocument/switchSourceHeader"

local function uri(name)
  return vim.uri_from_fname(world.path(name))
end

local function requests()
  return world.read(".git/requests")
end

describe("a language server", function()
  world.each(before_each, after_each)

  local function clangd(reply, name)
    world.files("src/a.c x/a.h y/a.h unlike.h")
    world.edit("src/a.c")
    start_server(name or "clangd", { replies = { [SWITCH] = reply } })
  end

  for _, name in ipairs({ "clangd", "clangd-14", "ccls" }) do
    it("settles a tie: " .. name, function()
      clangd({ result = uri("y/a.h") }, name)
      world.jump("src/a.c", "Other", "y/a.h")
      assert.same({ uri = uri("src/a.c") }, vim.json.decode(requests()))
    end)
  end

  it("is offered, not followed, when the names differ", function()
    clangd({ result = uri("unlike.h") })
    world.remove("x")
    world.remove("y")
    world.jump("src/a.c", "Other", "picker")
    world.holds(world.text(), "unlike.h")
  end)

  for name, reply in pairs({
    null = { result = vim.NIL },
    ["an empty answer"] = { result = "" },
    ["a missing file"] = { result = "file:///nowhere/a.h" },
    ["an error"] = { error = { code = -32603, message = "no" } },
    silence = { is_silent = true },
  }) do
    it("changes nothing by " .. name, function()
      clangd(reply)
      world.finds("src/a.c", { "x/a.h", "y/a.h" }, "header")
      assert.is_string(requests())
      world.said_nothing()
    end)
  end

  it("is not asked when names decide, nor with lsp = false", function()
    clangd({ result = uri("y/a.h") })
    world.setup({ lsp = false })
    world.finds("src/a.c", { "x/a.h", "y/a.h" }, "header")
    world.setup({})
    world.files("src/a.h")
    world.jump("src/a.c", "Other", "src/a.h")
    assert.is_nil(requests())
  end)

  it("is known as ruby-lsp by its capability", function()
    world.files("lib/a.rb test/x/a_test.rb test/y/a_test.rb")
    world.edit("lib/a.rb")
    start_server("any", {
      capabilities = { experimental = { go_to_relevant_file = true } },
      replies = { ["experimental/goToRelevantFile"] = { result = { locations = { world.path("test/y/a_test.rb") } } } },
    })
    world.jump("lib/a.rb", "Other", "test/y/a_test.rb")
    assert.same({ textDocument = { uri = uri("lib/a.rb") } }, vim.json.decode(requests()))
  end)
end)
