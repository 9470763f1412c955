// A TypeScriptToLua plugin that lays the output out as Neovim expects it.
const path = require("node:path");

module.exports = {
  beforeEmit(_program, options, _host, files) {
    const moves = {
      // Two plugins that both ship a top-level lualib_bundle break each other.
      "lualib_bundle.lua": "spear/lualib_bundle.lua",
      [path.join("plugin", "spear.lua")]: "../plugin/spear.lua",
    };
    for (const file of files) {
      const name = path.relative(options.outDir, file.outputPath);
      file.outputPath = path.join(options.outDir, moves[name] ?? name);
      file.code = file.code
        .replaceAll('require("lualib_bundle")', 'require("spear.lualib_bundle")')
        // Under two names, a module would load twice.
        .replaceAll(/require\("([\w.-]+)\.init"\)/g, 'require("$1")');
    }
  },
};
