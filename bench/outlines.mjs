// `make outlines CLONES=DIR [ONLY=LANGUAGE]`: compares the functions that spear finds in real files with those that an
// independent tool finds. That is the TypeScript compiler for TypeScript, and Universal Ctags for the other languages.
// With ONLY, every disagreement is printed.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { checkOut, cloneOf, git } from "./checkouts.mjs";
import { anyCommitOf } from "./labels.mjs";
import { sample } from "./scoring.mjs";

const FILES_A_PROJECT = 200;
/** A tool may give the line of an annotation or of the type in place of the name's. */
const MOST_LINES_APART = 3;

const LANGUAGES = {
  C: [/\.c$/, "libuv+libuv"],
  "C++": [/\.(cc|h)$/, "google+leveldb"],
  "C#": [/\.cs$/, "serilog+serilog", "simplcommerce+SimplCommerce"],
  Elixir: [/\.ex$/, "hexpm+hexpm"],
  Go: [/\.go$/, "caddyserver+caddy"],
  Java: [/\.java$/, "google+gson", "halo-dev+halo"],
  Kotlin: [/\.kt$/, "android+nowinandroid"],
  Lua: [/\.lua$/, "luarocks+luarocks", "stevearc+oil.nvim"],
  PHP: [/(?<!blade)\.php$/, "koel+koel", "BookStackApp+BookStack"],
  Python: [/\.py$/, "scrapy+scrapy", "mealie-recipes+mealie"],
  Ruby: [/\.rb$/, "lobsters+lobsters"],
  Rust: [/\.rs$/, "uuid-rs+uuid", "sharkdp+bat"],
  TypeScript: [/\.tsx?$/, "honojs+hono", "TanStack+query", "ghostfolio+ghostfolio"],
};

const lastName = (name) => name.replace(/^.*[.:#]/, "").replaceAll(" ", "");

function byCtags(file) {
  const output = execFileSync("ctags", ["-x", "--_xformat=%K\t%n\t%N", "--kinds-C=+p", "--kinds-C++=+p", file], {
    stdio: "pipe",
  });
  const rows = output
    .toString()
    .split("\n")
    .map((row) => row.split("\t"));
  const isFunction = (kind) =>
    /^(function|func|method|singletonMethod|prototype)$/.test(kind) || (kind === "member" && file.endsWith(".py"));
  return rows
    .filter(([kind, , name]) => isFunction(kind) && !/^(__anon|<lambda>|anonFunc|Anonymous)/.test(name))
    .map(([, line, name]) => ({ name, line: Number(line) }));
}

/** Functions, methods and accessors, and the variables and properties whose value is a function. */
function byCompiler(file) {
  const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
  const found = [];
  const note = (name, node) =>
    found.push({ name, line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1 });
  const visit = (node) => {
    const value =
      ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken
        ? node.right
        : node.initializer;
    const holdsFunction =
      value && !ts.isJsxAttribute(node) && (ts.isArrowFunction(value) || ts.isFunctionExpression(value));
    const name = node.name ?? node.left;
    if (ts.isConstructorDeclaration(node)) note("constructor", node);
    else if (
      name &&
      (holdsFunction ||
        ts.isFunctionDeclaration(node) ||
        (ts.isFunctionLike(node) && node.body && !ts.isFunctionExpression(node)))
    )
      note(name.getText(), name);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

function bySpear(files, root) {
  const job = path.join(root, ".git/outline.json");
  writeFileSync(job, JSON.stringify(files));
  execFileSync(process.env.NVIM_BIN, [
    "-n",
    "-u",
    "NONE",
    "-i",
    "NONE",
    "-l",
    path.join(import.meta.dirname, "outline.lua"),
    job,
  ]);
  return JSON.parse(readFileSync(job, "utf8"));
}

const [clones = "", only] = process.argv.slice(2);
for (const [language, [pattern, ...projects]] of Object.entries(LANGUAGES).filter(([name]) => !only || name === only)) {
  const counts = { files: 0, theirs: 0, missed: 0, ours: 0, extra: 0 };
  for (const project of projects) {
    const commit = anyCommitOf(project);
    const clone = cloneOf(clones, project, commit);
    if (!clone) throw new Error(`no clone of ${project} holds ${commit}`);
    const root = checkOut(clone, project, commit, true);
    const names = git(root, ["ls-files", "-z"])
      .toString()
      .split("\0")
      .filter((name) => pattern.test(name));
    const files = sample(names, FILES_A_PROJECT).map((name) => path.join(root, name));
    bySpear(files, root).forEach((outline, index) => {
      const file = files[index];
      const theirs = language === "TypeScript" ? byCompiler(file) : byCtags(file);
      const ours = Object.values(outline).filter(({ sort }) => sort === "function");
      const isNear = (a, b) => Math.abs(a.line - b.line) <= MOST_LINES_APART;
      // Ctags takes `TEST(Cart, Adds)` for a function, and spear for a test.
      const isSame = (a, b) =>
        isNear(a, b) && (lastName(a.name) === lastName(b.name) || (b.sort === "case" && a.line === b.line));
      const missed = theirs.filter((a) => !Object.values(outline).some((b) => isSame(a, b)));
      const extra = ours.filter((b) => !theirs.some((a) => isSame(a, b)));
      const lines = only ? readFileSync(file, "utf8").split("\n") : [];
      if (only) {
        for (const [word, all] of Object.entries({ missed, extra })) {
          for (const { name, line } of all)
            process.stdout.write(`${word} ${name} ${path.relative(root, file)}:${line}: ${lines[line - 1].trim()}\n`);
        }
      }
      const added = { files: 1, theirs: theirs.length, missed: missed.length, ours: ours.length, extra: extra.length };
      for (const [key, count] of Object.entries(added)) counts[key] += count;
    });
  }
  const share = (problems, all) => `${(100 - (100 * problems) / all).toFixed(1)}% of ${all}`;
  process.stdout.write(
    `== ${language}, ${counts.files} files: finds ${share(counts.missed, counts.theirs)}; the tool confirms ${share(counts.extra, counts.ours)}\n`,
  );
}
