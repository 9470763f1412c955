// The text of a new file that the user has no template for: a neighbour's beginning, or else what its language brings.
import { isFile, textOf } from "../host/fs";
import { languageOf } from "../languages/index";
import type { TemplateContext } from "../languages/language";
import { placeCursor, type Filled } from "../parsers/template";
import type { Origin } from "../project/project";
import { firstResult } from "../util/lists";
import { dirname, join } from "../util/paths";
import { imitatedTest } from "./imitation";
import { variablesFor } from "./variables";

const MOST_SAMPLED = 20;

/** A few of the files nearest to one that pass a test. */
function sampleNear(file: string, { project }: Origin, most: number, fits: (path: string) => boolean): string[] {
  const catalog = project.catalog();
  const found: string[] = [];
  catalog.walkOutward(project.relative(dirname(file)), (folder) => {
    for (const path of catalog.filesIn(folder)) {
      if (found.length < most && languageOf(path) === languageOf(file) && fits(path)) {
        found.push(project.absolute(path));
      }
    }
    return found.length < most;
  });
  return found;
}

export function contextFor(newFile: string, origin: Origin): TemplateContext {
  const { file, project } = origin;
  const above = (...names: string[]) =>
    project
      .levels()
      .flatMap((folder) => names.map((name) => join(folder, name)))
      .filter((path) => isFile(path));
  const { mark, kind, language } = project.profileOf(newFile);
  const isMarkedAlike = (path: string) => {
    const other = project.profiler.of(path);
    return (
      other.kind === kind &&
      other.language === language &&
      other.mark?.before === mark?.before &&
      other.mark?.after === mark?.after
    );
  };
  return {
    source: project.relative(file),
    sourceText: project.parse(file).text,
    newFile: project.relative(newFile),
    variables: variablesFor(newFile, origin),
    above: (...names) => above(...names).map((path) => project.relative(path)),
    manifests: (...names) => above(...names).map((path) => textOf(path)),
    nearestTest: () => firstResult(sampleNear(newFile, origin, 1, isMarkedAlike), textOf) ?? "",
    filesBeside: () =>
      project.disk
        .visibleFiles(dirname(newFile))
        .filter((path) => isMarkedAlike(project.relative(path)))
        .map((path) => textOf(path)),
    nearbyImports: () =>
      sampleNear(file, origin, MOST_SAMPLED, () => true)
        .flatMap((path) => project.parse(path).imports())
        .map(({ name }) => name),
  };
}

export function builtInTemplate(newFile: string, origin: Origin): (() => Filled) | undefined {
  const { project } = origin;
  const made = project.profileOf(newFile);
  const source = project.profileOf(origin.file);
  const write = made.language.templates?.[made.kind];
  const isOn = firstResult(project.files, (each) => each.builtinTemplates) ?? project.config.builtinTemplates;
  // A test is written around its source.
  const fits =
    source.language.platform === made.language.platform && (made.kind !== "test" || source.kind === "source");
  if (!isOn || !fits) return undefined;
  const imitated =
    made.kind === "test" && project.config.conventions.contents !== false ? imitatedTest(newFile, origin) : undefined;
  if (imitated !== undefined) return () => placeCursor(imitated.join("\n"));
  return write && (() => placeCursor(write(contextFor(newFile, origin)).join("\n")));
}
