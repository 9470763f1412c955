import type { Families } from "../frameworks/framework";

// `.cljc` runs on both hosts, so either may test it.
export const preset: Families = [
  ["clj", "cljc"],
  ["cljs", "cljc"],
].map((extensions) => ({
  family: {
    implementation: extensions.map((extension) => `src/{dir}/{name}.${extension}`),
    test: extensions.map((extension) => `test/{dir}/{name}_test.${extension}`),
  },
  options: {},
}));
