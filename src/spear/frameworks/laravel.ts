import { replace } from "../base/text";
import type { Classic, Framework, Preset } from "./framework";

const controller = "app/Http/Controllers/{dir|pascal}/{name|pascal}Controller.php";
const view = [
  "resources/views/{dir|kebab}/{name|kebab}/{view}",
  "resources/views/{dir|kebab}/{name|plural|kebab}/{view}",
];
const model = ["app/Models/{name|pascal|singular}.php", "app/Models/{dir|pascal}/{name|pascal|singular}.php"];

const tests = (...stems: string[]) =>
  stems.flatMap((stem) => [`tests/Feature/${stem}Test.php`, `tests/Unit/${stem}Test.php`]);

const LABELS = { "app/Http/Controllers/": "controller", "app/Models/": "model" };

const inBothNumbers = (spelling: string) =>
  ["singular", "plural"].map((each) => replace(spelling, "@", `{name|${each}}`));

const roles: Preset = [
  { family: { controller, view, model }, tuning: { offers: {}, missing: "in layout" } },
  {
    family: {
      controller: inBothNumbers("app/Http/Controllers/{dir}/@Controller.php"),
      model: "app/Models/{dir}/{name|singular}.php",
      request: ["@", "Store@", "Update@", "Create@", "@Store", "@Update"].map((each) =>
        replace(`app/Http/Requests/{dir}/${each}Request.php`, "@", "{name|singular}"),
      ),
      policy: "app/Policies/{dir}/{name|singular}Policy.php",
      factory: "database/factories/{dir}/{name|singular}Factory.php",
    },
    tuning: { anywhere: true, onRequest: true, fallback: true, missing: "in layout" },
  },
];

export const framework: Framework = {
  title: "Laravel",
  markers: [{ file: "artisan" }, { file: "composer.json", holds: '"laravel/framework"' }],
  roles: [
    ...roles,
    {
      family: { model: "app/{dir}/{name}.php", factory: "database/factories/{dir}/{name}Factory.php" },
      tuning: { onlyFrom: "factory", fallback: true, missing: "none" },
    },
  ],
  untested: ["bootstrap", "database", "lang", "resources/lang", "public", "routes"],
  leads: { view: ["controller"], factory: ["model"] },
  views: {
    role: "view",
    folder: "resources/views/",
    filesNamed: (name) => [`${replace(replace(name, ".*::", ""), "%.", "/")}.blade.php`],
    nameOf: (path) => replace(replace(path, "%.blade%.php$", ""), "/", "."),
  },
};

export const preset: Preset = [
  ...roles,
  {
    family: { source: "app/{dir}/{name}.php", test: tests("{dir}/{name}") },
    tuning: {
      missing: "in layout",
      label: (path) => Object.entries(LABELS).find(([folder]) => path.includes(folder))?.[1],
    },
  },
  // `artisan make:test` leaves the folders out.
  {
    family: {
      controller: "app/Http/Controllers/{dir}/{name}.php",
      test: tests("{dir}/{name}", "Controllers/{dir}/{name}"),
    },
    tuning: { missing: "none" },
  },
  { family: { model: "app/Models/{dir}/{name}.php", test: tests("{dir}/{name}") }, tuning: { missing: "none" } },
];

export const classic: Classic = {
  rows: { controller: "view", view: "controller", "*": "" },
  families: [{ family: { controller, view: view.slice(0, 1) }, tuning: { onlyFrom: "view" } }],
};
