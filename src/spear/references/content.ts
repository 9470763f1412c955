// A file's whole text, whatever its size, with what is needed to edit it later.
import { isModified, textIn } from "../host/buffers";
import { entryAt, fromNativePath, readFile, realPath, stat } from "../host/fs";
import { uv } from "../host/system";
import { isBinary, toUtf8 } from "../parsers/encoding";
import type { Project } from "../project/project";
import { isFailure } from "../util/failure";
import { dirname, isInside, resolve } from "../util/paths";

export interface Content {
  /** In UTF-8, with its own line endings. It is empty for a binary file, and for a link to another file of the project. */
  text: string;
  /** The file as it is on disk. It is missing if the text is that of a buffer with unsaved changes. */
  bytes?: string;
  /** For a symbolic link, the path that it points to. */
  linksTo?: string;
  /** Why it could not be read. */
  problem?: string;
}

const MAX_MEBIBYTES = 256;
/** Of a file that is larger than this, the start is read first to see whether it is binary. */
const SAMPLE_BYTES = 65536;

export function contentOf(file: string, project: Project): Content {
  const entry = entryAt(file);
  const link = entry?.type === "link" ? uv.fs_readlink(file)[0] : undefined;
  const linksTo = link === undefined ? undefined : resolve(dirname(file), fromNativePath(link));
  const buffer = project.reader().buffers.get(file);
  if (buffer !== undefined && isModified(buffer)) return { text: textIn(buffer), linksTo };
  const found = link === undefined ? entry : stat(file);
  const isReadElsewhere = link !== undefined && isInside(realPath(project.root), realPath(file));
  if (found?.type !== "file" || isReadElsewhere) return { text: "", linksTo };
  const sample = readFile(file, MAX_MEBIBYTES, { ...found, size: Math.min(found.size, SAMPLE_BYTES) });
  if (!isFailure(sample) && isBinary(sample)) return { text: "", linksTo };
  const bytes = found.size > SAMPLE_BYTES ? readFile(file, MAX_MEBIBYTES, found) : sample;
  return isFailure(bytes) ? { text: "", linksTo, problem: bytes.failure } : { text: toUtf8(bytes), bytes, linksTo };
}
