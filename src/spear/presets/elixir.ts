import type { Families } from "../frameworks/framework";

export const preset: Families = [
  { family: { implementation: "lib/{dir}/{name}.ex", test: "test/{dir}/{name}_test.exs" }, options: {} },
];
