import { kebab } from "../util/cases";
import type { Framework } from "./framework";

const scripts = (stem: string) => ["js", "ts"].map((extension) => `${stem}.${extension}`);
const sheets = (stem: string) => ["css", "scss"].map((extension) => `${stem}.${extension}`);

export const framework: Framework = {
  title: "Ember",
  spelling: kebab,
  markers: [{ file: "ember-cli-build.js" }, { file: "package.json", contains: '"ember%-[cs][lo]' }],
  roles: [
    {
      family: {
        component: scripts("{name}/component"),
        route: scripts("{name}/route"),
        controller: scripts("{name}/controller"),
        template: "{name}/template.hbs",
        style: [...sheets("{name}/styles"), ...sheets("{name}/style")],
      },
      options: {},
    },
    {
      family: {
        route: scripts("app/routes/{dir}/{name}"),
        controller: scripts("app/controllers/{dir}/{name}"),
        template: "app/templates/{dir}/{name}.hbs",
      },
      options: {},
    },
    {
      family: {
        component: scripts("app/components/{dir}/{name}"),
        template: ["app/components/{dir}/{name}.hbs", "app/templates/components/{dir}/{name}.hbs"],
      },
      options: { missing: "none" },
    },
  ],
  leads: { template: ["component", "controller", "route"], style: ["component", "template"] },
};
