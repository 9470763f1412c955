// A cache of values computed from files and folders. One `stat` call shows whether an entry is still valid.
import { Cache } from "../util/cache";
import { stat, textOf } from "./fs";
import { uv } from "./system";

/** A string of a file's modification time, size and inode, which changes whenever the file does. */
export function stampOf(found: UvStat | undefined): string {
  return found === undefined
    ? ""
    : string.format("%d.%d %d %d", found.mtime.sec, found.mtime.nsec, found.size, found.ino % 2 ** 31);
}

/** File times are coarse, so a file that changed a moment ago may change again and keep the same stamp. */
export function isStampReliable(found: UvStat): boolean {
  const [seconds, microseconds] = uv.gettimeofday();
  const age = seconds - found.mtime.sec + microseconds / 1e6 - found.mtime.nsec / 1e9;
  return Math.abs(age) > (found.mtime.nsec === 0 ? 2 : 0.05);
}

/** A value, with the parts of its file's `stampOf`. Comparing them as numbers is faster than making that text. */
interface Entry<V> {
  seconds: number;
  nanoseconds: number;
  size: number;
  inode: number;
  /** Whether the file was old enough, when it was read, for any later change to alter its stamp. */
  isTrusted: boolean;
  value: V;
}

export class StampCache<V extends AnyNotNil> {
  private readonly entries: Cache<string, Entry<V>>;

  /** `load` is also given the outdated value, if there is one. For `size` and `weightOf`, see `Cache`. */
  constructor(
    size: number,
    private readonly load: (this: void, path: string, found: UvStat, outdated?: V) => V,
    weightOf?: (this: void, value: V) => number,
  ) {
    this.entries = new Cache(size, weightOf && (({ value }) => weightOf(value)));
  }

  /** `undefined` if nothing is at the path. */
  get(path: string): V | undefined {
    const found = stat(path);
    const earlier = this.entries.get(path);
    if (found === undefined) return undefined;
    const { size, ino: inode } = found;
    const { sec: seconds, nsec: nanoseconds } = found.mtime;
    const isSame =
      earlier?.seconds === seconds &&
      earlier.nanoseconds === nanoseconds &&
      earlier.size === size &&
      earlier.inode === inode;
    if (isSame && earlier.isTrusted) return earlier.value;
    const isTrusted = isStampReliable(found);
    const value = this.load(path, found, earlier?.value);
    return this.entries.set(path, { seconds, nanoseconds, size, inode, isTrusted, value }).value;
  }
}

const smallTexts = new StampCache(300, (path) => textOf(path));

/** The text of a manifest or another small file that is consulted often. It is empty if there is none. */
export function cachedText(path: string): string {
  return smallTexts.get(path) ?? "";
}
