import type { Families } from "../frameworks/framework";
import { RAILS_LAYOUT } from "../frameworks/rails";
import type { OtherNvimCompat } from "./preset";

const { core, resource, factories, controller, mailerViews, viewTests, resourceOptions, offered, existingOnly, tests } =
  RAILS_LAYOUT;

function belowLevels(...stems: string[]): string[] {
  return ["unit", "functional", "integration", "requests"].flatMap((level) => stems.map((stem) => `${level}/${stem}`));
}

const library = ["lib/{dir}/{name}.rb", "lib/{dir}/{name}.rake"];
const anyInApp = "app/{type}/{dir}/{name}.rb";

export const preset: Families = [
  { family: { ...core, factories }, options: resourceOptions },
  { family: resource, options: { ...resourceOptions, onRequest: true, fallback: true } },
  mailerViews,
  {
    family: {
      source: controller,
      test: tests("controllers/{dir}/{name}_controller", "functional/{dir}/{name}_controller", "requests/{dir}/{name}"),
    },
    options: offered,
  },
  { family: { source: controller, test: tests("integration/{dir}/{name}") }, options: existingOnly },
  { family: { source: library, test: tests("lib/{dir}/{name}", "unit/lib/{dir}/{name}") }, options: offered },
  {
    family: { source: "db/{dir}/{name}.rb", test: tests("db/{dir}/{name}", "unit/db/{dir}/{name}") },
    options: offered,
  },
  viewTests,
  {
    family: { source: anyInApp, test: tests("{type}/{dir}/{name}", "unit/{type}/{dir}/{name}", "unit/{dir}/{name}") },
    options: offered,
  },
  {
    family: { source: anyInApp, test: tests(...belowLevels("{type}/{dir}/{name}", "{dir}/{name}")) },
    options: existingOnly,
  },
  {
    family: {
      source: [...library, "db/{dir}/{name}.rb"],
      test: tests("{dir}/{name}", ...belowLevels("lib/{dir}/{name}", "{dir}/{name}")),
    },
    options: { ...existingOnly, fallback: true },
  },
];

// Every file of a resource leads to all the others, so these rows only set the order.
export const otherNvim: OtherNvimCompat = {
  rows: {
    model: "factories channel test serializer mailer service worker controller view",
    controller: "factories model test view channel mailer serializer service worker controller",
    view: "view model controller channel mailer serializer service worker factories",
    service: "factories model test mailer channel worker serializer controller view",
    factories: "model controller view channel mailer serializer service worker",
    test: "source view",
    source: "test",
    "*": "factories model test serializer mailer channel worker service controller view",
  },
  withoutMissing: "test model controller view channel mailer serializer service worker factories",
  // A controller also leads to those of its name in other namespaces.
  families: [{ family: { controller }, options: { peers: "dir", missing: "none" } }],
};
