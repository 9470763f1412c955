import type { Preset } from "../finders/preset";

export const preset: Preset = [{ family: { implementation: "{name}.go", test: "{name}_test.go" }, tuning: {} }];
