local world = require("spec.support.world")

describe(":Spear cd", function()
  world.each(before_each, after_each)

  for scope, folder in pairs({ [""] = "/sub/pkg/$ 50%", dir = "/sub/pkg/$ 50%", module = "/sub/pkg", repo = "" }) do
    it(("%s goes to .%s"):format(scope, folder), function()
      world.files({ "sub/.git/HEAD", "sub/pkg/package.json", "sub/pkg/$ 50%/a.js" })
      world.edit("sub/pkg/$ 50%/a.js")
      vim.fn.chdir(world.outside)
      vim.cmd("Spear cd " .. scope)
      assert.same(world.root .. folder, vim.fn.getcwd())
    end)
  end

  it("names a wrong scope", function()
    vim.cmd("Spear cd rep")
    world.said('did you mean "repo"?')
  end)

  it("takes a folder named $HOME as text", function()
    world.files("$HOME/a.js")
    world.edit("$HOME/a.js")
    vim.cmd("Spear cd")
    assert.same(world.path("$HOME"), world.uv.cwd())
  end)
end)
