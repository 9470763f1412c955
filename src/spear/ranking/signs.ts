// Everything that can speak for or against a file: its weight, and how it is told to the user.

export interface Sign {
  /** A clause that can stand as a sentence, or follow "because". `{}` is the evidence's detail. */
  says: string;
  /** How unlike two paths are. 1 is about one folder that only one of them has. */
  cost?: number;
  effect?: Effect;
  /** How much it is preferred as the reason that a row of the picker gives. By default 1; with 0 it is never given. */
  telling?: number;
  /** A file's own partners are 0, its kin 1, and files that merely use it 2. A file is as close as its closest sign. */
  closeness?: number;
  /** A plain `:Other` from a file that was found so may lead elsewhere, so the way back is remembered. */
  isOneWay?: true;
}

/**
 * "veto": never listed. "doubt": listed, but not jumped to. "unsure": the same, unless another finder is sure of it.
 * "aside": listed only when its context, a list or a new file is asked for.
 */
export type Effect = "veto" | "doubt" | "unsure" | "aside";

/** Two costs that differ by less than this are a tie. */
export const COST_MARGIN = 0.4;

// prettier-ignore
const TABLE = {
  // Where a file came from.
  remembered: { says: "this buffer remembers it" },
  wayBack: { says: "the last jump came from it" },
  rule: { says: "{}", telling: 0, closeness: 0 },
  alternate: { says: "it is the alternate of {}", telling: 0 },
  related: { says: "it is related to {}", telling: 0 },
  role: { says: "{}", cost: 6, telling: 0 },
  renders: { says: "it renders this file", telling: 2, closeness: 0, isOneWay: true },
  leadRole: { says: "the framework leads there", telling: 0, closeness: 0, isOneWay: true },
  namedHere: { says: "this file names it", cost: -1, closeness: 0 },
  namesIt: { says: "it names this file", closeness: 0 },
  server: { says: "the server {} named it", closeness: 0 },
  hook: { says: "the hook {} added it" },
  extension: { says: "it has that extension" },
  ofPartner: { says: "it belongs with {}" },
  build: { says: "it is the nearest build file" },
  awaited: { says: "the test uses {}, which nothing defines" },
  example: { says: "it is placed like {}", telling: 0 },
  habit: { says: "it is placed as is usual in this language", telling: 0 },

  // How two names agree.
  sameName: { says: "the names match", cost: 0, closeness: 0 },
  foldedName: { says: "one name holds the other's folders", cost: 0, closeness: 0 },
  addedName: { says: "one name adds a folder's name", cost: 0.6 },
  repeatedName: { says: "the name repeats its folder", cost: 1.6 },
  otherNumber: { says: "one name is the plural", cost: 1.25 },
  splitTests: { says: "the tests are split over a folder", cost: 2.5 },
  longerName: { says: "only the start of the name fits", cost: 4, effect: "unsure" },
  folderTests: { says: "the tests are for a whole folder", cost: 5 },
  packageIndex: { says: "it only gathers a package", cost: 2 },
  sortWord: { says: "the name adds a sort of test", cost: 1 },
  variant: { says: "the name is a variant", cost: 1.25 },
  otherSpelling: { says: "the names are spelt differently", cost: 0.45 },
  otherExtension: { says: "the extensions differ", cost: 0.45 },
  rareMark: { says: "the test has an unusual name", cost: 0.5 },
  endToEnd: { says: "the test is end-to-end", cost: 1 },
  body: { says: "it holds only inline bodies", cost: 4 },
  noMark: { says: "the name is not a test's", cost: 1 },

  // Where two files lie.
  otherFolders: { says: "their paths differ in part", cost: 1 },
  sameFolder: { says: "they share a folder", cost: -0.5 },
  mirroredFolder: { says: "they lie in folders of the same name", cost: -0.5 },
  otherPackage: { says: "the packages differ", cost: 0.5 },
  outsidePackage: { says: "it lies outside the package", cost: 1 },
  otherModule: { says: "the modules differ", cost: 1 },
  outsideSources: { says: "it is in no source folder", cost: 0.5 },
  oneExample: { says: "only one is an example", cost: 1.5 },
  amongTests: { says: "it is a helper among the tests", cost: 3.5 },
  facade: { says: "it only passes on deeper files", cost: 0.5 },
  passesOn: { says: "its folder has a file of that name", cost: 1 },

  // What the search found. Its measures are in finders/search/, and each brings its own words.
  measured: { says: "{}" },
  shown: { says: "{}", telling: 10 },
  likely: { says: "its chance is {}", telling: 0, isOneWay: true },
  possible: { says: "its chance is only {}", effect: "unsure", telling: 0 },
  unlikely: { says: "its chance is only {}", effect: "unsure", telling: 0, closeness: 2 },
  disputed: { says: "its chance is only {}, in spite of its name", effect: "doubt", telling: 0 },
  proven: { says: "nothing else is tied as closely by code", telling: 0, isOneWay: true },
  testsIt: { says: "it tests this file", isOneWay: true },

  // How kin are tied to the origin.
  kin: { says: "it shares this file's name", cost: 8, closeness: 1 },
  namedAfterIt: { says: "one is named after the other", cost: -3 },
  usedHere: { says: "this file refers to it", cost: -2, telling: 2 },
  usesThis: { says: "it refers to this file", cost: -1, telling: 2 },
  sideBySide: { says: "the two lie side by side", cost: -1 },
  wrapped:          { says: "one only wraps the other", cost: -4 },
  interfacePair: { says: "one is the other's interface", cost: -2 },

  // What belongs with the cursor's line.
  atCursor: { says: "it belongs with the cursor's line", telling: 0 },
  inPartner: { says: "it is the first choice unless another is sure", telling: 0 },
  furtherPlace: { says: "it may belong with the cursor's line", telling: 0 },
  counterpart: { says: "it is the same function" },
  ofAction: { says: "it is the view of {}" },
  rendersIt: { says: "it renders this view" },

  // Ties.
  betterTest: { says: "it has a better test of its own" },
  smallerTree: { says: "it is in the smaller tree of tests" },
  imported: { says: "one imports the other" },

  // Reasons not to jump.
  amongExamples: { says: "it is among examples", effect: "unsure" },
  unrelatedPackage: { says: "it is in another package", effect: "unsure" },
  onlyFolder: { says: "only its folder marks it as a test", effect: "unsure" },
  farAway: { says: "it lies far away", effect: "unsure" },
  shared: { says: "it fits {} as well", effect: "unsure" },
  outranked: { says: "{}", effect: "unsure" },
  unlikeName: { says: "its name is unlike this file's", effect: "unsure" },
  onlyExtends: { says: "it only extends this template", effect: "unsure" },
  looseKin: { says: "it is only loosely tied to this file", effect: "unsure" },
  onlyImported:     { says: "only an import ties the two", effect: "unsure" },
  otherRole: { says: "this file has no closer partner", effect: "unsure", closeness: 1 },
  unusual: { says: "few files like this have one", effect: "doubt" },
  unfinished: { says: "not all of the project could be read", effect: "doubt" },
  testsOther: { says: "it tests {}", effect: "doubt" },
  looseName: { says: "the names are only loosely alike", effect: "unsure" },
  invented: { says: "nothing shows that it should exist", effect: "doubt" },
  taken: { says: "it may be another file's", effect: "unsure" },
  onRequest: { says: "it is offered only on request", effect: "aside", telling: 0 },

  // Reasons not to list.
  owned: { says: "it fits {} better", effect: "veto" },
  tooLittle: { says: "too little speaks for it", effect: "veto" },
  holdsNoTest: { says: "{} holds no test", effect: "veto" },
  untiedKin: { says: "only a part of the name is in common", effect: "veto" },
  unread: { says: "it may belong with this file, but there was too much to read", effect: "veto" },
  itself: { says: "it is this file", effect: "veto" },
  excluded: { says: "it is excluded by {}", effect: "veto" },
  outsideFolder: { says: "it is outside the project file's folder", effect: "veto" },
  belowFile: { says: "a file stands where its folder would be", effect: "veto" },
  testOfTest: { says: "a test has no test", effect: "veto" },
  unhooked: { says: "the hook {} left it out", effect: "veto" },
} satisfies Record<string, Sign>;

export type SignName = keyof typeof TABLE;

export const SIGNS: Record<SignName, Sign> = TABLE;
