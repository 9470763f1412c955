// Where spear.nvim configurations look for these.
export { spear, spear_bind } from "./commands/api";
