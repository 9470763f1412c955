// The pairs of files, near a given file, from which the place of a new one is learnt.
import { Cache, oncePer } from "../base/cache";
import { sorted } from "../base/lists";
import type { Catalog } from "../inference/catalog";
import type { Profile } from "../inference/profile";
import { leadersOf, relatives, type Relative, type Survey } from "../inference/relatives";
import { fileType, UNKNOWN_LANGUAGE } from "../languages/index";
import type { Kind } from "../naming/kinds";
import { dirname, extensionOf } from "../naming/paths";

export interface Example {
  from: Profile;
  to: Profile;
}

/** These pairs say nothing of how one file's test is named. */
const BY_FOLDER: Relative["by"][] = ["splitTests", "folderTests"];

const ENOUGH = 36;
const ENOUGH_IN_ONE_FOLDER = 8;
const MOST_TRIED = 240;
const MOST_TRIED_IN_ONE_FOLDER = 60;
const MOST_FOLDERS = 2000;

/** Visits folders outward from one, nearest first, for as long as `visit` returns true. */
export function walkOutward(start: string, catalog: Catalog, visit: (folder: string) => boolean): void {
  const queue = [start];
  const seen = new LuaSet<string>();
  seen.add(start);
  for (const folder of queue) {
    if (!visit(folder)) return;
    for (const next of [dirname(folder), ...sorted(catalog.foldersIn(folder)).slice(0, MOST_FOLDERS - queue.length)]) {
      if (!seen.has(next)) queue.push(next);
      seen.add(next);
    }
  }
}

/** A folder's files, from those named most like the origin outward. */
function around(origin: Profile, files: readonly string[]): string[] {
  const all = sorted(files);
  const after = all.findIndex((path) => path >= origin.path);
  const middle = after < 0 ? all.length : after;
  const ordered: string[] = [];
  for (const offset of $range(0, Math.min(all.length, MOST_TRIED_IN_ONE_FOLDER))) {
    const [later, earlier] = [all[middle + offset], all[middle - 1 - offset]];
    if (later !== undefined) ordered.push(later);
    if (earlier !== undefined) ordered.push(earlier);
  }
  return ordered;
}

/** Of a language that is not known, only the extension can tell. */
function isOfLanguage(path: string, { language, extension }: Profile): boolean {
  const theirs = extensionOf(path);
  return language === UNKNOWN_LANGUAGE
    ? theirs === extension
    : fileType(theirs).language.platform === language.platform;
}

const knownPartners = oncePer<Catalog, Cache<string, Profile[]>>(() => new Cache(MOST_TRIED));

/** A file's sure relatives. They are kept while the catalog stays as it is, since neighbours ask for the same ones. */
function partnersOf(file: Profile, kind: Kind, survey: Survey): Profile[] {
  const [known, key] = [knownPartners(survey.catalog), `${survey.catalog.size} ${kind} ${file.path}`];
  const kept = known.get(key);
  if (kept !== undefined) return kept;
  // A README among the tests is no test of another README.
  const isChance = ({ profile }: Relative) =>
    file.language === UNKNOWN_LANGUAGE &&
    (file.mark ?? profile.mark) === undefined &&
    (kind === "test" || file.kind === "test");
  const sure = leadersOf(survey.isPresent(file.path) ? relatives(file, kind, survey) : []).filter(
    (each) => !BY_FOLDER.includes(each.by) && each.profile.kind === kind && !isChance(each),
  );
  // A tie teaches nothing.
  return known.set(
    key,
    (sure.length > 1 ? [] : sure).map(({ profile }) => profile),
  );
}

/** Finds files of the kind `seen` near the origin, and pairs each with its one sure relative of the kind `sought`. */
function pairsNear(origin: Profile, seen: Kind, sought: Kind, survey: Survey): Example[] {
  const pairs: Example[] = [];
  const isAstray = ({ isAside }: Profile) => isAside && !origin.isAside;
  let tried = 0;
  walkOutward(origin.folder, survey.catalog, (folder) => {
    const limit = { pairs: pairs.length + ENOUGH_IN_ONE_FOLDER, tried: tried + MOST_TRIED_IN_ONE_FOLDER };
    for (const path of around(origin, survey.catalog.filesIn(folder))) {
      if (pairs.length >= limit.pairs || tried >= limit.tried) break;
      const from = isOfLanguage(path, origin) ? survey.profiler.of(path) : undefined;
      if (from?.kind !== seen || from.path === origin.path || isAstray(from)) continue;
      tried++;
      for (const to of partnersOf(from, sought, survey)) if (!isAstray(to)) pairs.push({ from, to });
    }
    return pairs.length < ENOUGH && tried < MOST_TRIED;
  });
  return pairs;
}

export function examples(origin: Profile, kind: Kind, survey: Survey): Example[] {
  const near = pairsNear(origin, origin.kind, kind, survey);
  if (near.length > 0) return near;
  // Where few files have one, it is quicker to start from the files of the kind that is wanted.
  return pairsNear(origin, kind, origin.kind, survey).map(({ from, to }) => ({ from: to, to: from }));
}
