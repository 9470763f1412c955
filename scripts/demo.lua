-- The sample project of `make demo`, in a folder that Neovim removes when it ends.
local FILES = {
  ["package.json"] = { '{ "name": "shop", "devDependencies": { "vitest": "*" } }' },
  ["src/cart/cart.component.ts"] = {
    'import { total } from "../pricing/total";',
    "",
    "export class CartComponent {",
    "  prices = [3, 4];",
    "  sum = () => total(this.prices);",
    "}",
  },
  ["src/cart/cart.component.html"] = { '<p class="sum">{{ sum() }}</p>' },
  ["src/cart/cart.component.scss"] = { ".sum {", "  font-weight: bold;", "}" },
  ["src/pricing/total.ts"] = {
    "export function total(prices: number[]) {",
    "  return prices.reduce((a, b) => a + b, 0);",
    "}",
    "",
    "export function withDiscount(sum: number, percent: number) {",
    "  return sum - (sum * percent) / 100;",
    "}",
  },
  ["src/pricing/tax.ts"] = { "export const tax = (sum: number) => sum / 5;" },
  ["test/cart/cart.component.spec.ts"] = { 'import { CartComponent } from "../../src/cart/cart.component";' },
  ["test/pricing/black-friday.spec.ts"] = {
    'import { total, withDiscount } from "../../src/pricing/total";',
    "",
    'it("adds the prices up", () => {',
    "  expect(total([3, 4])).toBe(7);",
    "});",
    "",
    'it("takes a fifth off", () => {',
    "  expect(withDiscount(50, 20)).toBe(40);",
    "});",
  },
  ["test/pricing/empty-cart.spec.ts"] = {
    'import { total } from "../../src/pricing/total";',
    "",
    'it("costs nothing", () => {',
    "  expect(total([])).toBe(0);",
    "});",
  },
}

local TOUR = {
  { ":Other test", "to its test, with nothing configured" },
  { ":Other", "and back" },
  { "gs", "to the style: a spear_bind() key" },
  { ":Spear find test black-friday", "any file, by role and name; <Tab> completes" },
  { ":8Other", "to the function that line 8 tests" },
  { ":.Other", "and from the cursor's function to its test" },
  { ":Other", "the file that it tests, named otherwise" },
  { ":Spear pick", "list all that belongs here; q closes", opens_picker = true },
  { ":Spear find source tax", "a file that has no test" },
  { ":Other", "starts one, where this project keeps them" },
}

local function lay_out()
  local root = vim.fn.tempname() .. "/shop"
  for path, lines in pairs(FILES) do
    vim.fn.mkdir(vim.fn.fnamemodify(root .. "/" .. path, ":h"), "p")
    vim.fn.writefile(lines, root .. "/" .. path)
  end
  vim.fn.chdir(root)
end

local function show_tour()
  local lines = {}
  for _, step in ipairs(TOUR) do
    table.insert(lines, ("  %-30s %s"):format(step[1], step[2]))
  end
  table.insert(lines, ("  %-30s %s"):format(":qa!", "leave"))
  vim.cmd(("botright %dnew"):format(#lines))
  vim.api.nvim_buf_set_lines(0, 0, -1, false, lines)
  vim.cmd([[setlocal buftype=nofile nobuflisted nomodifiable winfixheight statusline=\ Type\ these\ in\ turn]])
  vim.fn.matchadd("Special", [[^.\{32}]])
  vim.cmd("wincmd p")
end

local function take_tour()
  vim.notify = function() end
  for _, step in ipairs(TOUR) do
    local from = vim.fn.expand("%:.")
    vim.cmd(step[1]:sub(1, 1) == ":" and "silent " .. step[1]:sub(2) or "silent normal " .. step[1])
    assert(
      vim.fn.expand("%:.") ~= from and (vim.bo.filetype == "spear") == (step.opens_picker == true),
      step[1] .. " went astray"
    )
    local outcome = vim.fn.expand("%:.") .. ":" .. vim.fn.line(".")
    if step.opens_picker then
      outcome = "\n" .. table.concat(vim.fn.getline(1, "$"), "\n")
      vim.cmd("normal q")
    end
    io.stdout:write(("%-30s %s -> %s\n"):format(step[1], from, outcome))
  end
  vim.cmd("qall!")
end

vim.opt.runtimepath:prepend(vim.fn.getcwd())
vim.cmd("runtime plugin/spear.lua | filetype on | syntax on")
require("spear").spear_bind("gs", { ".component.ts", ".component.scss" }, { match_pref = "next" })
lay_out()
vim.cmd("silent edit src/cart/cart.component.ts")
if vim.env.SPEAR_DEMO_UNATTENDED then
  take_tour()
else
  show_tour()
end
