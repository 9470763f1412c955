import type { Classic, Preset } from "./framework";

const classes = (rest: string) => [
  `app/Livewire/{dir|pascal}/${rest}.php`,
  `app/Http/Livewire/{dir|pascal}/${rest}.php`,
];
const views = (rest: string) => `resources/views/livewire/{dir|kebab}/${rest}`;
const byFolder = { controller: classes("{name|pascal}/{class}"), view: views("{name|kebab}/{view}") };

export const preset: Preset = [
  { family: { controller: classes("{name|pascal}"), view: views("{name|kebab}.blade.php") }, tuning: {} },
  { family: byFolder, tuning: { fallback: true } },
];

export const classic: Classic = { rows: {}, families: [{ family: byFolder, tuning: { missing: "none" } }] };
