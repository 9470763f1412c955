import type { Preset } from "../finders/preset";

export const preset: Preset = [
  { family: { implementation: "lib/{dir}/{name}.ex", test: "test/{dir}/{name}_test.exs" }, tuning: {} },
];
