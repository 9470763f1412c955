import type { Classic, Preset } from "./framework";

const BACK = ["implementation"];

export const preset: Preset = [
  {
    family: {
      implementation: "src/{dir}/{name}.rs",
      test: ["tests/{dir}/test_{name}.rs", "tests/{dir}/{name}.rs"],
      bench: "benches/{dir}/bench_{name}.rs",
      example: "examples/{dir}/ex_{name}.rs",
    },
    tuning: {
      offers: { implementation: ["test", "bench", "example"], test: BACK, bench: BACK, example: BACK },
    },
  },
];

export const classic: Classic = { rows: { implementation: "test bench example", "*": "implementation" } };
