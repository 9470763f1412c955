import { snake } from "../util/cases";
import { singular } from "../util/plurals";
import { capture, replace, wordList } from "../util/text";
import type { FamilyOptions, Framework } from "./framework";

const SINGULAR = ["{name|singular}", "{name|plural}"];
const PLURAL = ["{name|plural}", "{name|singular}"];

function named(numbers: string[], folder: string, ending: string): string[] {
  return numbers.map((name) => `${folder}/{dir}/${name}${ending}`);
}

function tests(...stems: string[]): string[] {
  return [...stems.map((stem) => `test/${stem}_test.rb`), ...stems.map((stem) => `spec/${stem}_spec.rb`)];
}

/** A test's source is called after its folder in `app/`. */
const label: FamilyOptions["label"] = (path, member) => {
  const folder = member === "source" ? capture(`/${path}`, "/app/([^/]+)/") : undefined;
  return folder === undefined ? undefined : singular(folder);
};

const offered: FamilyOptions = { missing: "in layout", label };
const existingOnly: FamilyOptions = { missing: "none", label };
const byResource: FamilyOptions = { anywhere: true, peers: "view", offers: {}, missing: "in layout" };

const controller = "app/controllers/{dir}/{name}_controller.rb";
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
  options: existingOnly,
};
const viewTests = {
  family: { view: "app/views/{dir}/{name}", test: tests("views/{dir}/{name}") },
  options: { ...offered, offers: {} },
};

/** What the preset of this name shares with the framework. */
export const RAILS_LAYOUT = {
  core,
  resource,
  factories,
  controller,
  mailerViews,
  viewTests,
  byResource,
  offered,
  existingOnly,
  tests,
};

/** Tests that drive a controller are named after its resource, in a folder for their sort. */
const drivers = tests(
  ...["requests", "api", "system", "integration"].flatMap((sort) => named(PLURAL, sort, "")),
  "requests/{dir}/{name}_request",
);

const FORMATS = wordList("html.erb html.haml html.slim text.erb turbo_stream.erb json.jbuilder erb");

export const framework: Framework = {
  title: "Rails",
  spelling: snake,
  markers: [
    { file: "config/routes.rb" },
    { file: "config/application.rb" },
    { file: "bin/rails" },
    { file: "Gemfile", holds: "gem%s+.rails['\"]" },
  ],
  roles: [
    mailerViews,
    { family: resource, options: byResource },
    { family: { controller: core.controller, test: drivers }, options: existingOnly },
    // A feature is as often named after a model, so only the controller's own name counts.
    { family: { controller, test: tests("features/{dir}/{name}") }, options: existingOnly },
    {
      family: { controller: "app/controllers/api/{dir}/{name}_controller.rb", test: tests("api/{dir}/{name}") },
      options: existingOnly,
    },
    viewTests,
    {
      family: { controller, view: "app/views/layouts/{dir}/{name}.html.{format}" },
      options: { ...existingOnly, onlyFrom: "view" },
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
    folderOf: (path) => capture(path, "app/controllers/(.*)_controller%.rb$"),
    isFallback: true,
  },
};
