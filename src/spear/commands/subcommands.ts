// One table drives `:Spear`'s dispatch, its completion and its usage messages.
import { currentFile } from "../host/buffers";
import { IS_WINDOWS } from "../host/system";
import { kindOfContext } from "../languages/kinds";
import type { Request } from "../lookup/index";
import type { OpenMode } from "../ui/opening";
import { fail } from "../util/failure";
import { unique } from "../util/lists";
import { basename, dirname, rootName } from "../util/paths";
import { suggestion } from "../util/suggest";
import { joinWithOr, replace } from "../util/text";

const other = () => require("./other") as typeof import("./other");
const adding = () => require("./add-test") as typeof import("./add-test");
const changes = () => require("./changed") as typeof import("./changed");
const running = () => require("./run") as typeof import("./run");
const spear = () => require("./spear") as typeof import("./spear");
const partner = () => require("./partner") as typeof import("./partner");
const remembered = () => require("../finders/remembered") as typeof import("../finders/remembered");
const siblings = () => require("./siblings") as typeof import("./siblings");
const explaining = () => require("./explain") as typeof import("./explain");
const scaffolding = () => require("./scaffold") as typeof import("./scaffold");
const includes = () => require("./includes") as typeof import("./includes");
const finding = () => require("./find") as typeof import("./find");
const renaming = () => require("./rename") as typeof import("./rename");
const folders = () => require("./cd") as typeof import("./cd");
const lookups = () => require("../lookup/index") as typeof import("../lookup/index");

export interface Call {
  words: string[];
  bang: boolean;
  opening: OpenMode;
  /** The first line of the command's range. */
  line?: number;
}

/** @noSelf */
export interface Subcommand {
  /** The subcommand's arguments: `[x]` is optional, and `...` may repeat. */
  usage: string;
  run: (call: Call) => void;
  /** Returns the completions for the argument that follows `earlier`. */
  complete?: (lead: string, earlier: string[]) => string[];
}

const currentFileOrigin = () => lookups().originOf(currentFile());
const completeFiles = (lead: string) =>
  vim.fn.getcompletion(lead, "file").map((path) => (IS_WINDOWS ? replace(path, "\\", "/") : path));

/** The endings of the files beside this one that share its root name. */
function siblingEndings(): string[] {
  const { file, project } = currentFileOrigin();
  const root = rootName(basename(file));
  return unique(
    project.disk
      .files(dirname(file))
      .filter((name) => name.startsWith(root))
      .map((name) => name.slice(root.length)),
  );
}

export function relatedFileCommand(purpose: Request["purpose"]): Subcommand {
  return {
    usage: "[context]",
    run: ({ words, opening, line }) => other().openRelated({ context: words[0], purpose, line }, opening),
    complete: () => other().contextsOf(currentFileOrigin(), purpose),
  };
}

function scopeNamed(name: string): keyof ReturnType<typeof folders>["SCOPES"] {
  const scopes = ["dir", "module", "repo"] as const;
  return (
    scopes.find((scope) => scope === name) ??
    fail(`expected ${joinWithOr(scopes)}, got "${name}"${suggestion(name, scopes)}`)
  );
}

export const SUBCOMMANDS: Record<string, Subcommand | undefined> = {
  to: {
    usage: "extension...",
    run: ({ words, opening }) => spear().spearTo(words, {}, opening),
    complete: siblingEndings,
  },
  pick: relatedFileCommand("list"),
  create: {
    ...relatedFileCommand("create"),
    run: (call) => {
      const { words, opening, line } = call;
      const isForTest = line !== undefined && kindOfContext(words[0]) === "test";
      const from = isForTest ? other().originForJump() : undefined;
      const subject = from && other().functionAt(line, from);
      if (from === undefined || subject === undefined || !adding().addTest(subject, from, opening)) {
        relatedFileCommand("create").run(call);
      }
    },
  },
  find: {
    usage: "role [name]",
    run: ({ words: [role = "", name = ""], opening }) => finding().findByRole(role, name, opening),
    complete: (lead, [role]) => (role === undefined ? finding().roleNames() : finding().namesOfRole(role, lead)),
  },
  rename: {
    usage: "name",
    run: ({ words, bang }) => renaming().rename(words[0] ?? "", bang),
    complete: () => [rootName(currentFileOrigin().project.profileOf(currentFile()).base)],
  },
  next: {
    usage: "",
    run: ({ opening }) => siblings().cycle(1, opening),
  },
  prev: {
    usage: "",
    run: ({ opening }) => siblings().cycle(-1, opening),
  },
  pin: {
    usage: "file",
    run: ({ words }) => partner().pin(words[0] ?? ""),
    complete: completeFiles,
  },
  pair: {
    usage: "file",
    run: ({ words }) => partner().pair(words[0] ?? ""),
    complete: completeFiles,
  },
  changed: {
    usage: "[revision]",
    run: ({ words }) => changes().listChanged(words[0]),
  },
  run: {
    usage: "[changed] [revision]",
    run: ({ words: [first, revision], line }) => {
      if (first === undefined) running().runTests(line);
      else if (first === "changed") running().runChanged(revision);
      else fail("usage: :Spear run [changed [revision]]");
    },
    complete: (_, earlier) => (earlier.length === 0 ? ["changed"] : []),
  },
  explain: {
    usage: "[context]",
    run: ({ words, opening, line }) =>
      explaining().explain({ context: words[0], purpose: "jump", line }, opening.modifiers),
    complete: () => other().contextsOf(currentFileOrigin(), "jump"),
  },
  scaffold: {
    usage: "[context] [glob...]",
    run: ({ words, bang }) => scaffolding().scaffold(words, bang),
    complete: (lead, earlier) => [
      ...(earlier.length === 0 ? ["test", "header", "style", "story", "template", "types"] : []),
      ...completeFiles(lead),
    ],
  },
  include: {
    usage: "[name]",
    run: ({ words, opening }) => includes().openInclude(words[0], opening),
    complete: () => includes().includedNames(),
  },
  includers: {
    usage: "",
    run: () => includes().listIncluders(),
  },
  yank: {
    usage: "",
    run: () => includes().yankImport(),
  },
  cd: {
    usage: "[dir|module|repo]",
    run: ({ words }) => folders().changeDirectory(scopeNamed(words[0] ?? "dir")),
    complete: () => Object.keys(folders().SCOPES),
  },
};

export const CLEAR_COMMAND: Subcommand = {
  usage: "",
  run: () => remembered().forget(0),
};
