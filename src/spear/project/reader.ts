// Files' text as the user sees it, saved or not.
import { ParsedText } from "../code/parsed-text";
import { buffersInUse, textIn } from "../host/buffers";
import { readFile, stat } from "../host/fs";
import { StampCache } from "../host/stamp-cache";
import { Task } from "../host/task";
import { languageOf } from "../languages/index";
import { isBinary, toUtf8 } from "../parsers/encoding";
import { Cache } from "../util/cache";
import { isFailure } from "../util/failure";
import { replace } from "../util/text";

const MAX_MEBIBYTES = 1;
/** A safety timeout. Reading is limited by numbers of files and bytes, so only a very slow disk reaches it. */
const MAX_SECONDS = 5;

/** `undefined` for a file that is too large, and empty for one that is binary, special or unreadable. */
function textOnDisk(file: string, found: UvStat): string | undefined {
  if (found.size > MAX_MEBIBYTES * 2 ** 20) return undefined;
  const bytes = readFile(file, MAX_MEBIBYTES, found);
  if (isFailure(bytes) || isBinary(bytes)) return "";
  const text = toUtf8(bytes);
  return text.includes("\0") ? replace(text, "%z", "") : text;
}

/** The cache cost of a parsed text beyond its length, in bytes. */
const CACHE_OVERHEAD_BYTES = 1500;
const cacheWeightOf = ({ text }: ParsedText) => text.length + CACHE_OVERHEAD_BYTES;

const diskCache = new StampCache(
  3 * 2 ** 20,
  (file, found) => new ParsedText(textOnDisk(file, found), languageOf(file)),
  cacheWeightOf,
);
const bufferCache = new Cache<string, ParsedText>(2 ** 20, cacheWeightOf);

function parsedBuffer(buffer: number, file: string): ParsedText {
  const key = `${buffer} ${tostring(vim.b.get(buffer).changedtick)} ${file}`;
  const known = bufferCache.get(key);
  if (known !== undefined) return known;
  const isTooLarge = vim.api.nvim_buf_get_offset(buffer, vim.api.nvim_buf_line_count(buffer)) > MAX_MEBIBYTES * 2 ** 20;
  const text = isTooLarge ? undefined : textIn(buffer);
  return bufferCache.set(key, new ParsedText(text, languageOf(file)));
}

/** The reading done for one command. It reads each file once. */
export class Reader {
  /** The files that have been read. */
  readonly seen = new LuaSet<string>();
  private readonly read = new LuaMap<string, ParsedText>();

  constructor(
    readonly task = new Task("reading files", MAX_SECONDS),
    /** The buffers whose text counts in place of the disk's, by their files. */
    readonly buffers = buffersInUse(),
  ) {}

  parse(file: string): ParsedText {
    this.task.checkpoint();
    const known = this.read.get(file);
    if (known !== undefined) return known;
    const parsed = this.parseTransiently(file);
    this.read.set(file, parsed);
    return parsed;
  }

  /** About how long a file's text is. The file is not read. */
  sizeOf(file: string): number {
    return this.buffers.has(file) ? this.parse(file).text.length : (stat(file)?.size ?? 0);
  }

  /** Like `parse`, but the text is not kept for the rest of the command. Use it when reading very many files. */
  parseTransiently(file: string): ParsedText {
    const buffer = this.buffers.get(file);
    this.seen.add(file);
    return buffer === undefined
      ? (diskCache.get(file) ?? new ParsedText("", languageOf(file)))
      : parsedBuffer(buffer, file);
  }
}
