// What a language's built-in template is told about the project.
import { isFile, textOf } from "../host/fs";
import { languageOf } from "../languages/index";
import type { TemplateContext } from "../languages/language";
import type { Origin } from "../project/project";
import { firstResult } from "../util/lists";
import { dirname, join } from "../util/paths";
import { variablesFor } from "./variables";

const MAX_SAMPLED = 20;

/** The nearest files in the same language that satisfy `fits`, up to `most`. */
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
  const { affix: mark, kind, language } = project.profileOf(newFile);
  const hasSameAffix = (path: string) => {
    const other = project.profiler.of(path);
    return (
      other.kind === kind &&
      other.language === language &&
      other.affix?.before === mark?.before &&
      other.affix?.after === mark?.after
    );
  };
  return {
    source: project.relative(file),
    sourceText: project.parse(file).text,
    newFile: project.relative(newFile),
    variables: variablesFor(newFile, origin),
    above: (...names) => above(...names).map((path) => project.relative(path)),
    manifests: (...names) => above(...names).map((path) => textOf(path)),
    nearestTest: () => firstResult(sampleNear(newFile, origin, 1, hasSameAffix), textOf) ?? "",
    filesBeside: () =>
      project.disk
        .visibleFiles(dirname(newFile))
        .filter((path) => hasSameAffix(project.relative(path)))
        .map((path) => textOf(path)),
    nearbyImports: () =>
      sampleNear(file, origin, MAX_SAMPLED, () => true)
        .flatMap((path) => project.parse(path).imports())
        .map(({ name }) => name),
  };
}
