import { capture, replace, wordList } from "../base/text";
import { singular } from "../naming/plurals";
import type { Classic, Framework, Preset, Tuning } from "./framework";

const SINGULAR = ["{name|singular}", "{name|plural}"];
const PLURAL = ["{name|plural}", "{name|singular}"];

function named(numbers: string[], folder: string, ending: string): string[] {
  return numbers.map((name) => `${folder}/{dir}/${name}${ending}`);
}

function tests(...stems: string[]): string[] {
  return [...stems.map((stem) => `test/${stem}_test.rb`), ...stems.map((stem) => `spec/${stem}_spec.rb`)];
}

function belowLevels(...stems: string[]): string[] {
  return ["unit", "functional", "integration", "requests"].flatMap((level) => stems.map((stem) => `${level}/${stem}`));
}

/** A test's source is called after its folder in `app/`. */
const label: Tuning["label"] = (path, member) => {
  const folder = member === "source" ? capture(`/${path}`, "/app/([^/]+)/") : undefined;
  return folder === undefined ? undefined : singular(folder);
};

const offered: Tuning = { missing: "in layout", label };
const existingOnly: Tuning = { missing: "none", label };
const byResource: Tuning = { anywhere: true, peers: "view", offers: {}, missing: "in layout" };

const controller = "app/controllers/{dir}/{name}_controller.rb";
const library = ["lib/{dir}/{name}.rb", "lib/{dir}/{name}.rake"];
const anyInApp = "app/{type}/{dir}/{name}.rb";
const factories = [...named(PLURAL, "spec/factories", ".rb"), ...named(PLURAL, "test/factories", ".rb")];

const core = {
  model: named(SINGULAR, "app/models", ".rb"),
  controller: named(PLURAL, "app/controllers", "_controller.rb"),
  view: named(PLURAL, "app/views", "/{view}"),
  channel: named(SINGULAR, "app/channels", "_channel.rb"),
  mailer: named(SINGULAR, "app/mailers", "_mailer.rb"),
  serializer: named(SINGULAR, "app/serializers", "_serializer.rb"),
  service: named(SINGULAR, "app/services", "_service.rb"),
  worker: named(SINGULAR, "app/workers", "_worker.rb"),
};

const resource = {
  ...core,
  helper: named(PLURAL, "app/helpers", "_helper.rb"),
  job: named(SINGULAR, "app/jobs", "_job.rb"),
  policy: named(SINGULAR, "app/policies", "_policy.rb"),
  factory: [...factories, ...named(SINGULAR, "spec/factories", "_factory.rb")],
  fixture: [...named(PLURAL, "test/fixtures", ".yml"), ...named(PLURAL, "spec/fixtures", ".yml")],
};

const mailerViews = {
  family: { mailer: "app/mailers/{dir}/{name}.rb", view: "app/views/{dir}/{name}/{view}" },
  tuning: existingOnly,
};
const viewTests = {
  family: { view: "app/views/{dir}/{name}", test: tests("views/{dir}/{name}") },
  tuning: { ...offered, offers: {} },
};

/** Tests that drive a controller are named after its resource, in a folder for their sort. */
const drivers = tests(
  ...["requests", "api", "system", "integration"].flatMap((sort) => named(PLURAL, sort, "")),
  "requests/{dir}/{name}_request",
);

const FORMATS = wordList("html.erb html.haml html.slim text.erb turbo_stream.erb json.jbuilder erb");

export const framework: Framework = {
  title: "Rails",
  markers: [
    { file: "config/routes.rb" },
    { file: "config/application.rb" },
    { file: "bin/rails" },
    { file: "Gemfile", holds: "gem%s+.rails['\"]" },
  ],
  roles: [
    mailerViews,
    { family: resource, tuning: byResource },
    { family: { controller: core.controller, test: drivers }, tuning: existingOnly },
    // A feature is as often named after a model, so only the controller's own name counts.
    { family: { controller, test: tests("features/{dir}/{name}") }, tuning: existingOnly },
    {
      family: { controller: "app/controllers/api/{dir}/{name}_controller.rb", test: tests("api/{dir}/{name}") },
      tuning: existingOnly,
    },
    viewTests,
    {
      family: { controller, view: "app/views/layouts/{dir}/{name}.html.{format}" },
      tuning: { ...existingOnly, onlyFrom: "view" },
    },
  ],
  leads: { view: ["controller", "mailer"], factory: ["model"], fixture: ["model"] },
  views: {
    role: "view",
    folder: "app/views/",
    filesNamed: (name) =>
      (name.includes("/") ? [name, replace(name, "[^/]+$", "_%0")] : [`layouts/${name}`]).flatMap((stem) =>
        FORMATS.map((each) => `${stem}.${each}`),
      ),
    nameOf: (path) => capture(path, "^layouts/(%w[%w_]*)%.") ?? replace(path, "_?([^/.]+)%.[^/]*$", "%1"),
    isFallback: true,
  },
};

export const preset: Preset = [
  { family: { ...core, factories }, tuning: byResource },
  { family: resource, tuning: { ...byResource, onRequest: true, fallback: true } },
  mailerViews,
  {
    family: {
      source: controller,
      test: tests("controllers/{dir}/{name}_controller", "functional/{dir}/{name}_controller", "requests/{dir}/{name}"),
    },
    tuning: offered,
  },
  { family: { source: controller, test: tests("integration/{dir}/{name}") }, tuning: existingOnly },
  { family: { source: library, test: tests("lib/{dir}/{name}", "unit/lib/{dir}/{name}") }, tuning: offered },
  { family: { source: "db/{dir}/{name}.rb", test: tests("db/{dir}/{name}", "unit/db/{dir}/{name}") }, tuning: offered },
  viewTests,
  {
    family: { source: anyInApp, test: tests("{type}/{dir}/{name}", "unit/{type}/{dir}/{name}", "unit/{dir}/{name}") },
    tuning: offered,
  },
  {
    family: { source: anyInApp, test: tests(...belowLevels("{type}/{dir}/{name}", "{dir}/{name}")) },
    tuning: existingOnly,
  },
  {
    family: {
      source: [...library, "db/{dir}/{name}.rb"],
      test: tests("{dir}/{name}", ...belowLevels("lib/{dir}/{name}", "{dir}/{name}")),
    },
    tuning: { ...existingOnly, fallback: true },
  },
];

// Every file of a resource leads to all the others, so these rows only set the order.
export const classic: Classic = {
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
  families: [{ family: { controller }, tuning: { peers: "dir", missing: "none" } }],
};
