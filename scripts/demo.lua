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
  ["src/pricing/total.ts"] = { "export const total = (prices: number[]) => prices.reduce((a, b) => a + b, 0);" },
  ["test/cart/cart.component.spec.ts"] = { 'import { CartComponent } from "../../src/cart/cart.component";' },
}

local TOUR = {
  { ":Other test", "to its test, with nothing configured" },
  { ":Other", "and back" },
  { "gs", "to the style: a spear_bind() key" },
  { "gs", "and back" },
  { ":Spear pick", "list all that belongs here; q closes", opens_picker = true },
  { ":e src/pricing/total.ts", "a file that has no test" },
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
    table.insert(lines, ("  %-25s %s"):format(step[1], step[2]))
  end
  table.insert(lines, ("  %-25s %s"):format(":qa!", "leave"))
  vim.cmd(("botright %dnew"):format(#lines))
  vim.api.nvim_buf_set_lines(0, 0, -1, false, lines)
  vim.cmd([[setlocal buftype=nofile nobuflisted nomodifiable winfixheight statusline=\ Type\ these\ in\ turn]])
  vim.fn.matchadd("Special", [[^.\{27}]])
  vim.cmd("wincmd p")
end

local function take_tour()
  vim.notify = function() end
  for _, step in ipairs(TOUR) do
    local from = vim.fn.expand("%:.")
    vim.cmd(step[1]:sub(1, 1) == ":" and "silent " .. step[1]:sub(2) or "silent normal " .. step[1])
    local outcome = vim.fn.expand("%:.")
    assert(outcome ~= from, step[1] .. " went nowhere")
    if step.opens_picker then
      outcome = "\n" .. table.concat(vim.fn.getline(1, "$"), "\n")
      vim.cmd("normal q")
    end
    io.stdout:write(("%-25s %s -> %s\n"):format(step[1], from, outcome))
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
