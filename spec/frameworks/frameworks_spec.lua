local world = require("spec.support.world")

-- By framework: what shows it, its files by role, and the jumps of a plain `:Other` between those roles.
-- Every role is also reached by its context from the one named `hub`.
-- stylua: ignore
local FRAMEWORKS = {
  Rails = {
    marker = { "config/routes.rb" }, hub = "controller",
    roles = {
      model = "app/models/user.rb", controller = "app/controllers/users_controller.rb", view = "app/views/users/show.html.erb",
      helper = "app/helpers/users_helper.rb", mailer = "app/mailers/user_mailer.rb", job = "app/jobs/user_job.rb",
      serializer = "app/serializers/user_serializer.rb", policy = "app/policies/user_policy.rb",
      factory = "spec/factories/users.rb", fixture = "test/fixtures/users.yml", test = "spec/requests/users_spec.rb",
    },
    leads = { view = "controller", factory = "model", fixture = "model", controller = "test", test = "controller" },
  },
  ["a Rails engine"] = {
    marker = { "blog/config/routes.rb" }, hub = "controller",
    roles = { model = "blog/app/models/blog/post.rb", controller = "blog/app/controllers/blog/posts_controller.rb", view = "blog/app/views/blog/posts/index.haml" },
    leads = { view = "controller" },
  },
  Django = {
    marker = { "manage.py", ["shop/views.py"] = "render(request, 'shop/list.html')" }, hub = "view",
    roles = {
      model = "shop/models/cart.py", view = "shop/views.py", url = "shop/urls.py", form = "shop/forms.py", admin = "shop/admin.py",
      serializer = "shop/serializers.py", template = "shop/templates/shop/list.html",
    },
    leads = { template = "view" },
  },
  Phoenix = {
    marker = { ["mix.exs"] = "{:phoenix, '~> 1.7'}" }, hub = "controller",
    roles = {
      controller = "lib/web/controllers/a_controller.ex", view = "lib/web/controllers/a_html.ex",
      template = "lib/web/controllers/a_html/show.html.heex", live = "lib/web/live/a_live.ex",
    },
    leads = { template = "controller" },
  },
  Laravel = {
    marker = { "artisan", ["app/Http/Controllers/PostController.php"] = "return view('blog.show');" }, hub = "controller",
    roles = {
      model = "app/Models/Post.php", controller = "app/Http/Controllers/PostController.php", view = "resources/views/blog/show.blade.php",
      request = "app/Http/Requests/StorePostRequest.php", policy = "app/Policies/PostPolicy.php", factory = "database/factories/PostFactory.php",
    },
    leads = { view = "controller", factory = "model" },
  },
  Spring = {
    marker = { ["pom.xml"] = "spring-boot", ["src/main/java/web/PetController.java"] = 'return "pets/form";' }, hub = "controller",
    roles = {
      controller = "src/main/java/web/PetController.java", service = "src/main/java/core/PetService.java", model = "src/main/java/core/Pet.java",
      repository = "src/main/java/data/PetRepository.java", template = "src/main/resources/templates/pets/form.html",
    },
    leads = { template = "controller" },
  },
  SvelteKit = {
    marker = { "svelte.config.js" }, hub = "page",
    roles = { page = "src/routes/[id]/+page.svelte", load = "src/routes/[id]/+page.server.ts", layout = "src/routes/[id]/+layout.svelte" },
    leads = { page = "load", load = "page" },
  },
  ["Next.js"] = {
    marker = { "next.config.js" }, hub = "page",
    roles = { page = "app/(shop)/page.tsx", load = "app/(shop)/loading.tsx", layout = "app/(shop)/layout.tsx" },
    leads = { page = "load" },
  },
  Angular = {
    marker = { "angular.json", ["a/a.component.ts"] = "templateUrl: './page.html',\nstyleUrls: ['../look.scss']" }, hub = "source",
    roles = { source = "a/a.component.ts", template = "a/page.html", style = "look.scss" },
    leads = { template = "source", style = "source" },
  },
  Ember = {
    marker = { "ember-cli-build.js" }, hub = "component",
    roles = { component = "app/card/component.js", template = "app/card/template.hbs", style = "app/card/styles.scss" },
    leads = { template = "component", style = "component" },
  },
}

describe("with no configuration,", function()
  world.each(before_each, after_each)

  for name, case in pairs(FRAMEWORKS) do
    it(name .. " has its roles", function()
      world.files(vim.tbl_values(case.roles))
      world.files(case.marker)
      for role, path in pairs(case.roles) do
        if role ~= case.hub then
          world.jump(case.roles[case.hub], "Other " .. role, path)
        end
      end
      for from, to in pairs(case.leads) do
        world.jump(case.roles[from], "OtherClear | Other", case.roles[to])
      end
    end)
  end

  it("a Laravel class goes to its test rather than to a view of its name, and a factory gets no test", function()
    world.files("artisan app/Tag.php tests/TagTest.php resources/views/tag.blade.php database/factories/TagFactory.php")
    world.jump("app/Tag.php", "Other", "tests/TagTest.php")
    world.jump("database/factories/TagFactory.php", "Other", "app/Tag.php")
    world.jump("database/factories/PinFactory.php", "Other", "database/factories/PinFactory.php")
  end)

  it("a Laravel view leads to the route that shows it", function()
    world.files({ "artisan", "resources/views/home.blade.php", ["routes/web.php"] = "Route::view('/', 'home');" })
    world.jump("resources/views/home.blade.php", "Other", "routes/web.php")
  end)

  describe("in Rails,", function()
    local CONTROLLER, VIEW = "app/controllers/users_controller.rb", "app/views/users/show.html.erb"

    before_each(function()
      world.files({ "config/routes.rb", CONTROLLER, VIEW, "spec/controllers/users_controller_spec.rb" })
    end)

    it("rows are in order of use", function()
      world.files("app/views/users/_form.html.erb spec/factories/users.rb app/models/user.rb")
      world.finds(CONTROLLER, {
        "spec/controllers/users_controller_spec.rb",
        "app/models/user.rb",
        VIEW,
        "app/views/users/_form.html.erb",
        "spec/factories/users.rb",
      })
    end)

    it("a view leads back, and is also a template", function()
      world.jump(VIEW, "Other", CONTROLLER)
      world.jump(CONTROLLER, "Other", VIEW)
      world.jump(CONTROLLER, "Other template", VIEW)
    end)

    it("a view that has no controller leads to what renders it by name", function()
      world.files({ [VIEW] = '<%= render "shared/menu" %>', ["app/mailers/a_mailer.rb"] = 'render "shared/mail"' })
      world.files("app/views/shared/_menu.html.erb app/views/shared/mail.text.erb app/views/layouts/users.html.erb")
      world.jump("app/views/shared/_menu.html.erb", "Other", VIEW)
      world.jump("app/views/shared/mail.text.erb", "Other", "app/mailers/a_mailer.rb")
      world.jump("app/views/layouts/users.html.erb", "Other", CONTROLLER)
    end)

    it("a feature that is named after a model is not the controller's", function()
      world.files("app/models/user.rb spec/features/user_spec.rb spec/features/users_spec.rb")
      world.jump("spec/features/user_spec.rb", "Other", "app/models/user.rb")
      world.jump("spec/features/users_spec.rb", "Other", CONTROLLER)
    end)

    it("a class among the views is left for its test", function()
      world.files("spec/views/users/card_spec.rb")
      world.jump("app/views/users/card.rb", "Other", "spec/views/users/card_spec.rb")
    end)

    it("a file that names find is not hidden", function()
      world.files("app/models/user.rb qa/test/user_test.rb")
      world.jump("app/models/user.rb", "Other", "qa/test/user_test.rb")
    end)

    it("only this file's contexts are offered, on one line", function()
      world.jump(CONTROLLER, "Other nonsense", CONTROLLER)
      world.said('no "nonsense" file for users_controller.rb; try test or view')
    end)

    it("the roles can be turned off", function()
      world.setup({ infer = { frameworks = false } })
      world.jump(VIEW, "Other", VIEW)
      world.said("no related file")
    end)
  end)
end)
