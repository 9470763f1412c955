// A TypeScriptToLua plugin that writes the public types as LuaCATS annotations, so that they cannot drift.
const path = require("node:path");
const ts = require("typescript");

const TYPES = "spear/config/options";
/** The modules that users require, and the class that each is given. */
const MODULES = { "spear/init": "spear.Module", "spear/spear": "spear.Spear", "other-nvim/init": "spear.OtherNvim" };

const KEYWORDS = { undefined: "nil", void: "nil", unknown: "any" };

function luaType(node) {
  if (ts.isParenthesizedTypeNode(node)) return luaType(node.type);
  if (ts.isUnionTypeNode(node)) return node.types.map(enclosed).join("|");
  if (ts.isArrayTypeNode(node)) return `${enclosed(node.elementType)}[]`;
  if (ts.isFunctionLike(node)) {
    const parameters = node.parameters.map((each) => `${nameOf(each)}: ${enclosed(each.type)}`);
    const result = luaType(node.type);
    return `fun(${parameters.join(", ")})${result === "nil" ? "" : `: ${result}`}`;
  }
  if (!ts.isTypeReferenceNode(node)) return KEYWORDS[node.getText()] ?? node.getText();
  const name = node.typeName.getText();
  return name === "Record" ? `table<${node.typeArguments.map(luaType).join(", ")}>` : `spear.${name}`;
}

function enclosed(node) {
  const inner = ts.isParenthesizedTypeNode(node) ? node.type : node;
  return ts.isUnionTypeNode(inner) || ts.isFunctionLike(inner) ? `(${luaType(inner)})` : luaType(inner);
}

function nameOf(node) {
  return node.name.getText() + (node.questionToken ? "?" : "");
}

function commentOf(node) {
  return (node.jsDoc ?? []).flatMap(({ comment }) => (comment ? [`--- ${ts.getTextOfJSDocComment(comment)}`] : []));
}

function field(node, type) {
  return [...commentOf(node), `---@field ${nameOf(node)} ${luaType(type)}`];
}

function declaration(node) {
  const name = `spear.${node.name.text}`;
  if (ts.isTypeAliasDeclaration(node)) return [...commentOf(node), `---@alias ${name} ${luaType(node.type)}`];
  const parent = node.heritageClauses ? `: spear.${node.heritageClauses[0].types[0].getText()}` : "";
  return [...commentOf(node), `---@class ${name}${parent}`, ...node.members.flatMap((each) => field(each, each.type))];
}

function moduleClass(name, source, checker) {
  const functions = checker
    .getExportsOfModule(checker.getSymbolAtLocation(source))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .map((symbol) => symbol.valueDeclaration);
  return [`---@class ${name}`, ...functions.flatMap((node) => field(node, node))];
}

module.exports = {
  beforeEmit(program, options, _host, files) {
    // After a type error there is nothing to emit.
    if (files.length === 0) return;
    const sourceOf = (name) => program.getSourceFile(path.join(options.rootDir, `${name}.ts`));
    const outputOf = (name) => files.find((file) => file.outputPath === path.join(options.outDir, `${name}.lua`));

    const blocks = sourceOf(TYPES).statements.map(declaration);
    for (const [name, className] of Object.entries(MODULES)) {
      blocks.push(moduleClass(className, sourceOf(name), program.getTypeChecker()));
      outputOf(name).code = outputOf(name).code.replace(
        /return ____exports\n$/,
        `return ____exports --[[@as ${className}]]\n`,
      );
    }
    // Its source holds only types, so nothing ever requires this file.
    outputOf(TYPES).code = [[`-- Generated from src/${TYPES}.ts.`, "---@meta"], ...blocks]
      .map((lines) => `${lines.join("\n")}\n`)
      .join("\n");
  },
};
