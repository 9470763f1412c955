import type { Preset } from "./framework";

export const preset: Preset = [
  { family: { implementation: "lib/{dir}/{name}.ex", test: "test/{dir}/{name}_test.exs" }, tuning: {} },
];
