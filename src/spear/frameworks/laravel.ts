import type { Preset } from "./framework";

const controller = "app/Http/Controllers/{dir|pascal}/{name|pascal}Controller.php";
const view = [
  "resources/views/{dir|kebab}/{name|kebab}/{view}",
  "resources/views/{dir|kebab}/{name|plural|kebab}/{view}",
];
const model = ["app/Models/{name|pascal|singular}.php", "app/Models/{dir|pascal}/{name|pascal|singular}.php"];

const tests = (...stems: string[]) =>
  stems.flatMap((stem) => [`tests/Feature/${stem}Test.php`, `tests/Unit/${stem}Test.php`]);

const LABELS = { "app/Http/Controllers/": "controller", "app/Models/": "model" };

export const preset: Preset = [
  { family: { controller, view, model }, tuning: { offers: {}, missing: "in layout" } },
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
