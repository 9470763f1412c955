import { angularComponent } from "../frameworks/angular";
import type { Families } from "../frameworks/framework";
import type { OtherNvimCompat } from "./preset";

const ROLES = ["service", "pipe", "directive", "guard", "interceptor", "resolver"];

export const preset: Families = [
  { family: angularComponent("{name}.component"), options: {} },
  // Without `.component`, a script need not be a component at all.
  {
    family: angularComponent("{name}"),
    options: {
      offers: { component: ["test"], test: ["component"] },
      label: (path) => ROLES.find((role) => path.endsWith(`.${role}.ts`) || path.endsWith(`-${role}.ts`)),
    },
  },
  // A module or a service leads to its folder's component.
  {
    family: { ...angularComponent("{name}/{name}.component"), test: [], script: "{name}/{name}.{role}.ts" },
    options: { onlyFrom: "script", onRequest: true, fallback: true, missing: "none" },
  },
];

const ofFolder = angularComponent("{name}/{name}.component");

export const otherNvim: OtherNvimCompat = {
  rows: {
    component: "html scss test",
    html: "component scss test",
    scss: "html component test",
    test: "html scss component",
    script: "html test scss",
    check: "html component test scss",
  },
  families: [
    { family: { ...ofFolder, script: "{name}/{name}.{role}.ts" }, options: { onlyFrom: "script", missing: "none" } },
    { family: { ...ofFolder, check: "{name}/{name}.{role}.spec.ts" }, options: { onlyFrom: "check", missing: "none" } },
  ],
};
