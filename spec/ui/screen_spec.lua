local Screen = require("spec.support.screen")
local world = require("spec.support.world")

local SOURCE = "warehouse/accounts/billing/invoices.py"
local TEST = "tests/unit/warehouse/accounts/billing/test_invoices.py"
local CURRENCIES = { "euros", "francs", "pounds", "rupees", "dinars", "kroner", "pesos", "yuan", "rand" }

local function project()
  local tests = { "from warehouse.accounts.billing.invoices import total" }
  for _, currency in ipairs(CURRENCIES) do
    local name = ("test_a_customer_who_pays_late_is_billed_in_%s_with_the_usual_fee_added"):format(currency)
    vim.list_extend(tests, { "", "def " .. name .. "():", ("    assert total(%q)"):format(currency) })
  end
  world.files({ [SOURCE] = "def total(currency):\n    return 1\n", [TEST] = table.concat(tests, "\n") })
end

for _, size in ipairs({ { 80, 24 }, { 160, 45 } }) do
  describe(("on a screen of %dx%d"):format(size[1], size[2]), function()
    world.each(before_each, after_each)
    local screen
    before_each(function()
      project()
      screen = Screen.start(size[1], size[2], "", { SOURCE })
      screen:shows("def total")
    end)

    it("the picker shows what differs between its rows, in aligned columns", function()
      screen:type(":.Other\r")
      screen:shows("rand_", vim.fn.has("nvim-0.9") == 1 and "Enter open  s split" or "in_euros")
      local columns = {}
      for _, currency in ipairs(CURRENCIES) do
        local row = assert(screen:text():match("[^\n]*| test |[^\n]*" .. currency), screen:text())
        world.holds(row, "test_invoices.py:")
        columns[vim.fn.strwidth(row) - #currency] = true
      end
      assert.same(1, vim.tbl_count(columns), screen:text())
    end)

    it("the preview follows the cursor, and closes with the picker", function()
      screen:type(":.Other\r")
      screen:shows('4 +assert total%("euros"%)', '!assert total%("rand"%)')
      screen:type("/rand\r")
      screen:shows('28 +assert total%("rand"%)', '!assert total%("euros"%)')
      screen:type("\3")
      screen:shows("!assert total", "!| test |", "def total")
    end)

    it("explain says where the key goes and why, and Enter goes there", function()
      screen:type(":Spear explain\r")
      screen:shows(":Other goes to " .. TEST, "It is the only match%.", "for:     same name", "spear://explain")
      screen:type("\r")
      screen:shows("import total", "!spear://explain")
    end)
  end)
end
