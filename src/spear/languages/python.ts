import { covers } from "../parsers/glob";
import { lineComment, longString, QUOTES } from "../parsers/spans";
import { CURSOR } from "../parsers/template";
import { identifier, snake, typeName } from "../util/cases";
import { firstResult } from "../util/lists";
import { ancestors, basename, below, dirname, isInside, join, normalize, segments, stemOf } from "../util/paths";
import { capture, captureAll, matches, replace, wordList } from "../util/text";
import type { BuiltInTemplate, LanguageData, TestPathContext, TemplateContext } from "./language";

const KEYWORDS = `False None True and as assert async await break class continue def del elif else except
  finally for from global if import in is lambda nonlocal not or pass raise return try while with yield self`;

const STANDARD_LIBRARY = `abc argparse array ast asyncio atexit base64 bisect builtins bz2 calendar cmath cmd code codecs
  collections colorsys concurrent configparser contextlib contextvars copy csv ctypes curses dataclasses datetime dbm
  decimal difflib dis doctest email encodings enum errno fcntl filecmp fileinput fnmatch fractions ftplib functools gc
  getopt getpass gettext glob graphlib grp gzip hashlib heapq hmac html http imaplib importlib inspect io ipaddress
  itertools json keyword linecache locale logging lzma mailbox marshal math mimetypes mmap multiprocessing netrc numbers
  operator optparse os pathlib pdb pickle pkgutil platform plistlib poplib posix pprint profile pstats pty pwd pydoc queue
  random re readline resource runpy sched secrets select selectors shelve shlex shutil signal site smtplib socket
  socketserver sqlite3 ssl stat statistics string struct subprocess sys sysconfig syslog tarfile tempfile termios textwrap
  threading time timeit tkinter token tokenize tomllib trace traceback tty turtle types typing unicodedata unittest urllib
  uuid venv warnings wave weakref webbrowser wsgiref xml xmlrpc zipfile zlib zoneinfo`;

/** The folder that the project's absolute imports start from, if that can be inferred. */
function importRoot({ source, above, nearbyImports }: TemplateContext): string | undefined {
  const outermost = above("__init__.py")
    .filter((path) => !matches(path, "^s?r?c?/?__init__"))
    .pop();
  const imports = nearbyImports().map((name) => `${name}.`);
  const names = segments(source).slice(0, -1);
  const shown = firstResult(names, (name) => (imports.some((path) => path.startsWith(`${name}.`)) ? name : undefined));
  if (shown !== undefined) return names.slice(0, names.indexOf(shown)).join("/");
  if (outermost === undefined) return undefined;
  // The folders between `src` and a package are namespace packages, which need no `__init__.py`.
  const holder = dirname(dirname(outermost));
  return ancestors(holder).find((folder) => basename(folder) === "src") ?? holder;
}

function moduleOf(setting: TemplateContext): string | undefined {
  const root = importRoot(setting);
  const path = replace(replace(setting.source, "%.%a+$", ""), "/?__init__$", "");
  const names = root === undefined ? setting.variables.namespace.split(".") : segments(below(root, path) ?? "");
  const isImportable = names.every((name) => matches(name, "^[%a_][%w_]*$") && !wordList(KEYWORDS).includes(name));
  return isImportable && names.length > 0 ? names.join(".") : undefined;
}

function usesPytest({ manifests, above, nearestTest }: TemplateContext): boolean {
  const example = `\n${nearestTest()}`;
  if (matches(example, "\nclass [%w_]+%([%w_.]*TestCase%)")) return false;
  const settings = manifests(
    ...wordList("pyproject.toml setup.cfg setup.py tox.ini requirements.txt requirements-dev.txt"),
  );
  return (
    matches(example, "\ndef test") ||
    [example, ...settings].some((text) => text.includes("pytest")) ||
    above("pytest.ini", "conftest.py", "tests/conftest.py").length > 0
  );
}

const testTemplate: BuiltInTemplate = (setting) => {
  const { name } = setting.variables;
  const module = moduleOf(setting);
  const subject = module === undefined ? [] : [`import ${module}`];
  const method = `def test_${identifier(replace(snake(setting.tested ?? name), "^_*(.-)_*$", "%1"))}`;
  if (usesPytest(setting)) return [...subject, "", "", `${method}():`, `    ${CURSOR}pass`];
  const testCase = `class Test${typeName(name)}(unittest.TestCase):`;
  return ["import unittest", "", ...subject, "", "", testCase, `    ${method}(self):`, `        ${CURSOR}pass`];
};

/** pytest collects only the files that `python_files` matches, below `testpaths`. */
function runnablePath(path: string, { isFirst, textOf }: TestPathContext): string {
  const settings = ["pytest.ini", "pyproject.toml", "tox.ini", "setup.cfg"]
    .map((name) => `\n${textOf(name)}\n\n`)
    .join("");
  const valuesOf = (key: string) => {
    const value = capture(settings, `\n${key}%s*=%s*(%b[])`) ?? capture(settings, `\n${key}%s*=(.-)\n[^ \t]`) ?? "";
    return captureAll(value, "[^%s\"',%[%]]+");
  };
  const globs = valuesOf("python_files").map((glob) => basename(glob));
  const subject = replace(replace(stemOf(path), "^tests?_", ""), "_tests?$", "");
  const pattern = globs.find((glob) => matches(glob, "^[%w_]*%*[%w_]*%.py$"));
  const name =
    pattern === undefined || covers(globs, basename(path)) ? basename(path) : replace(pattern, "%*", () => subject);
  const folders = valuesOf("testpaths")
    .filter((each) => !each.includes("*"))
    .map((each) => normalize(each));
  const isOutside = isFirst && folders.length > 0 && !folders.some((folder) => isInside(folder, path));
  return join(isOutside ? (folders[0] ?? "") : dirname(path), name);
}

export const language: LanguageData = {
  title: "Python",
  files: { source: "py pyx", types: "pyi" },
  newFiles: { test: "pyx:py", source: "pyi:py", types: "py:pyi" },
  affixes: "test_{} {}_test {}_tests tests_{}",
  testLocations: "test/test_{} tests/test_{}",
  folderTests: "tests",
  helpers: "conftest",
  settings: "conf conftest settings manage wsgi asgi noxfile",
  folders: { sorting: "python" },
  manifests: "pyproject.toml setup.py setup.cfg",
  entryPoint: "__init__",
  needsEntryPoint: true,
  reservedNames: "__init__ __main__ conftest setup",
  foundInPackages: "import unittest",
  runnablePath,
  imports: {
    patterns: ["^%s*from%s+([%w_.]+)%s+import%s+(.*)", "^%s*import%s+([%w_.]+)"],
    opensList: "import[%w_%s,]*[(\\][^)]*$",
    separator: ".",
    builtIn: STANDARD_LIBRARY,
    loaders: ["%f[%w]patch", "patch%.%a+", "import_module", "importorskip", "%.[sd]e[tl]attr"],
    aliasOffset: (before, after) =>
      matches(before, "%.$") || matches(after, "^%s+import%f[%W]") || matches(after, "^%s+as%s") ? undefined : 0,
    // After `import cart`, `from shop import cart` or `from cart import *`, the name is already accessible.
    statementFor: ({ name, module, existing }) =>
      existing.every((each) => each.members.length > 0 && each.name.endsWith(capture(module, "[^.]*$") ?? ""))
        ? `from ${existing[0]?.name ?? module} import ${name}`
        : undefined,
    line: "import {}",
    nameOf: moduleOf,
  },
  namespace: { from: "module", separator: "." },
  code: {
    spans: [lineComment("#"), longString('"""'), longString("'''"), ...QUOTES],
    modifiers: "async",
    keywords: KEYWORDS,
    declarations: ["^import", "^from", "^__all__", '^"'],
    types: "class",
    functions: "def",
    emptyBody: "pass",
    takesFixtures: true,
    invokers: "__call__",
    constructorName: "__init__",
    bareCalls: "methods",
    mocks: [`patch%(%s*['"][%w_.]*%.([%w_]+)['"]`],
  },
  templates: { test: testTemplate },
};
