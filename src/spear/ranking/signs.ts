// Everything that can speak for or against a file: its weight, and how it is told to the user.

export interface Sign {
  /** A clause that can stand as a sentence, or follow "because". `{}` is the evidence's detail. */
  says: string;
  /** How unlike two paths are. 1 is about one folder that only one of them has. */
  cost?: number;
  /** How much likelier it makes a subject, as the logarithm of the odds. */
  support?: number;
  effect?: Effect;
  /** It is easy to check, so the picker gives it as the reason before signs that weigh more. */
  isTelling?: true;
}

/**
 * "veto": never listed. "doubt": listed, but not jumped to. "unsure": the same, unless another finder is sure of it.
 * "aside": listed only when its context, a list or a new file is asked for.
 */
export type Effect = "veto" | "doubt" | "unsure" | "aside";

/** Leads smaller than these are ties. */
export const MARGIN = { cost: 0.4, support: 2.25 };

// prettier-ignore
const TABLE = {
  // Where a file came from.
  remembered: { says: "this buffer remembers it" },
  wayBack: { says: "the last jump came from it" },
  rule: { says: "{}" },
  alternate: { says: "it is the alternate of {}" },
  related: { says: "it is related to {}" },
  role: { says: "{}", cost: 6 },
  renders: { says: "it renders this file", isTelling: true },
  leadRole: { says: "the framework leads there" },
  namedHere: { says: "this file names it", cost: -1 },
  namesIt: { says: "it names this file" },
  server: { says: "the server {} named it" },
  hook: { says: "the hook {} added it" },
  extension: { says: "it has that extension" },
  ofPartner: { says: "it belongs with {}" },
  build: { says: "it is the nearest build file" },
  awaited: { says: "the test uses {}, which nothing defines" },
  example: { says: "it is placed like {}" },
  habit: { says: "it is placed as is usual in this language" },

  // How two names agree.
  sameName: { says: "the names match", cost: 0 },
  foldedName: { says: "one name holds the other's folders", cost: 0 },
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
  mirroredFolder: { says: "their own folders have one name", cost: -0.5 },
  otherPackage: { says: "the packages differ", cost: 0.5 },
  outsidePackage: { says: "it lies outside the package", cost: 1 },
  otherModule: { says: "the modules differ", cost: 1 },
  outsideSources: { says: "it is in no source folder", cost: 0.5 },
  oneExample: { says: "only one is an example", cost: 1.5 },
  amongTests: { says: "it is a helper among the tests", cost: 3.5 },
  facade: { says: "it only passes on deeper files", cost: 0.5 },
  passesOn: { says: "its folder has a file of that name", cost: 1 },

  // What a test and a source say. doc/benchmarks.md says how the weights were chosen.
  declared: { says: "the test declares it", support: 6, isTelling: true },
  mocked: { says: "the test mocks it", support: -5 },
  importsIt: { says: "the test imports it", support: 1, isTelling: true },
  soleImport: { says: "the test imports no other source", support: 2.5 },
  unused: { says: "the test does not use it", support: -9 },
  callsIt: { says: "the test calls it", support: 1.5, isTelling: true },
  rareWords: { says: "they share rare words", support: 2.6 },
  rareStrings: { says: "they share rare strings", support: 1.5 },
  definesName: { says: "it defines the test's name", support: 2.4 },
  speaksOfName: { says: "it uses the test's name", support: 3.3 },
  titles: { says: "it uses the tests' titles", support: 3.1 },
  nameInProse: { says: "the test speaks of it", support: 1.1 },
  handler: { says: "it answers requests", support: 2.8 },
  requestedName: { says: "the test requests its path", support: 1 },
  requestedAction: { says: "it has the requested action", support: 2.7 },
  namesake: { says: "they are named alike", support: 3.5 },
  nameWords: { says: "the names share words", support: 1.4 },
  wholeName: { says: "its name is in the test's", support: 1.1 },
  sharedFolders: { says: "the paths share folders", support: 2.2 },
  samePlace: { says: "they lie in the same place", support: 0.8 },
  samePackage: { says: "they are in one package", support: 1.4 },
  onlyDeclares:     { says: "it only declares what other files define", support: -6 },
  harness: { says: "it serves tests", support: -8 },
  coversIt: { says: "it says that it covers this file" },
  hub: { says: "most tests use it" },
  testsIt: { says: "it tests this file" },

  // How kin are tied to the origin.
  kin: { says: "it shares this file's name", cost: 8 },
  namedAfterIt: { says: "one is named after the other", cost: -3 },
  usedHere: { says: "this file refers to it", cost: -2, isTelling: true },
  usesThis: { says: "it refers to this file", cost: -1, isTelling: true },
  sideBySide: { says: "the two lie side by side", cost: -1 },
  wrapped:          { says: "one only wraps the other", cost: -4 },
  interfacePair: { says: "one is the other's interface", cost: -2 },

  // What belongs with the cursor's line.
  atCursor: { says: "it belongs with the cursor's line" },
  namedAfter: { says: "the test is named after it", support: 8 },
  usesIt: { says: "the test calls it", support: 2.5, isTelling: true },
  checksIt: { says: "the test checks it", support: 1 },
  onOwner: { says: "the test calls it on its type", support: 1.5 },
  inSubject: { says: "the two files belong together", support: 2.5 },
  soleEntry: { says: "the source is used through this one function", support: 2.5 },
  routed: { says: "the test's request is routed to it", support: 7, isTelling: true },
  onlyMakes: { says: "it is a constructor", support: -2.5 },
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
  faint: { says: "little speaks for it", effect: "unsure" },
  onlyWords: { says: "only words are in common", effect: "unsure" },
  mayTestIt: { says: "it may test this file", effect: "unsure" },
  alsoUsesIt: { says: "it uses this file, among others", effect: "unsure" },
  onlyHub: { says: "the test uses it only as most tests do", effect: "unsure" },
  looseKin: { says: "it is only loosely tied to this file", effect: "unsure" },
  onlyImported:     { says: "only an import ties the two", effect: "unsure" },
  otherRole: { says: "this file has no closer partner", effect: "unsure" },
  neverUsed: { says: "the test never uses it", effect: "doubt" },
  disputed: { says: "the test's name and its text disagree", effect: "doubt" },
  unusual: { says: "few files like this have one", effect: "doubt" },
  unfinished: { says: "not all of the project could be read", effect: "doubt" },
  testsOther: { says: "it tests {}", effect: "doubt" },
  looseName: { says: "the names are only loosely alike", effect: "unsure" },
  invented: { says: "nothing shows that it should exist", effect: "doubt" },
  taken: { says: "it may be another file's", effect: "unsure" },
  onRequest: { says: "it is offered only on request", effect: "aside" },

  // Reasons not to list.
  owned: { says: "it fits {} better", effect: "veto" },
  tooLittle: { says: "too little speaks for it", effect: "veto" },
  farBehind: { says: "far more speaks for other files", effect: "veto" },
  anothersTest: { says: "it is the test of {}", effect: "veto" },
  testsNothing: { says: "it is not the test of any one file", effect: "veto" },
  holdsNoTest: { says: "{} holds no test", effect: "veto" },
  untiedKin: { says: "only a part of the name is in common", effect: "veto" },
  tooLarge: { says: "it is too large to read", effect: "veto" },
  itself: { says: "it is this file", effect: "veto" },
  excluded: { says: "it is excluded by {}", effect: "veto" },
  outsideFolder: { says: "it is outside the project file's folder", effect: "veto" },
  testOfTest: { says: "a test has no test", effect: "veto" },
  unhooked: { says: "the hook {} left it out", effect: "veto" },
} satisfies Record<string, Sign>;

export type SignName = keyof typeof TABLE;

export const SIGNS: Record<SignName, Sign> = TABLE;
