// `:Spear pin` and `:Spear pair`, by which the user says which file belongs with this one.
import { MAX_MEBIBYTES, parseProjectFile } from "../config/project-file";
import { existsOrIsUnsaved, forget, setPartner } from "../finders/remembered";
import { currentFile, existingBuffer, isModified, loadedBuffer } from "../host/buffers";
import { absolute, entryAt, isFile, readFile, realPath, replaceFile } from "../host/fs";
import { inform } from "../host/messages";
import { reloadIfChanged } from "../host/moving-buffers";
import { originOf } from "../lookup/index";
import { decodeText, UTF8_MARK } from "../parsers/encoding";
import { jsonString, withListItem } from "../parsers/json-edits";
import { fail, failure, isFailure, type Failure } from "../util/failure";
import { asList } from "../util/lists";
import { basename, below, isInside } from "../util/paths";

function partnerNamed(given: string, isThere: (file: string) => boolean): string {
  const partner = absolute(given);
  if (!isThere(partner)) fail(`there is no file ${given}`);
  return partner === currentFile() ? fail("a file cannot be its own partner") : partner;
}

export function pin(given: string): void {
  const partner = partnerNamed(given, existsOrIsUnsaved);
  setPartner(0, partner);
  inform(`:Other now goes from ${basename(currentFile())} to ${basename(partner)}`);
}

/** The project file's bytes with one more pair. A file that has any error is not changed. */
function withPair(bytes: string, pair: string[]): string | Failure {
  const problems: string[] = [];
  const { pairs } = parseProjectFile(".spear.json", bytes, problems);
  if (problems[0] !== undefined) return failure(problems[0]);
  if (pairs.some((known) => pair.every((path) => known.includes(path)))) return bytes;
  const mark = bytes.startsWith(UTF8_MARK) ? UTF8_MARK : "";
  const text = bytes.slice(mark.length);
  if (decodeText(bytes) !== text) return failure("it is not in UTF-8");
  const changed = withListItem(text, "pairs", `[${pair.map((path) => jsonString(path)).join(", ")}]`);
  if (isFailure(changed)) return changed;
  const caused: string[] = [];
  parseProjectFile(".spear.json", changed, caused);
  return caused[0] === undefined ? mark + changed : failure(caused[0]);
}

export function pair(given: string): void {
  const { file, project } = originOf(currentFile());
  const files = [file, partnerNamed(given, isFile)];
  const paths = files.map((each) => below(project.root, each) ?? fail(`${basename(each)} is outside this project`));
  const projectFile = project.absolute(".spear.json");
  const refuse = (cause: string) => fail(`no pair saved: .spear.json: ${cause}`);
  const buffer = loadedBuffer(projectFile);
  if (buffer !== undefined && isModified(buffer)) refuse("it has unsaved changes; write it first");
  if (!isInside(realPath(project.root), realPath(projectFile))) refuse("it is a link out of the project");

  const bytes = entryAt(projectFile) === undefined ? "" : readFile(projectFile, MAX_MEBIBYTES);
  const changed = isFailure(bytes) ? bytes : withPair(bytes, paths);
  const problem = isFailure(changed) ? changed : changed === bytes ? undefined : replaceFile(projectFile, changed);
  if (problem !== undefined) refuse(problem.failure);
  if (buffer !== undefined) reloadIfChanged(buffer);
  // Clear the two buffers' remembered files, which would override the new pair.
  for (const each of files.flatMap((path) => asList(existingBuffer(path)))) forget(each);
  inform(`.spear.json now pairs ${basename(file)} with ${basename(files[1] ?? "")}`);
}
