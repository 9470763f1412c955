import type { Framework } from "./framework";

export function angularComponent(stem: string) {
  const scss = ["scss", "css", "sass", "less"].map((extension) => `${stem}.${extension}`);
  return { component: `${stem}.ts`, html: `${stem}.html`, scss, test: `${stem}.spec.ts` };
}

export const framework: Framework = {
  title: "Angular",
  markers: [{ file: "angular.json" }, { file: "package.json", contains: '"@angular/core"' }],
  roles: [
    {
      family: {
        component: "{name}.component.ts",
        template: "{name}.component.html",
        style: angularComponent("{name}.component").scss,
      },
      options: { missing: "none" },
    },
  ],
  leads: { template: ["component"], style: ["component"] },
};
