import type { Families } from "../frameworks/framework";
import type { OtherNvimCompat } from "./preset";

function scripts(...stems: string[]): string[] {
  return stems.flatMap((stem) => ["js", "jsx", "ts", "tsx"].map((extension) => `${stem}.${extension}`));
}

const sheets = ["{name}", "{name}.module"].flatMap((stem) =>
  ["css", "scss", "sass", "less"].map((each) => `${stem}.${each}`),
);

export const preset: Families = [
  {
    family: {
      implementation: scripts("{name}"),
      test: scripts("{name}.test", "{name}.spec", "__tests__/{name}.test", "__tests__/{name}.spec", "__tests__/{name}"),
      style: [...sheets, ...scripts("{name}.styles")],
      story: scripts("{name}.stories"),
    },
    options: { offers: { implementation: ["test"], test: ["implementation"] } },
  },
];

export const otherNvim: OtherNvimCompat = { rows: { implementation: "test", test: "implementation", "*": "" } };
