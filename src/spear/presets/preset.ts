// What the file of one preset exports: `preset`, its families, and optionally `otherNvim`.
import type { Families } from "../frameworks/framework";

/** What a plain `:Other` lists when the preset is given to `require("other-nvim").setup`. */
export interface OtherNvimCompat {
  /** For the current file's role, or "*": the roles to list, in order. Any other must be asked for. */
  rows: Record<string, string | undefined>;
  /** The order of the roles under `showMissingFiles = false`, if that differs. */
  withoutMissing?: string;
  /** Families that only other.nvim has. Their rows go first. */
  families?: Families;
}
