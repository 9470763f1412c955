local world = require("spec.support.world")

local function completions(typed)
  return vim.fn.getcompletion(typed, "cmdline")
end

describe(":Spear find", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files([[config/routes.rb app/models/user.rb app/models/admin/user.rb app/models/admin/role.rb
      app/controllers/users_controller.rb spec/models/user_spec.rb README.md]])
  end)

  it("opens a file by a framework's role and its name, or the end of that", function()
    world.jump("README.md", "Spear find model admin/user", "app/models/admin/user.rb")
    world.jump("README.md", "Spear find model user", "app/models/user.rb")
    world.jump("README.md", "Spear find model role", "app/models/admin/role.rb")
    world.jump("README.md", "Spear find test user", "spec/models/user_spec.rb")
  end)

  it("takes the name of a class, or the file's whole name", function()
    world.jump("README.md", "Spear find model Admin::User", "app/models/admin/user.rb")
    world.jump("README.md", "Spear find controller users_controller", "app/controllers/users_controller.rb")
  end)

  it("takes a family's member, and a projection's type or command", function()
    world.files({
      "docs/a.md",
      "bin/a",
      [".projections.json"] = '{ "bin/*": { "command": "tool" }, "README.md": { "type": "readme" } }',
    })
    world.setup({ mappings = { { family = { page = "docs/{n}.md", data = "data/{n}.yml" } } } })
    world.jump("bin/a", "Spear find page a", "docs/a.md")
    world.jump("docs/a.md", "Spear find tool a", "bin/a")
    world.jump("bin/a", "Spear find readme", "README.md")
  end)

  it("lists a role's files, with no file open", function()
    vim.cmd("Spear find controller")
    assert.same({ "controller | app/controllers/users_controller.rb" }, world.rows())
  end)

  it("opens a name that does not exist as a new file", function()
    world.jump("README.md", "Spear find model admin/team", "app/models/admin/team.rb")
    world.said("team.rb is new")
  end)

  for what, typed in pairs({ ["the start of a name"] = "use", ["a name with a slip"] = "uesrs" }) do
    it("lists the files of " .. what .. " before a new one", function()
      world.jump("README.md", "Spear find controller " .. typed, "picker")
      local rows = world.rows()
      assert.same({ 2, "controller | app/controllers/users_controller.rb" }, { #rows, rows[1] })
      world.holds(rows[2], "(* new *)")
    end)
  end

  it("hands a list that does not fit to a plugin's vim.ui.select", function()
    local offered
    world.set(vim.ui, "select", function(items)
      offered = #items
    end)
    world.jump("README.md", "Spear find model", "picker")
    world.keys("q")
    for number = 1, 40 do
      world.write(("app/models/m%d.rb"):format(number))
    end
    world.pass_seconds(3)
    world.jump("README.md", "Spear find model", "README.md")
    assert.same(43, offered)
  end)

  it("completes both arguments", function()
    assert.same({ "mailer", "model" }, completions("Spear find m"))
    assert.same({ "admin/role", "admin/user" }, completions("Spear find model a"))
  end)

  it("honours modifiers, and has a Lua form", function()
    vim.cmd("vertical Spear find model user")
    require("spear").find({ role = "controller", name = "users", command = "split" })
    assert.same({ "app/controllers/users_controller.rb", 3 }, { world.place(), world.window_count() })
  end)

  it("names an unknown role, and a name that leads outside", function()
    vim.cmd("Spear find modle user")
    world.said('no role "modle"', 'did you mean "model"')
    vim.cmd("Spear find model ../../../x")
    world.said("not a name inside the project")
  end)
end)

describe("short_commands", function()
  world.each(before_each, after_each)
  before_each(function()
    world.files({
      "config/routes.rb",
      ["app/models/a.rb"] = "\ndef f\nend",
      ["spec/models/a_spec.rb"] = "\n\ndescribe '#f' do\nend",
    })
    world.defer(world.setup)
  end)

  it("defines :A, :R and a command for each role, and takes them back", function()
    world.setup({ short_commands = true })
    world.jump("app/models/a.rb", "A", "spec/models/a_spec.rb")
    world.jump_from_line("app/models/a.rb:2", "R", "spec/models/a_spec.rb:3")
    assert.same({ "a" }, completions("Emodel "))
    vim.cmd("Vmodel a")
    assert.same({ "app/models/a.rb", "row" }, { world.place(), vim.fn.winlayout()[1] })
    world.setup()
    assert.same({ 0, 0 }, { vim.fn.exists(":AV"), vim.fn.exists(":Emodel") })
  end)

  it("leaves another plugin's command alone", function()
    vim.cmd("command A let g:theirs = 1")
    world.setup({ short_commands = true })
    vim.cmd("A")
    vim.cmd("delcommand A")
    assert.same(1, vim.g.theirs)
  end)
end)
