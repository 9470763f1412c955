local world = require("spec.support.world")

-- By preset: groups of files by context, in which each file leads to every other.
-- stylua: ignore
local GROUPS = {
  angular = {
    { component = "a/a.component.ts", html = "a/a.component.html", scss = "a/a.component.less", test = "a/a.component.spec.ts" },
    { component = "a/a.ts", html = "a/a.html", scss = "a/a.css", test = "a/a.spec.ts" },
    { service = "a.service.ts", test = "a.service.spec.ts" },
    { guard = "a-guard.ts", test = "a-guard.spec.ts" },
  },
  react = {
    { implementation = "A.tsx", test = "A.test.tsx", style = "A.module.css", story = "A.stories.tsx" },
    { implementation = "ui/a.js", test = "ui/__tests__/a.js" },
    { implementation = "a.jsx", test = "a.spec.js" },
  },
  golang = { { implementation = "x/a.go", test = "x/a_test.go" } },
  elixir = { { implementation = "lib/x/a.ex", test = "test/x/a_test.exs" } },
  clojure = {
    { implementation = "src/x/a.clj", test = "test/x/a_test.clj" },
    { implementation = "src/a.cljc", test = "test/a_test.cljs" },
  },
  c = {
    { source = "a.mm", header = "a.h" },
    { source = "src/x/a.cxx", header = "include/x/a.hpp" },
    { source = "src/a.c", header = "include/mine/a.h" },
  },
  python = {
    { implementation = "pkg/x/a.py", test = "tests/unit/test_a.py" },
    { implementation = "a.py", test = "a_test.py" },
    { implementation = "a.py", types = "a.pyi" },
  },
  rust = {
    { implementation = "src/p/x.rs", test = "tests/p/test_x.rs", bench = "benches/p/bench_x.rs", example = "examples/p/ex_x.rs" },
    { implementation = "src/x.rs", test = "tests/x.rs" },
  },
  laravel = {
    { controller = "app/Http/Controllers/FooBarController.php", view = "resources/views/foo-bar/a.blade.php", model = "app/Models/FooBar.php" },
    { controller = "app/Http/Controllers/AController.php", test = "tests/Feature/AControllerTest.php" },
    { model = "app/Models/A.php", test = "tests/Unit/Models/ATest.php" },
  },
  livewire = {
    { controller = "app/Livewire/MyForms/EditUser.php", view = "resources/views/livewire/my-forms/edit-user.blade.php" },
    { controller = "app/Http/Livewire/MyThing/Edit.php", view = "resources/views/livewire/my-thing/form.blade.php" },
  },
  rails = {
    {
      model = "app/models/person.rb", controller = "app/controllers/people_controller.rb",
      view = "app/views/people/show.html.erb", channel = "app/channels/person_channel.rb",
      mailer = "app/mailers/person_mailer.rb", serializer = "app/serializers/person_serializer.rb",
      service = "app/services/people_service.rb", worker = "app/workers/person_worker.rb",
      factories = "spec/factories/people.rb",
    },
    { model = "app/models/a.rb", test = "spec/models/a_spec.rb" },
    { model = "app/models/a.rb", test = "test/unit/a_test.rb" },
    { controller = "app/controllers/x/as_controller.rb", test = "test/functional/x/as_controller_test.rb" },
    { controller = "app/controllers/as_controller.rb", test = "spec/requests/as_spec.rb" },
    { job = "app/jobs/a_job.rb", test = "test/jobs/a_job_test.rb" },
    { source = "lib/x/a.rb", test = "test/unit/lib/x/a_test.rb" },
    { source = "db/seeds.rb", test = "spec/db/seeds_spec.rb" },
  },
}

describe("the preset", function()
  world.each(before_each, after_each)

  for preset, groups in pairs(GROUPS) do
    for number, group in ipairs(groups) do
      it(("%s relates group %d"):format(preset, number), function()
        world.files(vim.tbl_values(group))
        world.rules(preset)
        for _, from in pairs(group) do
          for context, to in pairs(group) do
            if to ~= from then
              world.finds(from, { to }, context)
            end
          end
        end
      end)
    end
  end

  it("angular leads from a service to its folder's component, on request", function()
    world.files("a/a.service.ts a/a.service.spec.ts a/a.component.ts a/a.component.html a/a.component.spec.ts")
    world.rules("angular")
    world.finds("a/a.service.ts", { "a/a.service.spec.ts" })
    world.finds("a/a.service.ts", { "a/a.service.spec.ts" }, "test")
    world.finds("a/a.service.ts", { "a/a.component.html" }, "html")
  end)

  it("python lists namesakes nearest first", function()
    world.files("pkg/x/a.py tests/other/test_a.py tests/x/test_a.py")
    world.rules("python")
    world.finds("pkg/x/a.py", { "tests/x/test_a.py", "tests/other/test_a.py" })
  end)

  it("c offers a source in the header's own language", function()
    world.rules("c")
    world.finds("a.hpp", { "+a.cpp" })
    world.finds("a.h", { "+a.c" })
  end)

  it("golang and react offer a test no test", function()
    world.rules("golang", "react")
    world.finds("a_test.go", { "+a.go" })
    world.finds("a.test.tsx", {}, "test")
  end)

  describe("rails", function()
    before_each(function()
      world.rules("rails")
    end)

    it("puts its own namespace first, and never takes another's test", function()
      world.files([[app/models/order.rb app/models/api/v1/order.rb app/controllers/api/v1/orders_controller.rb
        test/controllers/api/v2/orders_controller_test.rb]])
      local from = "app/controllers/api/v1/orders_controller.rb"
      world.finds(from, { "app/models/api/v1/order.rb", "app/models/order.rb" }, "model")
      world.finds(from, { "+test/controllers/api/v1/orders_controller_test.rb" }, "test")
    end)

    it("leads from a view to the others", function()
      world.files("app/views/as/edit.erb app/views/as/show.erb")
      world.finds("app/views/as/edit.erb", { "app/views/as/show.erb" }, "view")
    end)

    it("lists the one test before the many views", function()
      world.files("app/models/a.rb app/views/as/edit.erb app/views/as/show.erb test/models/a_test.rb")
      world.finds("app/models/a.rb", { "test/models/a_test.rb", "app/views/as/edit.erb", "app/views/as/show.erb" })
    end)

    it("offers missing files only in the project's layout", function()
      world.files("app/models/a.rb spec/models/b_spec.rb")
      world.finds("app/models/a.rb", { "+spec/models/a_spec.rb" })
    end)
  end)
end)
