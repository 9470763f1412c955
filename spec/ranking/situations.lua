-- For each signal and each step, a project in which it decides the outcome.
-- A situation is the file that is left, what `:Other` does ("a" jumps; "? a b" asks; "+" marks a new file), and the
-- project's other files. A file that the outcome names need not be given again.
local function rule(mapping)
  return { mappings = { mapping } }
end

local function python(test, sources)
  return vim.tbl_extend("error", { ["tests/test_bug.py"] = test }, sources)
end

local RAILS = "config/routes.rb"
local CART = "def total(x):\n  pass\n\ndef refund(x):\n  pass\n"
local CART_TEST = "def test_total():\n  assert total(1)\n"
local PROJECTED = { [".projections.json"] = '{ "*.a": { "alternate": "{}.b", "related": "{}.c" } }', "x.c" }
local TWO_TESTS = {
  ["src/a.js"] = "export function quote() {}",
  ["test/x/a.test.js"] = "it('x', () => {})",
  ["test/y/a.test.js"] = "import '../../src/a.js'",
}
local TREES =
  "tests/unit/1.py tests/unit/2.py tests/unit/3.py tests/unit/4.py tests/unit/5.py tests/functional/test_a.py"
local RENDERED = {
  "manage.py",
  ["shop/views.py"] = "def show(request):\n  return render(request, 'shop/a.html')\n",
  ["shop/utils.py"] = "NAME = 'shop/a.html'\n",
}

local function roles(...)
  return { "a.service.ts", "b.service.ts", "c.service.ts", "a.store.ts", "b.store.ts", "c.store.ts", ... }
end
local function with(files, more)
  return vim.tbl_extend("force", files, more)
end
local USES_STORE = "import './cart.store'\nrun()"
local CART_ROLES = with(roles("a.pipe.ts", "b.pipe.ts", "c.pipe.ts"), { ["cart.service.ts"] = "run()" })
local AWAITED = { ["cart_test.go"] = "func TestX() { NewCart(Gather()) }", ["zz.go"] = "func Gather() {}" }

local PROVEN = {
  "tests/test_bug.py",
  "pkg/cart.py",
  python("from pkg.cart import total, refund\n" .. CART_TEST .. "  refund(1)", { ["pkg/cart.py"] = CART }),
}
local MANY_TESTS =
  { ["cart.py"] = CART, ["x/y/z/test_bug.py"] = "x = total\ndef test_y():\n  pass", ["test_cart.py"] = "" }
for number = 1, 7 do
  MANY_TESTS["test_cart.py"] = MANY_TESTS["test_cart.py"] .. ("def test_%d():\n  assert total(1)\n"):format(number)
end

local situations = {}

-- stylua: ignore
situations.signals = {
  remembered = { "a.go", "b.txt", "a_test.go", before = "Spear pin b.txt" },
  wayBack = { "tests/test_bug.py", "tests/test_bug.py", python("from pkg.cart import total\n" .. CART_TEST, { ["pkg/cart.py"] = CART, "tests/test_cart.py" }), before = "Other" },
  rule = { "a.x", "a.y", "", setup = rule({ family = { x = "{n}.x", y = "{n}.y" } }) },
  alternate = { "x.a", "+x.b", PROJECTED },
  related = { "x.a", "+x.b", PROJECTED },
  role = { "app/controllers/as_controller.rb", "spec/requests/as_spec.rb", { RAILS, "spec/p/q/r/s/u/v/as_controller_spec.rb" } },
  leadRole = { "app/views/as/show.html.erb", "app/controllers/as_controller.rb", { RAILS, "app/views/as/show.rb" } },
  namedHere = { "app/Http/Controllers/AController.php", "resources/views/b/show.blade.php", { "artisan", "resources/views/a/old.blade.php", ["app/Http/Controllers/AController.php"] = "return view('b.show');" }, context = "view" },
  namesIt = { "shop/templates/shop/a.html", "shop/utils.py", { "manage.py", ["shop/utils.py"] = RENDERED["shop/utils.py"] } },
  server = { "a.c", "b/a.h", "c/a.h", server = "b/a.h" },
  hook = { "a.go", "b.txt", "", setup = { hooks = { onFindOtherFiles = function() return { { filename = "b.txt" } } end } } },
  extension = { "a.ts", "a.graphql", "", context = "graphql" },
  example = { "src/b.js", "+qa/test/b.spec.js", "src/a.js qa/test/a.spec.js" },
  habit = { "a.go", "+a_test.go", "" },

  sameName = { "a.go", "a_test.go", "" },
  foldedName = { "pkg/utils/url.py", "tests/test_utils_url.py", "" },
  addedName = { "pkg/utils/url.py", "tests/test_utils_url.py", "tests/test_url_utils.py" },
  repeatedName = { "src/net/url.ts", "test/url.test.ts", "test/net/net-url.test.ts" },
  otherNumber = { "test/model.test.js", "? src/x/model.js src/models.js", "" },
  splitTests = { "lib/user.rb", "? test/user/create_test.rb test/x/y/user_test.rb", "" },
  longerName = { "test/cart_speed_test.rb", "? lib/cart.rb +lib/cart_speed.rb", "" },
  folderTests = { "shop/cart.py", "? shop/tests.py tests/x/y/test_cart.py", "" },
  packageIndex = { "test/select.test.ts", "src/x/select.ts", "select/src/index.ts" },
  sortWord = { "a.ts", "a.test.js", "a-golden.test.ts" },
  variant = { "a.ts", "a.test.js", "a.browser.test.ts" },
  otherSpelling = { "test/my-cart.test.js", "src/my-cart.js", "src/MyCart.js" },
  otherExtension = { "a.ts", "a.test.ts", "a.test.js" },
  rareMark = { "a.ts", "a.test.ts", "a.test-d.ts" },
  endToEnd = { "src/a.ts", "tests/unit/a.spec.ts", "tests/e2e/a.spec.ts" },
  body = { "include/a.hpp", "src/a.cpp", "include/a.inl" },
  noMark = { "lib/a.js", "test/a.test.js", "test/a.js" },

  otherFolders = { "lib/x/y/a.rb", "spec/y/a_spec.rb", "spec/p/q/y/a_spec.rb" },
  sameFolder = { "src/x/a.js", "src/x/a.test.js", "test/x/a.test.js" },
  mirroredFolder = { "lib/x/y/a.rb", "spec/y/a_spec.rb", "spec/x/a_spec.rb" },
  otherPackage = { "x/lib/a.rb", "x/spec/y/a_spec.rb", "x/Gemfile spec/x/y/a_spec.rb" },
  outsidePackage = { "lib/my_a.rb", "spec/my-a_spec.rb", "test/Gemfile test/my_a_spec.rb" },
  otherModule = { "x/src/y/a.rb", "x/spec/y/a_spec.rb", "x/y/spec/a_spec.rb" },
  outsideSources = { "spec/x/a_spec.rb", "lib/x/a.rb", "x/a.rb" },
  oneExample = { "spec/a_spec.rb", "lib/x/a.rb", "examples/lib/a.rb" },
  amongTests = { "tests/test_pipes.py", "src/pkg/pipes.py", "tests/pipes.py" },
  facade = { "test/a_test.dart", "lib/src/a.dart", "lib/a.dart" },
  passesOn = { "test/card.test.ts", "src/card/card.ts", "src/card/index.ts" },

  testsIt = { "src/a.rs", "src/a.rs:3", { ["src/a.rs"] = "fn f() {}\n#[cfg(test)]\nmod tests {\n  #[test]\n  fn g() {}\n}" } },
  measured = PROVEN,
  shown = PROVEN,
  proven = PROVEN,
  likely = { "tests/test_cart_speed.py:2", "src/cart.py:1", { ["tests/test_cart_speed.py"] = "from cart import total\n" .. CART_TEST, ["src/cart.py"] = CART } },
  possible = { "tests/test_bug.py", "? pkg/zz.py pkg/aa.py +bug.py", python("import pkg.aa\nimport pkg.zz\n" .. CART_TEST .. "  refund(1)", { ["pkg/aa.py"] = CART .. "# One", ["pkg/zz.py"] = CART }) },
  unlikely = { "bug_test.go", "? x/y/mockserver.go", { ["bug_test.go"] = "func TestX() { Gather(alpha, beta) }", ["x/y/mockserver.go"] = "func f() { x.Gather += alpha + beta }" }, context = "source", setup = { showMissingFiles = false } },
  inPartner = { "tests/test_cart.py:4", "? pkg/cart.py pkg/aa.py pkg/zz.py", { ["tests/test_cart.py"] = "import pkg.cart\nimport pkg.aa\ndef test_x():\n  quorum, ballot", ["pkg/cart.py"] = "x = 1", ["pkg/aa.py"] = "def f():\n  quorum, ballot", ["pkg/zz.py"] = "def g():\n  quorum, ballot" } },
  furtherPlace = { "cart.py:1", "? test_cart.py:1 test_cart.py:3 test_cart.py:5 test_cart.py:7 test_cart.py:9 test_cart.py x/y/z/test_bug.py test_cart.py:11 test_cart.py:13", MANY_TESTS, context = "test" },
  unread = { "pkg/cart.py", "? +tests/pkg/test_cart.py", python(("# a row\n"):rep(140000), { ["pkg/cart.py"] = CART }) },
  belowFile = { "src/b.js", "", { "src/a.js", "test" }, setup = { infer = false, mappings = { { family = { source = "src/{n}.js", test = "test/{n}.js" } } } } },
  onlyExtends = { "shop/templates/base.html", "? shop/templates/a.html", { "manage.py", ["shop/templates/a.html"] = '{% extends "base.html" %}' } },

  ofPartner = { "app/views/as/show.html.erb", "spec/requests/as_spec.rb", { RAILS, "app/controllers/as_controller.rb" }, context = "test" },
  usesData = { "testdata/TestA.golden", "a_test.go:1", { ["a_test.go"] = "func TestA(t *T) {\n}\n" } },
  definesStep = { "a.feature", "steps.js", { ["a.feature"] = "Given a known shopper", ["steps.js"] = "Given('a known shopper', f)" } },
  namedForRole = { "a.go", "mock.go", "", context = "mock" },
  namedAtCursor = { "tests/test_a.py:1", "tests/data/a1.json", { ["tests/test_a.py"] = "load('a1.json')" }, context = "fixture" },
  build = { "x/a.rs", "Cargo.toml", "", context = "build" },
  awaited = { "cart_test.go", "? +cart.go zz.go", AWAITED },
  renders = { "shop/templates/shop/a.html", "shop/views.py", RENDERED },

  kin = { "cart.service.ts", "? cart.store.ts +cart.service.test.ts", CART_ROLES },
  namedAfterIt = { "water.vert", "water.frag", "" },
  usedHere = { "cart.service.ts", "cart.store.ts", with(CART_ROLES, { ["cart.service.ts"] = USES_STORE, ["cart.pipe.ts"] = "" }) },
  usesThis = { "cart.store.ts", "? cart.service.ts cart.pipe.ts +cart.store.test.ts", with(CART_ROLES, { ["cart.service.ts"] = USES_STORE }) },
  sideBySide = { "cart.service.ts", "? cart.store.ts +cart.service.test.ts", CART_ROLES },
  wrapped = { "x/CartPage.tsx", "x/page.tsx", { ["x/page.tsx"] = "import './CartPage'\nrun()", "y/page.tsx", "z/page.tsx" } },
  interfacePair = { "x/IRates.cs", "y/Rates.cs", { ["y/Rates.cs"] = "class Rates : IRates {}" } },
  looseKin = { "cart.service.ts", "? cart.store.ts +cart.service.test.ts", CART_ROLES },
  untiedKin = { "cart.ts", "+cart.test.ts", "cart-odds.ts" },
  otherRole = { "app/models/a.rb", "? app/controllers/as_controller.rb +test/models/a_test.rb", RAILS },
  onlyImported = { "types.ts", "? a.ts", { ["types.ts"] = "export type A = 1", ["a.ts"] = "import { A } from './types'\nrun()" } },
  disputed = { "tests/test_cart.py:3", "? pkg/cart.py pkg/aa.py pkg/zz.py", { ["tests/test_cart.py"] = "import pkg.cart\ndef test_x():\n  quorum, ballot", ["pkg/cart.py"] = "x = 1", ["pkg/aa.py"] = "def f():\n  quorum, ballot", ["pkg/zz.py"] = "def g():\n  quorum, ballot" } },
  unusual = { "a.go", "? +a_test.go", "b.go c.go d.go e.go f.go" },
  unfinished = { "pkg/cart.py", "? +tests/pkg/test_cart.py", python(("# a row\n"):rep(140000), { ["pkg/cart.py"] = CART }) },
  holdsNoTest = { "src/a.rs", "+tests/a.rs", { ["tests/x/a.rs"] = "fn sample() {}" } },

  atCursor = { "Cart.java:2", "CartTest.java:2", { ["Cart.java"] = "class Cart {\n  int total() {}\n}", ["CartTest.java"] = "class CartTest {\n  void testTotal() { total(); }\n}" }, setup = rule({ family = { source = "{n}.java", test = "{n}Test.java" } }) },
  counterpart = { "a.h:1", "a.c:2", { ["a.h"] = "int f(void);", ["a.c"] = "\nint f(void) {}" } },
  ofAction = { "app/controllers/as_controller.rb:2", "app/views/as/show.erb", { RAILS, "app/views/as/edit.erb", ["app/controllers/as_controller.rb"] = "class A\n  def show\n  end\nend" }, context = "view" },
  rendersIt = { "shop/templates/shop/a.html:1", "shop/views.py:1", RENDERED },

  betterTest = { "tests/test_a.py", "pkg/x/a.py", "pkg/y/a.py tests/test_y_a.py" },
  smallerTree = { "pkg/a.py", "tests/unit/test_a.py", TREES },
  imported = { "src/a.js", "test/y/a.test.js", TWO_TESTS },

  amongExamples = { "lib/a.rb", "? examples/spec/a_spec.rb +test/a_test.rb", "" },
  unrelatedPackage = { "x/lib/a.rb", "? y/spec/a_spec.rb +x/test/a_test.rb", "x/Gemfile y/Gemfile" },
  onlyFolder = { "lib/x/a.rb", "? test/a.rb +test/x/a_test.rb", "" },
  farAway = { "x/y/a.js", "? p/q/a.css +x/y/a.css", "", context = "style" },
  shared = { "pkg/x/a.py", "? tests/test_a.py +tests/pkg/x/test_x_a.py", "pkg/y/a.py" },
  outranked = { "x.a", "x.b", { [".projections.json"] = '{ "*.a": { "alternate": ["{}.b", "{}.c"] } }', "x.c" } },
  unlikeName = { "a.c", "? b.h +a.h +a_test.c", "", server = "b.h" },
  testsOther = { "app/models/user.rb", "? spec/requests/users_spec.rb app/controllers/users_controller.rb +spec/models/user_spec.rb", { RAILS, "app/controllers/users_controller.rb", "app/models/b.rb", "spec/models/b_spec.rb" } },
  looseName = { "tests/test_log.py", "? pkg/logs/__init__.py +log.py", "" },
  invented = { "cart_test.go", "? +cart.go", { ["cart_test.go"] = "func TestX() { NewCart() }" } },
  taken = { "src/x/a.js", "? test/a.test.js", "src/a.js src/x/b.js test/b.test.js src/x/c.js test/c.test.js" },
  onRequest = { "A.tsx", "+A.test.tsx", { [".projections.json"] = '{ "*.tsx": { "related": "{}.md" } }' } },

  owned = { "lib/x/a.rb", "+spec/x/a_spec.rb", "lib/a.rb spec/a_spec.rb" },
  tooLittle = { "bug_test.go", "", { ["bug_test.go"] = "func TestX() { Gather(alpha, beta) }", ["x/y/mockserver.go"] = "type T struct { Gather int }", "x/go.mod" } },
  itself = { "a.x", "", "", setup = rule(function(path) return path end), context = "x" },
  excluded = { "a.go", "", "a_test.go", setup = { exclude = "*_test.go" } },
  outsideFolder = { "x/a.a", "", { ["x/.projections.json"] = '{ "*.a": { "alternate": "../../{}.b" } }' }, setup = { infer = false } },
  testOfTest = { "a_test.go", "", "", setup = { infer = false, mappings = { { pattern = "(.*)%.go", target = "%1_test.go" } } } },
  unhooked = { "a.go", "", "a_test.go", setup = { hooks = { onFindOtherFiles = function() return {} end } } },
}

local signals = situations.signals

-- stylua: ignore
situations.steps = {
  cursor = signals.atCursor,
  ["declared alternate"] = signals.alternate,
  ["written first"] = signals.awaited,
  closeness = { "cart.service.ts", "? examples/cart.service.test.ts cart.store.ts", with(CART_ROLES, { ["cart.service.ts"] = USES_STORE }), setup = { showMissingFiles = false } },
  ["further place"] = signals.furtherPlace,
  ["first choice"] = signals.inPartner,
  renderer = signals.renders,
  exists = { "a.x", "a.z", "", setup = rule({ family = { x = "{n}.x", y = "{n}.y", z = "{n}.z" } }) },
  ["no doubt"] = signals.outranked,
  authority = { "a.x", "a.z", { [".spear.json"] = '{ "mappings": [{ "family": { "x": "{n}.x", "z": "{n}.z" } }] }', "a.y" }, setup = rule({ family = { x = "{n}.x", y = "{n}.y" } }) },
  framework = signals.leadRole,
  ["natural partner"] = { "a.c", "a.h", "a_test.c" },
  ["language server"] = signals.server,
  contents = { "tests/test_cart_speed.py", "? pkg/zz.py pkg/aa.py pkg/x/cart.py", { ["tests/test_cart_speed.py"] = signals.possible[3]["tests/test_bug.py"], ["pkg/aa.py"] = CART .. "# One", ["pkg/zz.py"] = CART, ["pkg/x/cart.py"] = "x = 1" }, setup = { showMissingFiles = false } },
  name = signals.otherFolders,
  ["no better test"] = signals.betterTest,
  ["main tree"] = signals.smallerTree,
  import = signals.imported,
}

return situations
