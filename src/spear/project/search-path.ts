// The folders of Vim's 'path'.
import { bufferOption } from "../host/buffers";
import { absolute } from "../host/fs";
import { quote } from "../parsers/glob";
import { filterMap } from "../util/lists";
import { resolve } from "../util/paths";
import { captureAll, matches, replace, withoutPrefix } from "../util/text";

/**
 * The entries of 'path' as globs. "." is the file's folder, and any other relative entry starts at the working
 * directory.
 */
export function searchPathGlobs(folder: string): string[] {
  const local = bufferOption(vim.api.nvim_get_current_buf(), "path");
  const option = typeof local === "string" && local !== "" ? local : vim.o.path;
  // An escaped comma or space is part of a name; it is set aside as a control character while the rest is split.
  const guarded = replace(replace(option, "\\+,", "\x01"), "\\+ ", "\x02");
  return filterMap(captureAll(`${guarded},`, "([^, ]*)[, ]"), (piece) => {
    const entry = replace(replace(replace(piece, "\x01", ","), "\x02", " "), ";.*", "");
    if (matches(entry, "^%a+://")) return undefined;
    const [fixed = "", wild = ""] = string.match(replace(entry, "%*%*%d+", "**"), "^([^*]*)(.*)$");
    const own = withoutPrefix(`${fixed}/`, "./");
    const start = own === undefined ? absolute(fixed) : resolve(folder, own === "/" ? "" : own);
    return quote(start) + (wild !== "" && (fixed === "" || fixed.endsWith("/")) ? "/" : "") + wild;
  });
}
