import { pascal } from "../util/cases";
import { replace } from "../util/text";
import type { Families, Framework } from "./framework";

const controller = "app/Http/Controllers/{dir|pascal}/{name|pascal}Controller.php";
const view = [
  "resources/views/{dir|kebab}/{name|kebab}/{view}",
  "resources/views/{dir|kebab}/{name|plural|kebab}/{view}",
];
export const LARAVEL_FILES = { controller, view };
const model = ["app/Models/{name|pascal|singular}.php", "app/Models/{dir|pascal}/{name|pascal|singular}.php"];

const singularAndPlural = (spelling: string) =>
  ["singular", "plural"].map((each) => replace(spelling, "@", `{name|${each}}`));

export const LARAVEL_ROLES: Families = [
  { family: { controller, view, model }, options: { offers: {}, missing: "in layout" } },
  {
    family: {
      controller: singularAndPlural("app/Http/Controllers/{dir}/@Controller.php"),
      model: "app/Models/{dir}/{name|singular}.php",
      request: ["@", "Store@", "Update@", "Create@", "@Store", "@Update"].map((each) =>
        replace(`app/Http/Requests/{dir}/${each}Request.php`, "@", "{name|singular}"),
      ),
      policy: "app/Policies/{dir}/{name|singular}Policy.php",
      factory: "database/factories/{dir}/{name|singular}Factory.php",
    },
    options: { anywhere: true, onRequest: true, fallback: true, missing: "in layout" },
  },
];

export const framework: Framework = {
  title: "Laravel",
  spelling: pascal,
  markers: [{ file: "artisan" }, { file: "composer.json", contains: '"laravel/framework"' }],
  roles: [
    ...LARAVEL_ROLES,
    {
      family: { model: "app/{dir}/{name}.php", factory: "database/factories/{dir}/{name}Factory.php" },
      options: { onlyFrom: "factory", fallback: true, missing: "none" },
    },
  ],
  untested: ["bootstrap", "database", "lang", "resources/lang", "public", "routes"],
  leads: { view: ["controller"], factory: ["model"] },
  views: {
    role: "view",
    folder: "resources/views/",
    renderedBy: ["markdown", "make%($"],
    filesNamed: (name) => [`${replace(replace(name, ".*::", ""), "%.", "/")}.blade.php`],
    nameOf: (path) => replace(replace(path, "%.[^/]*$", ""), "/", "."),
  },
};
