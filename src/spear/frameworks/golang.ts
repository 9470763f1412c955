import type { Preset } from "./framework";

export const preset: Preset = [{ family: { implementation: "{name}.go", test: "{name}_test.go" }, tuning: {} }];
