export const uv = vim.uv ?? vim.loop;

export const IS_WINDOWS = _G.package.config.startsWith("\\");

export function has(feature: string): boolean {
  return vim.fn.has(feature) === 1;
}

/** Milliseconds on a clock that never goes back. */
export function now(): number {
  return uv.hrtime() / 1e6;
}
