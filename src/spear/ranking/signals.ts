// Every reason for or against a file: its wording, its cost and its effect on the ranking.

export interface Signal {
  /** A few words for the picker and `:Spear explain`. `{}` is replaced by the evidence's detail. Without a text, it is never shown. */
  text?: string;
  /** How much two paths differ. 1 is about one folder that only one of them has. */
  cost?: number;
  effect?: Effect;
  /** Reasons with a higher priority are shown first. The default is 1, and the picker never shows one with 0. */
  priority?: number;
  /**
   * 0 for a file's own test, header or source, 1 for files with a similar name, and 2 for files that only use it. A
   * file's lowest value counts.
   */
  closeness?: number;
  /** `:Other` in the file that was opened might not lead back, so the file that was left is remembered. */
  isOneWay?: true;
}

/**
 * "veto": never listed. "doubt": listed, but never opened without asking. "unsure": the same, unless another finder is
 * sure of the file. "aside": listed only when its context, a list or a new file is asked for.
 */
export type Effect = "veto" | "doubt" | "unsure" | "aside";

/** Two costs that differ by less than this are a tie. */
export const COST_MARGIN = 0.4;

// prettier-ignore
const SIGNALS_FOR = {
  // How the file was found.
  remembered: { text: "remembered for this buffer" },
  wayBack: { text: "the last jump came from it" },
  rule: { text: "{}", priority: 0, closeness: 0 },
  alternate: { text: "the alternate of {}", priority: 0 },
  related: { text: "related to {}", priority: 0 },
  role: { text: "{} naming convention", cost: 6, priority: 0.9 },
  renders: { text: "renders this file", priority: 2, closeness: 0, isOneWay: true },
  leadRole: { text: "the framework's first choice from here", priority: 0, closeness: 0, isOneWay: true },
  namedHere: { text: "this file names it in a string", cost: -1, closeness: 0 },
  namesIt: { text: "names this file in a string", closeness: 0 },
  usesData: { text: "uses {}", closeness: 0, isOneWay: true },
  definesStep: { text: 'defines the step "{}"', closeness: 0, isOneWay: true },
  server: { text: "the language server {} returned it", priority: 50, closeness: 0 },
  hook: { text: "added by the hook {}" },
  extension: { text: "same name, with that extension" },
  namedForRole: { text: "has that name, in the same folder" },
  ofPartner: { text: "belongs with {}" },
  build: { text: "the nearest build file" },
  awaited: { text: "`{}` is used but not defined", priority: 2 },
  example: { text: "placed like {}" },
  habit: { text: "the usual place in this language" },
  // How the names match. A higher cost means a weaker match.
  sameName: { text: "same name", cost: 0, priority: 3, closeness: 0 },
  foldedName: { text: "same name, with the folder's name in it", cost: 0, priority: 3, closeness: 0 },
  addedName: { text: "same name, plus a folder's name", cost: 0.6 },
  repeatedName: { text: "same name, plus its own folder's name", cost: 1.6 },
  otherNumber: { text: "singular and plural of one name", cost: 1.25 },
  splitTests: { text: "the test's folder has the source's name", cost: 2.5 },
  folderTests: { text: "the test file of the whole folder", cost: 5 },
  sortWord: { text: "same name, plus a type of test", cost: 1 },
  variant: { text: "same name, plus a variant", cost: 1.25 },
  sameFolder: { text: "same folder", cost: -0.5, priority: 0.5 },
  mirroredFolder: { text: "same folder name", cost: -0.5, priority: 0.4 },
  // The search. Each feature in finders/search/ has its own wording, and a negative amount counts against the file.
  measured: { text: "{}" },
  shown: { text: "{}", priority: 10 },
  likely: { isOneWay: true },
  proven: { text: "no other match has such direct evidence", priority: 0, isOneWay: true },
  testsIt: { text: "the tests inside this file", isOneWay: true },
  // Files with a similar name.
  kin: { text: "similar name", cost: 8, closeness: 1 },
  namedAfterIt: { text: "same name, other extension", cost: -3, priority: 2 },
  usedHere: { text: "this file refers to it", cost: -2, priority: 2 },
  usesThis: { text: "refers to this file", cost: -1, priority: 2 },
  sideBySide: { text: "same folder", cost: -1, priority: 0.5 },
  wrapped: { text: "one file wraps the other", cost: -4 },
  interfacePair: { text: "interface and implementation", cost: -2, priority: 1.5 },
  // The cursor's line.
  atCursor: {},
  inPartner: { text: "the default choice", priority: 0 },
  furtherPlace: {},
  namedAtCursor: { text: "{}", priority: 20 },
  counterpart: { text: "same function" },
  ofAction: { text: "the view of `{}`", priority: 2 },
  rendersIt: { text: "renders this view" },
  imported: { text: "one file imports the other", priority: 2 },
} satisfies Record<string, Signal>;

// prettier-ignore
const SIGNALS_AGAINST = {
  // Differences between the names.
  longerName: { text: "only the start of the name matches", cost: 4, effect: "unsure" },
  packageIndex: { text: "only a package's index", cost: 2 },
  otherSpelling: { cost: 0.45 },
  otherExtension: { text: "different extension", cost: 0.45 },
  rareMark: { text: "unusual name for a test", cost: 0.5 },
  endToEnd: { text: "end-to-end test", cost: 1 },
  body: { text: "contains only inline definitions", cost: 4 },
  noMark: { text: "not named like a test", cost: 1 },
  // Differences between the folders.
  otherFolders: { text: "different folders", cost: 1 },
  otherPackage: { text: "in another package", cost: 0.5 },
  outsidePackage: { text: "the source is outside the test's package", cost: 1 },
  otherModule: { text: "in another module", cost: 1 },
  outsideSources: { cost: 0.5 },
  oneExample: { text: "only one of the two is an example", cost: 1.5 },
  amongTests: { text: "a helper in a test folder", cost: 3.5 },
  facade: { text: "only re-exports other files", cost: 0.5 },
  passesOn: { text: "its folder has a file of that name", cost: 1 },
  // Tie-breakers.
  betterTest: { text: "another test matches it better" },
  smallerTree: { text: "not in the main test folder" },
  // Reasons to ask first.
  possible: { effect: "unsure" },
  unlikely: { effect: "unsure", closeness: 2 },
  disputed: { text: "the code does not confirm the name", effect: "doubt" },
  amongExamples: { text: "in a folder of examples", effect: "unsure" },
  unrelatedPackage: { text: "in another package", effect: "unsure" },
  onlyFolder: { text: "only its folder marks it as a test", effect: "unsure" },
  farAway: { text: "in a distant folder", effect: "unsure" },
  shared: { text: "matches {} equally well", effect: "unsure" },
  outranked: { text: "{}", effect: "unsure" },
  unlikeName: { text: "different name", effect: "unsure" },
  onlyExtends: { text: "only extends this template", effect: "unsure" },
  looseKin: { text: "little in common but the name", effect: "unsure" },
  onlyImported: { text: "related only by an import", effect: "unsure" },
  otherRole: { text: "only another role of the same name", effect: "unsure", closeness: 1 },
  unusual: { text: "few files like this one have such a file", effect: "doubt" },
  unfinished: { text: "not all of the project could be read", effect: "doubt" },
  testsOther: { text: "the test of {}", effect: "doubt" },
  looseName: { text: "the names are only similar", effect: "unsure" },
  invented: { text: "nothing shows that it should exist", effect: "doubt" },
  taken: { text: "may belong to another file", effect: "unsure" },
  onRequest: { text: "offered only on request", effect: "aside", priority: 0 },
  // Reasons not to list it.
  owned: { text: "matches {} better", effect: "veto" },
  tooLittle: { text: "too little evidence", effect: "veto" },
  holdsNoTest: { text: "{} contains no test", effect: "veto" },
  untiedKin: { text: "only part of the name matches", effect: "veto" },
  unread: { text: "mentions this file, but was not read: too much text", effect: "veto" },
  itself: { text: "it is this file", effect: "veto" },
  excluded: { text: "excluded by {}", effect: "veto" },
  outsideFolder: { text: "outside the project file's folder", effect: "veto" },
  belowFile: { text: "a file is in the way of its folder", effect: "veto" },
  testOfTest: { text: "a test has no test", effect: "veto" },
  unhooked: { text: "removed by the hook {}", effect: "veto" },
} satisfies Record<string, Signal>;

export type SignalName = keyof typeof SIGNALS_FOR | keyof typeof SIGNALS_AGAINST;

export const SIGNALS: Record<SignalName, Signal> = { ...SIGNALS_FOR, ...SIGNALS_AGAINST };

export function isAgainst(signal: SignalName): boolean {
  return signal in SIGNALS_AGAINST;
}
