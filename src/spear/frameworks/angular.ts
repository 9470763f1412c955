import type { Preset } from "./framework";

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
