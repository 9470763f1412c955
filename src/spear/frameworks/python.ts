import type { Classic, Preset } from "./framework";

const implementation = "{dir}/{name}.py";

export const preset: Preset = [
  // Where a missing test goes differs between projects, so that is left to inference.
  {
    family: { implementation, test: ["{dir}/test_{name}.py", "{dir}/{name}_test.py"] },
    tuning: { anywhere: true, missing: "none" },
  },
  { family: { implementation, types: "{dir}/{name}.pyi" }, tuning: { offers: {} } },
];

export const classic: Classic = { rows: { implementation: "test", test: "implementation", "*": "" } };
