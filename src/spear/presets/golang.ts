import type { Families } from "../frameworks/framework";

export const preset: Families = [{ family: { implementation: "{name}.go", test: "{name}_test.go" }, options: {} }];
