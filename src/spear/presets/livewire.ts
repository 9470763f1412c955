import type { Families } from "../frameworks/framework";
import type { OtherNvimCompat } from "./preset";

const classes = (rest: string) => [
  `app/Livewire/{dir|pascal}/${rest}.php`,
  `app/Http/Livewire/{dir|pascal}/${rest}.php`,
];
const views = (rest: string) => `resources/views/livewire/{dir|kebab}/${rest}`;
const byFolder = { controller: classes("{name|pascal}/{class}"), view: views("{name|kebab}/{view}") };

export const preset: Families = [
  { family: { controller: classes("{name|pascal}"), view: views("{name|kebab}.blade.php") }, options: {} },
  { family: byFolder, options: { fallback: true } },
];

export const otherNvim: OtherNvimCompat = { rows: {}, families: [{ family: byFolder, options: { missing: "none" } }] };
