// An ESLint rule: imports run one way, from later folders to earlier ones, and never in a circle.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/** Static imports, type imports, and the `typeof import("…")` beside every lazy `require`. */
const IMPORT = /(?:from |import\()"(\.[^"]*)"/g;

function importsOf(file, text = existsSync(file) ? readFileSync(file, "utf8") : "") {
  return [...text.matchAll(IMPORT)].map((found) => ({
    target: `${path.resolve(path.dirname(file), found[1])}.ts`,
    index: found.index,
  }));
}

function leadsTo(file, goal, seen = new Set()) {
  if (file === goal) return true;
  if (seen.has(file)) return false;
  seen.add(file);
  return importsOf(file).some(({ target }) => leadsTo(target, goal, seen));
}

/** `layers` are the folders of `root`, lowest first. A file in none of them is above them all. */
export function layersRule(root, layers) {
  const heightOf = (file) => {
    const height = layers.indexOf(path.relative(root, file).split(path.sep)[0]);
    return height < 0 ? layers.length : height;
  };
  return {
    create: (context) => ({
      Program() {
        const { filename, sourceCode } = context;
        for (const { target, index } of importsOf(filename, sourceCode.text)) {
          const report = (problem) =>
            context.report({
              loc: sourceCode.getLocFromIndex(index),
              message: `${path.relative(root, target)} ${problem}`,
            });
          if (heightOf(target) > heightOf(filename)) report("is in a later layer");
          else if (leadsTo(target, filename)) report("leads back to this file");
        }
      },
    }),
  };
}
