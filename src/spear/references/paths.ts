// Mentions that end a path or a dotted module name, in any kind of file.
import { listHas } from "../languages/index";
import { DOCUMENT_EXTENSIONS, INSTALLED_FOLDERS } from "../languages/layout";
import { nearestTo } from "../names/distance";
import { commonSuffixLength, unique } from "../util/lists";
import { ancestors, basename, dirname, isInside, join, resolve, segments, stemOf } from "../util/paths";
import { capture, captureAll, containsWord, matches, replace, withoutPrefix, WORD } from "../util/text";
import { isHiddenByPackage } from "./imports";
import type { Mention, Referrer, Verdict } from "./mentions";
import { spellingsOf, type Target } from "./target";

const POSSIBLE_REFERENCE: Verdict = { form: "other", isExact: false };

/** Folders of compiled output, whose paths stand for those of sources. */
const OUTPUT_FOLDERS = "dist build out lib esm cjs";

/** The folders before a name, with forward slashes. A scheme, a flag or a drive before them is left out. */
function foldersBefore({ qualifier }: Mention): string {
  const path = replace(replace(qualifier, "\\+", "/"), "^.*[:[]([^%]]*)$", "%1");
  return capture(path, "^.*/") ?? "";
}

/** The file that a path leads to: from the referrer's folder or, unless it starts with a dot, from the nearest above it. */
function resolvedFile(folders: string, names: string[], target: Target, { profile, project }: Referrer) {
  const path = withoutPrefix(folders, "/") ?? folders;
  const starts = path.startsWith("..") ? [profile.folder] : ancestors(profile.folder);
  for (const start of starts) {
    for (const name of names) {
      const file = resolve(start, path + name);
      if (file === target.path || project.catalog().has(file)) {
        return { file, isFromOwnFolder: start === profile.folder };
      }
    }
  }
  return undefined;
}

/** Whether no file of the same name fits the folders better than the target does, or as well and is nearer. */
function isBestNamesake(folders: string, { path }: Target, { profile, project }: Referrer): boolean {
  const namesakes = unique([path, ...project.catalog().named(basename(path))]);
  const fit = (file: string) => commonSuffixLength(segments(folders), segments(dirname(file)));
  const own = fit(path);
  if (namesakes.some((file) => fit(file) > own)) return false;
  return nearestTo(
    profile.folder,
    namesakes.filter((file) => fit(file) === own),
  ).includes(path);
}

/** A path that resolves is not exact if it may be an example in a document, or a name made up by a test. */
function isExactPath(folders: string, isFromOwnFolder: boolean, mention: Mention, target: Target, referrer: Referrer) {
  const { language, extension, kind, inTestFolder, folder } = referrer.profile;
  const hasFolder = matches(folders, "[^./]");
  const isTest = (kind === "test" || inTestFolder) && mention.region === "string";
  if (isTest && target.profile.language === language) return false;
  if (!hasFolder) {
    const isBuildFile =
      language.code === undefined && !DOCUMENT_EXTENSIONS.has(extension) && mention.qualifier === folders;
    return isFromOwnFolder && folders !== "/" && (folders !== "" || isBuildFile || mention.before.endsWith("]("));
  }
  if (folders.startsWith("./") && language.code !== undefined) return isFromOwnFolder;
  return !isTest || (isFromOwnFolder && folder !== "") || folders.includes("../") || target.profile.inTestFolder;
}

/** A path that ends in the file's name with an extension. */
function resolveAsFileName(mention: Mention, target: Target, referrer: Referrer): Verdict {
  const { name, qualifier, region, after } = mention;
  const folders = foldersBefore(mention);
  // In code, `cart.json` is a member of an object. `old.cart.js` and `cart.js.map` are other files.
  if ((region === "code" && folders === "") || matches(qualifier, "%w%.$") || matches(after, "^[./]%w")) {
    return undefined;
  }
  // A name with no extension, such as that of a script, is also a word.
  if (!name.includes(".") && folders === "" && !matches(name, "^%u")) return undefined;
  if (folders.startsWith("//")) {
    return folders.endsWith(`/${basename(target.profile.folder)}/`) && isBestNamesake(folders, target, referrer)
      ? POSSIBLE_REFERENCE
      : "elsewhere";
  }
  const reached = resolvedFile(folders, unique([name, basename(target.path)]), target, referrer);
  if (reached === undefined) {
    const isOutside = segments(folders).some((each) => INSTALLED_FOLDERS.includes(each));
    return !isOutside && isBestNamesake(folders, target, referrer) ? POSSIBLE_REFERENCE : "elsewhere";
  }
  if (reached.file !== target.path) return "elsewhere";
  // Other packages import a key of `exports`, so it must not change.
  const isKey = matches(after, '^"%s*:') && referrer.profile.extension === "json";
  if (isKey || !isExactPath(folders, reached.isFromOwnFolder, mention, target, referrer)) return POSSIBLE_REFERENCE;
  const index = target.spellings.indexOf(name);
  const isQuoted = matches(after, "^[\"'`]");
  const wouldResolve = (fresh: string, path: string) =>
    spellingsOf(referrer.project.profiler.identify(path))[index] === fresh &&
    !matches(fresh, isQuoted ? "[\"'`\\$]" : `[^${WORD}.+@%-]`);
  return { form: "path", isExact: true, wouldResolve };
}

/** A path without the extension, as in `"main": "./lib/cart"`. */
function resolveAsPathToStem(folders: string, mention: Mention, target: Target, referrer: Referrer): Verdict {
  const isKey = matches(mention.after, '^"%s*:') && referrer.profile.extension === "json";
  if (mention.region === "code" || isKey || matches(mention.after, "^%.%w") || folders.startsWith("//")) {
    return undefined;
  }
  if (mention.after.startsWith("/")) return undefined;
  if (resolvedFile(folders, [basename(target.path)], target, referrer)?.file === target.path && folders !== "/") {
    // Go imports a folder, which may have the name of a file beside it.
    return target.profile.language.imports?.by === "folder" ? undefined : POSSIBLE_REFERENCE;
  }
  if (target.profile.language.imports?.by === "folder" || !isBestNamesake(folders, target, referrer)) return undefined;
  // In a list of packages, `@scope/` is no alias.
  const aliasStart = referrer.profile.language === target.profile.language ? "^[.@~#$]" : "^[.~#$]";
  const written = segments(folders).filter((each) => !matches(each, aliasStart) && !listHas(OUTPUT_FOLDERS, each));
  const isSuffix = commonSuffixLength(written, segments(target.profile.folder)) === written.length;
  return isSuffix && (written.length > 0 || matches(folders, "^[./]*[^./]")) ? POSSIBLE_REFERENCE : undefined;
}

/** `shop.cart` in settings and documents, `"cart:main"`, and `python -m cart`. */
function resolveAsDottedName(mention: Mention, target: Target, referrer: Referrer): Verdict {
  const { qualifier, before, after, region } = mention;
  const { parsed, profile, project } = referrer;
  const { language, folder } = target.profile;
  if (language.imports?.separator !== "." || language.imports.by !== undefined) return undefined;
  const member = capture(after, "^[.:]([%a_][%w_]*)");
  const written = captureAll(capture(qualifier, "[%w_.%-]*$") ?? "", "[^.]+");
  if (written.length === 0) {
    const isTopLevel = project.resolver().isImportRoot(folder, basename(target.path));
    const isNamed =
      member !== undefined &&
      region !== "code" &&
      region !== "comment" &&
      target.parsed?.defined().has(member) !== false;
    const isRun =
      region !== "code" && (before.endsWith("-m ") || (before.endsWith("from ") && after.startsWith(" import")));
    return isTopLevel && !matches(qualifier, "[./]$") && (isNamed || isRun) ? POSSIBLE_REFERENCE : undefined;
  }
  if (!qualifier.endsWith(".") || commonSuffixLength(written, segments(folder)) < written.length) return undefined;
  if (region !== "code") return POSSIBLE_REFERENCE;
  // `order.cart` is an attribute, unless the file imports the package `order`.
  const isImported = parsed
    .imports()
    .some(({ statement }) => containsWord(replace(statement, ".*import", ""), written[0] ?? ""));
  return profile.language === language && isImported && !isHiddenByPackage(target, referrer)
    ? POSSIBLE_REFERENCE
    : undefined;
}

/** A package's entry point or manifest may list a module by its bare name, as `__all__` does. */
function isListedByPackage({ before, after }: Mention, target: Target, referrer: Referrer): boolean {
  const { path, folder, base, language } = referrer.profile;
  const isString = matches(before, "[\"']$") && matches(after, "^[\"']");
  if (!isString || target.profile.language.imports?.separator === undefined) return false;
  if (base === language.entryPoint) return folder === target.profile.folder && !isHiddenByPackage(target, referrer);
  // Cargo names a test or a program after its file.
  const isNamed = matches(before, "^name%s*=")
    ? target.profile.folder !== join(folder, "src")
    : folder === target.profile.folder;
  return listHas(target.profile.language.manifests, basename(path)) && isInside(folder, target.path) && isNamed;
}

export function resolveAsPath(mention: Mention, target: Target, referrer: Referrer): Verdict {
  const { name } = mention;
  const isFullName =
    name === basename(target.path) ||
    name.startsWith(`${replace(stemOf(target.path), "^_", "")}.`) ||
    name.startsWith(`${stemOf(target.path)}.`) ||
    name === target.spellings[1];
  if (isFullName) return resolveAsFileName(mention, target, referrer);
  const folders = foldersBefore(mention);
  if (folders !== "" && matches(mention.qualifier, "[/\\]$")) {
    return resolveAsPathToStem(folders, mention, target, referrer);
  }
  return (
    resolveAsDottedName(mention, target, referrer) ??
    (isListedByPackage(mention, target, referrer) ? POSSIBLE_REFERENCE : undefined)
  );
}
