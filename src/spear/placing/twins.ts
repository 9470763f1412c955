// Outside packages, a runner loads tests by their bare names, and stops at two `test_util.py`.

import type { Profile } from "../inference/profile";
import type { Survey } from "../inference/relatives";
import { snake } from "../naming/cases";
import { basename, dirname, join } from "../naming/paths";

/** The path, with the source's folder in its name if another test has that name already. */
export function withoutTwin(path: string, origin: Profile, { catalog, profiler }: Survey): string {
  const { language, extension, mark, base } = profiler.of(path);
  if (language.needsEntryPoint !== true || mark === undefined) return path;
  const isPackage = (folder: string): boolean =>
    catalog.hasFolder(folder)
      ? catalog.has(join(folder, `${language.entryPoint ?? ""}.${extension}`))
      : isPackage(dirname(folder));
  const twins = catalog
    .named(basename(path))
    .filter(
      (each) =>
        each !== path &&
        !isPackage(dirname(each)) &&
        catalog.packageOf(dirname(each)) === catalog.packageOf(origin.folder),
    );
  // Two that are there already show a runner that does not mind.
  if (twins.length !== 1 || isPackage(dirname(path)) || origin.folder === "") return path;
  return join(dirname(path), `${mark.before}${snake(basename(origin.folder))}_${base}${mark.after}.${extension}`);
}
