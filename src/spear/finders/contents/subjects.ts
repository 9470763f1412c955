// From a test to the sources that its text points to.
import { setOf } from "../../base/lists";
import { matches } from "../../base/text";
import type { Profile } from "../../inference/profile";
import { isHelper } from "../../inference/standing";
import { DATA_EXTENSIONS } from "../../naming/layout";
import type { Project } from "../../project/project";
import { currentText } from "../../project/texts";
import { bears, total } from "../../ranking/candidate";
import type { SignName } from "../../ranking/signs";
import type { ReadFile } from "../../reading/reading";
import { rosterFor } from "../../reading/roster";
import type { Finder } from "../finder";
import { weighSubjects, type Subject } from "./weighing";

/** Where a file lies says which of several is meant, but not that any is. */
const OF_PLACE: SignName[] = ["sharedFolders", "samePackage", "handler"];
/** The support, apart from that, which is worth a row, and a jump. */
const [WORTH_LISTING, WORTH_JUMPING] = [1, 3.5];
const [MOST_LISTED, FARTHEST_BEHIND] = [5, 6];

function supportBy({ evidence }: Subject, counts: (sign: SignName) => boolean): number {
  return (
    total(
      evidence.filter(({ sign }) => counts(sign)),
      "support",
    ) ?? 0
  );
}

function substanceOf(subject: Subject): number {
  return supportBy(subject, (sign) => !OF_PLACE.includes(sign));
}

/** Words alone may be chance. These show that the test's code, or its whole name, means the file. */
const TIES = setOf<SignName>([
  "declared",
  "importsIt",
  "callsIt",
  "rareWords",
  "rareStrings",
  "namesake",
  "requestedName",
  "requestedAction",
]);

function doubtOf(best: Subject): SignName | undefined {
  if (substanceOf(best) < WORTH_JUMPING) return "faint";
  return supportBy(best, (sign) => TIES.has(sign)) < WORTH_LISTING ? "onlyWords" : undefined;
}

/** The best few. All are in doubt unless enough speaks for the first. */
export function subjectsOf(test: Profile, project: Project, mayBeFar: boolean): Subject[] {
  const worthListing = (isFar: boolean) =>
    weighSubjects(test, project, isFar).filter((each) => substanceOf(each) >= WORTH_LISTING);
  const isTraced = (best: Subject | undefined) =>
    best !== undefined && doubtOf(best) !== "faint" && (bears(best, "callsIt") || bears(best, "handler"));
  const near = worthListing(false);
  const subjects = mayBeFar && !isTraced(near[0]) ? worthListing(true) : near;
  const [best] = subjects;
  if (best === undefined) return [];
  const listed = subjects.slice(0, MOST_LISTED).filter(({ support }) => support > best.support - FARTHEST_BEHIND);
  const sign = doubtOf(best);
  if (sign !== undefined) for (const { evidence } of listed) evidence.push({ sign });
  return listed;
}

/** A file that only its folder marks, and that holds no test, is a helper. */
export function holdsTests({ profile, reading }: ReadFile): boolean {
  if (reading.isBlank() || isHelper(profile)) return false;
  const { functions, signatures } = reading.syntax;
  const isMarked = profile.mark !== undefined && !profile.hasRareMark;
  return (
    isMarked || (functions === undefined && !signatures) || reading.definitions().some(({ isTest }) => isTest === true)
  );
}

export const findSubjects: Finder = ({ file, project }) => {
  const profile = project.profileOf(file);
  if (!matches(currentText(file), "%S") || isHelper(profile) || DATA_EXTENSIONS.has(profile.extension)) return [];
  // Arranging the project is no part of the time that reading has.
  rosterFor(profile, project.survey());
  if (!holdsTests({ profile, reading: project.reader().need(file) })) return [];
  return subjectsOf(profile, project, true).map(({ profile: { path }, evidence }) => ({
    filename: project.absolute(path),
    exists: true,
    context: "source",
    evidence,
  }));
};
