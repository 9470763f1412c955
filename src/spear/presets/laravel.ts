import type { Families } from "../frameworks/framework";
import { LARAVEL_FILES, LARAVEL_ROLES } from "../frameworks/laravel";
import type { OtherNvimCompat } from "./preset";

const { controller, view } = LARAVEL_FILES;
const tests = (...stems: string[]) =>
  stems.flatMap((stem) => [`tests/Feature/${stem}Test.php`, `tests/Unit/${stem}Test.php`]);

const LABELS = { "app/Http/Controllers/": "controller", "app/Models/": "model" };

export const preset: Families = [
  ...LARAVEL_ROLES,
  {
    family: { source: "app/{dir}/{name}.php", test: tests("{dir}/{name}") },
    options: {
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
    options: { missing: "none" },
  },
  { family: { model: "app/Models/{dir}/{name}.php", test: tests("{dir}/{name}") }, options: { missing: "none" } },
];

export const otherNvim: OtherNvimCompat = {
  rows: { controller: "view", view: "controller", "*": "" },
  families: [{ family: { controller, view: view.slice(0, 1) }, options: { onlyFrom: "view" } }],
};
