import type { Families } from "../frameworks/framework";
import type { OtherNvimCompat } from "./preset";

const BACK_TO_SOURCE = ["implementation"];

export const preset: Families = [
  {
    family: {
      implementation: "src/{dir}/{name}.rs",
      test: ["tests/{dir}/test_{name}.rs", "tests/{dir}/{name}.rs"],
      bench: "benches/{dir}/bench_{name}.rs",
      example: "examples/{dir}/ex_{name}.rs",
    },
    options: {
      offers: {
        implementation: ["test", "bench", "example"],
        test: BACK_TO_SOURCE,
        bench: BACK_TO_SOURCE,
        example: BACK_TO_SOURCE,
      },
    },
  },
];

export const otherNvim: OtherNvimCompat = { rows: { implementation: "test bench example", "*": "implementation" } };
