-- Reads a JSON list of files, and writes back the functions that spear's outline finds in each, as { name, line }.
vim.opt.runtimepath:prepend(vim.fs.dirname(vim.fs.dirname(vim.fs.abspath(arg[0]))))
local new, ParsedText = require("spear.lualib_bundle").__TS__New, require("spear.code.parsed-text").ParsedText

local outlines = vim.tbl_map(function(file)
  local parsed =
    new(ParsedText, table.concat(vim.fn.readfile(file), "\n"), require("spear.languages.index").languageOf(file))
  return vim.tbl_filter(function(definition)
    return definition.sort == "function" or definition.sort == "declaration" or definition.sort == "case"
  end, parsed:outline():all())
end, vim.json.decode(vim.fn.readfile(arg[1])[1]))
vim.fn.writefile({ vim.json.encode(outlines) }, arg[1])
