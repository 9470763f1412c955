// A TypeScriptToLua plugin that lets `[first, ...rest]` take a list of any length.
//
// The compiler's own form passes the items through Lua's `unpack`, which throws beyond about 8,000 of them, and a project
// can have that many folders or a folder that many files. This joins the parts as `concat` would.
const ts = require("typescript");
const tstl = require("typescript-to-lua");

function transformArrayLiteral(node, context) {
  const spreads = node.elements.filter(ts.isSpreadElement);
  const isList = ({ expression }) => context.checker.isArrayLikeType(context.checker.getTypeAtLocation(expression));
  if (spreads.length === 0 || !spreads.every(isList)) return context.superTransformExpression(node);

  const parts = node.elements.map((element) => {
    const isSpread = ts.isSpreadElement(element);
    const value = context.transformExpression(isSpread ? element.expression : element);
    return isSpread ? value : tstl.createTableExpression([tstl.createTableFieldExpression(value)]);
  });
  context.usedLuaLibFeatures.add(tstl.LuaLibFeature.ArrayConcat);
  return tstl.createCallExpression(tstl.createIdentifier("__TS__ArrayConcat"), parts, node);
}

module.exports = { visitors: { [ts.SyntaxKind.ArrayLiteralExpression]: transformArrayLiteral } };
