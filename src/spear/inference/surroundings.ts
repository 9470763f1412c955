// What the folders of a path say of the files in them.
import { ASIDE_FOLDERS, END_TO_END_FOLDERS, PRODUCT } from "../naming/layout";
import { segments } from "../naming/paths";
import type { Conventions, FolderName } from "./conventions";

export interface Surroundings {
  /** The folders that have a subject. */
  place: FolderName[];
  /** The subjects above the first folder with a role: `core` of `core/src/main`. */
  module: string;
  /** The nearest folder that is neither `src` nor only for tests. */
  innermost: string;
  /** The subject of the file's own folder, if that lies below a test folder. */
  testedFolder?: string;
  /** Below some folder that has a role. */
  isSorted: boolean;
  inTestFolder: boolean;
  /** Among tests that drive the whole product. */
  isEndToEnd: boolean;
  /** Below `include`. */
  isPublic: boolean;
  /** Among the fixtures or helpers of tests. */
  isSupport: boolean;
  /** Among examples or documentation. */
  isAside: boolean;
  /** Under `src/main`, where nothing is a test. */
  isProduct: boolean;
}

export function surroundingsOf(folder: string, conventions: Conventions): Surroundings {
  const found: Surroundings = {
    place: [],
    module: "",
    innermost: "",
    isSorted: false,
    inTestFolder: false,
    isEndToEnd: false,
    isPublic: false,
    isSupport: false,
    isAside: false,
    isProduct: false,
  };
  let [previous, isTestPackage] = ["", false];
  for (const segment of segments(folder)) {
    const name = conventions.folderName(segment);
    if (name.role !== undefined && !found.isSorted) found.module = found.place.map(({ key }) => key).join("/");
    found.isSorted ||= name.role !== undefined;
    found.isPublic ||= name.role === "header";
    if (name.key !== "") found.place.push(name);
    if (name.key !== "") found.innermost = name.key;
    else if (name.role !== "test" && segment !== "src") found.innermost = segment;
    // The `src` of a package called `runtime-test` holds that package's code.
    if (segment === "src" && isTestPackage) found.inTestFolder = false;
    isTestPackage = name.role === "test" && name.key !== "" && !found.inTestFolder;
    found.testedFolder = found.inTestFolder && name.key !== "" ? name.key : undefined;
    found.isProduct ||= previous === PRODUCT.outer && segment === PRODUCT.inner;
    found.inTestFolder = !found.isProduct && (found.inTestFolder || name.role === "test");
    found.isEndToEnd ||= found.inTestFolder && END_TO_END_FOLDERS.has(segment.toLowerCase());
    found.isSupport ||= (name.isSupport && found.inTestFolder) || segment === "testdata" || segment === "__mocks__";
    // Below `src/main/java`, `com/example` is a namespace.
    found.isAside ||= !found.isSorted && ASIDE_FOLDERS.has(name.key);
    previous = segment;
  }
  return found;
}
