import type { Families } from "../frameworks/framework";
import type { OtherNvimCompat } from "./preset";

const BACK = ["implementation"];

export const preset: Families = [
  {
    family: {
      implementation: "src/{dir}/{name}.rs",
      test: ["tests/{dir}/test_{name}.rs", "tests/{dir}/{name}.rs"],
      bench: "benches/{dir}/bench_{name}.rs",
      example: "examples/{dir}/ex_{name}.rs",
    },
    options: {
      offers: { implementation: ["test", "bench", "example"], test: BACK, bench: BACK, example: BACK },
    },
  },
];

export const otherNvim: OtherNvimCompat = { rows: { implementation: "test bench example", "*": "implementation" } };
