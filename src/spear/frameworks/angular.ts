import type { Classic, Framework, Preset } from "./framework";

function component(stem: string) {
  const scss = ["scss", "css", "sass", "less"].map((extension) => `${stem}.${extension}`);
  return { component: `${stem}.ts`, html: `${stem}.html`, scss, test: `${stem}.spec.ts` };
}

const ROLES = ["service", "pipe", "directive", "guard", "interceptor", "resolver"];

export const preset: Preset = [
  { family: component("{name}.component"), tuning: {} },
  // Without `.component`, a script need not be a component at all.
  {
    family: component("{name}"),
    tuning: {
      offers: { component: ["test"], test: ["component"] },
      label: (path) => ROLES.find((role) => path.endsWith(`.${role}.ts`) || path.endsWith(`-${role}.ts`)),
    },
  },
  // A module or a service leads to its folder's component.
  {
    family: { ...component("{name}/{name}.component"), test: [], script: "{name}/{name}.{role}.ts" },
    tuning: { onlyFrom: "script", onRequest: true, fallback: true, missing: "none" },
  },
];

const ofFolder = component("{name}/{name}.component");

export const classic: Classic = {
  rows: {
    component: "html scss test",
    html: "component scss test",
    scss: "html component test",
    test: "html scss component",
    script: "html test scss",
    check: "html component test scss",
  },
  families: [
    { family: { ...ofFolder, script: "{name}/{name}.{role}.ts" }, tuning: { onlyFrom: "script", missing: "none" } },
    { family: { ...ofFolder, check: "{name}/{name}.{role}.spec.ts" }, tuning: { onlyFrom: "check", missing: "none" } },
  ],
};

export const framework: Framework = {
  title: "Angular",
  markers: [{ file: "angular.json" }, { file: "package.json", holds: '"@angular/core"' }],
  roles: [
    {
      family: {
        component: "{name}.component.ts",
        template: "{name}.component.html",
        style: component("{name}.component").scss,
      },
      tuning: { missing: "none" },
    },
  ],
  leads: { template: ["component"], style: ["component"] },
};
