// Uses of the class or module that is named after a file, as in Java, PHP, Rails and Rust. Such a name is looked up as
// the language would: by its qualifier, else by the file's imports, else by the scope that the file shares with the target.
import { modulePath } from "../code/imports";
import { languageOf, listHas } from "../languages/index";
import type { Import } from "../languages/language";
import { nearestTo } from "../names/distance";
import { keyOf } from "../names/keys";
import { toKey } from "../util/cases";
import { commonSuffixLength, filterMap } from "../util/lists";
import { basename, segments, stemOf } from "../util/paths";
import { capture, captureAll, escapePattern, matches, replace } from "../util/text";
import { statementAt, verdictOnImport } from "./imports";
import { mentionsOfType, referenceAt, type Mention, type Reference, type Referrer, type Verdict } from "./mentions";
import { namespaceIn, type Target } from "./target";

const USE: Verdict = { form: "name", isExact: false };

/** The names that qualify a mention: `shop` and `billing` for `shop.billing.Invoice`. */
function qualifiersOf({ qualifier }: Mention, separator: string): string[] {
  const path = capture(qualifier, `[%w_${escapePattern(separator)}]*$`) ?? "";
  return path.endsWith(separator) ? captureAll(path, "[%w_]+") : [];
}

function namesakesOf({ path, profile }: Target, { project }: Referrer): string[] {
  const isModule = (other: string) =>
    other !== path && languageOf(other) === profile.language && basename(modulePath(other)) === stemOf(path);
  return project
    .catalog()
    .keyedNear(keyOf(stemOf(path)), profile.folder)
    .filter((other) => isModule(other));
}

/** Resolves a path such as `crate::shop::cart` as the same path in an import would be. */
function byAnchoredPath(written: string[], mention: Mention, target: Target, referrer: Referrer): Verdict {
  const { profile, parsed, project } = referrer;
  const name = [...written, mention.name, "Item"].join("::");
  const indent = parsed.isInInlineTest(mention.line) ? " " : "";
  const imported: Import = { line: 0, name, members: [], statement: `${indent}use ${name};` };
  const means = (path: string) => project.resolver().refersTo(imported, profile.path, path) !== undefined;
  if (means(target.path)) return USE;
  return namesakesOf(target, referrer).some((path) => means(path)) ? "elsewhere" : undefined;
}

function byQualifier(written: string[], mention: Mention, target: Target, referrer: Referrer): Verdict {
  const { anchors } = target.profile.language.imports ?? {};
  // `Hir::literal()` and `Hir::literal` name a type's function, and no module.
  if (
    anchors !== undefined &&
    (matches(written[written.length - 1] ?? "", "^%u") ||
      matches(mention.after, "^[(!]") ||
      mention.after.startsWith("::<"))
  ) {
    return "elsewhere";
  }
  const resolved = anchors === undefined ? undefined : byAnchoredPath(written, mention, target, referrer);
  if (resolved !== undefined) return resolved;
  const names = written.filter((each) => !listHas(anchors, each)).map((each) => toKey(each));
  const shared = commonSuffixLength(
    names,
    (target.namespace ?? segments(target.profile.folder)).map((each) => toKey(each)),
  );
  // A namespace may start with a vendor's name, which no folder has.
  const mayHaveVendor = target.namespace === undefined && anchors === undefined && shared > 0;
  return shared >= names.length - (mayHaveVendor ? 1 : 0) ? USE : "elsewhere";
}

/** Outside code, a name counts only where it cannot be a word of prose. */
function looksLikeCode({ name, before, after, region, stringStart }: Mention): boolean {
  if (region === "code" || matches(name, "^%u.*%l%u") || after.startsWith("::")) return true;
  if (!matches(name, "^%u")) return false;
  if (before.endsWith("new ") || matches(after, "^[(<]") || matches(after, "^ \\?%$") || matches(after, "^[#.]%l")) {
    return region !== "text";
  }
  if (region === "string") return stringStart === "" && matches(after, "^[\"']") && matches(before, "[cC]lass");
  return (
    region === "comment" &&
    (matches(before, "@%a+[%s{]+%S*$") || matches(before, "[`[<|]$") || before.endsWith('cref="'))
  );
}

/** Whether another file of that name is likelier to be meant by an unqualified use. */
function meansNamesake(namesakes: string[], target: Target, { profile, parsed, project }: Referrer): boolean {
  const own = namespaceIn(parsed)?.join();
  if (own === undefined || profile.language.platform !== target.profile.language.platform) {
    return !nearestTo(profile.folder, [target.path, ...namesakes]).includes(target.path);
  }
  if (own === target.namespace?.join()) return false;
  const importsNamespace =
    parsed.text.includes(`${(target.namespace ?? []).join(".")}.*`) ||
    parsed.text.includes(`using ${(target.namespace ?? []).join(".")};`);
  return !importsNamespace || namesakes.some((path) => namespaceIn(project.read(path).parsed)?.join() === own);
}

function inImport(mention: Mention, target: Target, referrer: Referrer): Verdict {
  const importWith = statementAt(mention, referrer, true);
  if (importWith === undefined || mention.region === "string") return undefined;
  const verdict = verdictOnImport(importWith, mention, target, referrer);
  if (typeof verdict === "object") {
    return { ...verdict, form: "name", isExact: verdict.isExact && mention.region === "code" };
  }
  // An item of a list has its qualifier before the list.
  const imported = importWith(mention.name);
  const isItem = mention.qualifier === "" && imported?.name !== mention.name;
  if (!isItem) return imported?.statement.includes("mod ") === true ? "elsewhere" : undefined;
  // Lists can nest, as in `use crate::{a::{b}, c::{d}}`, so the qualifier continues through each one that is still open.
  const openLists = captureAll(replace(imported?.statement ?? "", "%b{}", ""), "([%w_:]+){").slice(1);
  return byQualifier(captureAll([imported?.name ?? "", ...openLists].join(" "), "[%w_]+"), mention, target, referrer);
}

export function usesOfType(name: string, target: Target, referrer: Referrer): Reference[] {
  const { profile, parsed } = referrer;
  const { language } = target.profile;
  const separator = language.imports?.anchors === undefined ? (language.namespace?.separator ?? ".") : "::";
  const isOwnPlatform = profile.language.platform === language.platform || profile.kind === "template";
  const mentions = mentionsOfType(name, parsed).filter(({ qualifier }) => !matches(qualifier, "/$"));
  const isModule = !matches(name, "^%u");

  // The imports come first, since they decide what the unqualified name means in this file.
  const bindings = new LuaSet<"target" | "other">();
  const verdicts = mentions.map((mention): Verdict | false => {
    const written = qualifiersOf(mention, separator);
    const isImport =
      isOwnPlatform && statementAt(mention, referrer, true) !== undefined && !matches(mention.before, "%sas%s+$");
    const verdict =
      (isImport ? inImport(mention, target, referrer) : undefined) ??
      (written.length > 0 ? byQualifier(written, mention, target, referrer) : undefined);
    const continues = mention.after.startsWith(separator) && !matches(mention.after, "^::{%s*self");
    const binds = isImport && mention.region === "code" && !continues && !matches(mention.after, "^%s+as%s");
    if (binds && verdict !== undefined) bindings.add(verdict === "elsewhere" ? "other" : "target");
    if (matches(mention.before, "%sas%s+$") && mention.region === "code" && isModule) bindings.add("other");
    return verdict ?? false;
  });

  const namesakes = verdicts.includes(false) ? namesakesOf(target, referrer) : [];
  const isOwnFile = profile.path === target.path;
  const meansTarget = () => {
    if (bindings.has("target")) return true;
    if (bindings.has("other")) return false;
    if (language.imports?.anchors !== undefined) {
      return (
        parsed.text.includes("::*") &&
        !parsed.text.includes(`mod ${name} {`) &&
        !isOwnFile &&
        (namesakes.length === 0 || !meansNamesake(namesakes, target, referrer))
      );
    }
    if (isOwnFile) return true;
    const declaresOne =
      isOwnPlatform &&
      language.namespace?.declaration !== undefined &&
      parsed
        .outline()
        .named(name)
        .some(({ sort }) => sort === "type");
    return !declaresOne && (namesakes.length === 0 || !meansNamesake(namesakes, target, referrer));
  };
  const isVisible = verdicts.includes(false) && meansTarget();
  const isUse = (mention: Mention) => {
    if (!isOwnPlatform) return looksLikeCode({ ...mention, region: "text" }) && !isModule;
    if (!isModule) {
      return looksLikeCode(
        mention.region === "text" && profile.kind === "template" && matches(mention.after, "^%.%l")
          ? { ...mention, region: "code" }
          : mention,
      );
    }
    // A module's name is also a common name for a variable.
    const isQualifying = matches(mention.after, "^::?[%w_{*]") && !matches(mention.before, "[.:]$");
    return isQualifying || (isOwnFile && mention === mentions[0]);
  };
  return filterMap(
    mentions.map((mention, index) => ({ mention, known: verdicts[index] ?? false })),
    ({ mention, known }) => {
      const verdict = known === false ? (isVisible && isUse(mention) ? USE : undefined) : known;
      const reference = referenceAt(mention, verdict, target, referrer);
      if (
        reference !== undefined &&
        known === false &&
        !isOwnFile &&
        !bindings.has("target") &&
        language.namespace?.declaration === undefined &&
        !isModule
      ) {
        reference.alternatives = namesakes;
      }
      return reference;
    },
  );
}
