-- busted's output: the failures, then a count.
return function()
  local handler = require("busted.outputHandlers.base")()
  require("busted").subscribe({ "exit" }, function()
    for _, problems in ipairs({ handler.failures, handler.errors }) do
      for _, problem in ipairs(problems) do
        io.stdout:write(("\nFAILED %s\n%s\n"):format(problem.name, problem.message))
      end
    end
    local skipped = handler.pendingsCount > 0 and (", %d skipped"):format(handler.pendingsCount) or ""
    local failed = handler.failuresCount + handler.errorsCount
    io.stdout:write(("\n%d passed, %d failed%s\n"):format(handler.successesCount, failed, skipped))
    vim.g.spear_specs_passed = handler.successesCount
    return nil, true
  end)
  return handler
end
