import { lineComment, QUOTED, QUOTES } from "../parsers/spans";
import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "Lua",
  files: { source: "lua luau fnl moon tl" },
  affixes: "{}_spec {}_test test_{}",
  testLocations: "tests/{}_spec test/{}_spec spec/{}_spec",
  folders: { source: "lua" },
  bareTests: true,
  helpers: "minimal_init",
  entryPoint: "init",
  imports: {
    patterns: [`%f[%w]require[%s(,]*${QUOTED}`],
    separator: ".",
    builtIn: "bit coroutine debug ffi io jit math os package string table utf8 vim",
    line: 'local {Name} = require("{}")',
  },
  namespace: { from: "module", separator: "." },
  code: {
    spans: [
      { opens: "%-%-%[(=*)%[", closes: "%]{}%]", isComment: true },
      lineComment("%-%-"),
      { opens: "%[(=*)%[", closes: "%]{}%]" },
      ...QUOTES,
    ],
    modifiers: "local",
    keywords: "if then else elseif for while do end return in not and or true false nil self require assert",
    privacy: "local%s+function[^\n]*$",
    // Teal declares the functions of a module in a record.
    types: "record",
    functions: "function",
    functionValues: ["^function%f[%W]"],
    bareCalls: "methods",
    tests: "it test",
    groups: "describe context",
  },
};
