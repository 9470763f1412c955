import type { Families } from "../frameworks/framework";
import type { OtherNvimCompat } from "./preset";

const implementation = "{dir}/{name}.py";

export const preset: Families = [
  // Where a missing test goes differs between projects, so that is left to inference.
  {
    family: { implementation, test: ["{dir}/test_{name}.py", "{dir}/{name}_test.py"] },
    options: { anywhere: true, missing: "none" },
  },
  { family: { implementation, types: "{dir}/{name}.pyi" }, options: { offers: {} } },
];

export const otherNvim: OtherNvimCompat = { rows: { implementation: "test", test: "implementation", "*": "" } };
