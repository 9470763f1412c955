// A TypeScriptToLua plugin that keeps LuaJIT's compiler away from most modules.
//
// A press runs a great deal of code a few hundred times each, and compiling that costs more than it saves: with the
// compiler on, a first press takes about a third longer. Only the loops over every byte of a text, or every path of a
// project, repay it. The setting is made for each module, and other plugins' code is compiled as ever. A compiled loop must not call
// into a module that is left out, and the compiler's own library is one of those.
const path = require("node:path");

const COMPILED = [
  "util/bytes",
  "code/words",
  "code/word-index",
  "names/keys",
  "names/same-name-index",
  "names/file-index",
  "project/listers",
  "util/multi-map",
];
const SWITCH = "if jit then jit.off(true, true) end\n";

module.exports = {
  beforeEmit(_program, options, _host, files) {
    for (const file of files) {
      const name = path.relative(options.outDir, file.outputPath).split(path.sep).join("/");
      const isLeftAlone = !name.startsWith("spear/") || COMPILED.some((each) => name === `spear/${each}.lua`);
      if (!isLeftAlone) file.code = file.code.replace(/^(--.*\n)?/, `$&${SWITCH}`);
    }
  },
};
