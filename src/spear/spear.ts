// The module that spear.nvim configurations require.
export { spear, spear_bind } from "./commands/api";
