import { snake } from "../util/cases";
import { singular } from "../util/plurals";
import { capture, replace, wordList } from "../util/text";
import type { FamilyOptions, Framework } from "./framework";

const SINGULAR = ["{name|singular}", "{name|plural}"];
const PLURAL = ["{name|plural}", "{name|singular}"];

function pathPatterns(numbers: string[], folder: string, ending: string): string[] {
  return numbers.map((name) => `${folder}/{dir}/${name}${ending}`);
}

function tests(...stems: string[]): string[] {
  return [...stems.map((stem) => `test/${stem}_test.rb`), ...stems.map((stem) => `spec/${stem}_spec.rb`)];
}

/** The context of a test's source is the name of its folder in `app/`, such as "model". */
const label: FamilyOptions["label"] = (path, member) => {
  const folder = member === "source" ? capture(`/${path}`, "/app/([^/]+)/") : undefined;
  return folder === undefined ? undefined : singular(folder);
};

const offersMissing: FamilyOptions = { missing: "in layout", label };
const existingOnly: FamilyOptions = { missing: "none", label };
const resourceOptions: FamilyOptions = { anywhere: true, peers: "view", offers: {}, missing: "in layout" };

const controller = "app/controllers/{dir}/{name}_controller.rb";
const factories = [...pathPatterns(PLURAL, "spec/factories", ".rb"), ...pathPatterns(PLURAL, "test/factories", ".rb")];

const core = {
  model: pathPatterns(SINGULAR, "app/models", ".rb"),
  controller: pathPatterns(PLURAL, "app/controllers", "_controller.rb"),
  view: pathPatterns(PLURAL, "app/views", "/{view}"),
  channel: pathPatterns(SINGULAR, "app/channels", "_channel.rb"),
  mailer: pathPatterns(SINGULAR, "app/mailers", "_mailer.rb"),
  serializer: pathPatterns(SINGULAR, "app/serializers", "_serializer.rb"),
  service: pathPatterns(SINGULAR, "app/services", "_service.rb"),
  worker: pathPatterns(SINGULAR, "app/workers", "_worker.rb"),
};

const resource = {
  ...core,
  helper: pathPatterns(PLURAL, "app/helpers", "_helper.rb"),
  job: pathPatterns(SINGULAR, "app/jobs", "_job.rb"),
  policy: pathPatterns(SINGULAR, "app/policies", "_policy.rb"),
  factory: [...factories, ...pathPatterns(SINGULAR, "spec/factories", "_factory.rb")],
  fixture: [...pathPatterns(PLURAL, "test/fixtures", ".yml"), ...pathPatterns(PLURAL, "spec/fixtures", ".yml")],
};

const mailerViews = {
  family: { mailer: "app/mailers/{dir}/{name}.rb", view: "app/views/{dir}/{name}/{view}" },
  options: existingOnly,
};
const viewTests = {
  family: { view: "app/views/{dir}/{name}", test: tests("views/{dir}/{name}") },
  options: { ...offersMissing, offers: {} },
};

/** The definitions that the `rails` preset shares with the detected framework. */
export const RAILS_LAYOUT = {
  core,
  resource,
  factories,
  controller,
  mailerViews,
  viewTests,
  resourceOptions,
  offered: offersMissing,
  existingOnly,
  tests,
};

/** Request, API, system and integration tests are named after the controller's resource. */
const requestTestPatterns = tests(
  ...["requests", "api", "system", "integration"].flatMap((sort) => pathPatterns(PLURAL, sort, "")),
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
    { file: "Gemfile", contains: "gem%s+.rails['\"]" },
  ],
  roles: [
    mailerViews,
    { family: resource, options: resourceOptions },
    { family: { controller: core.controller, test: requestTestPatterns }, options: existingOnly },
    // A feature spec is often named after a model, so it must match the controller's name exactly.
    { family: { controller, test: tests("features/{dir}/{name}") }, options: existingOnly },
    {
      family: { controller: "app/controllers/api/{dir}/{name}_controller.rb", test: tests("api/{dir}/{name}") },
      options: existingOnly,
    },
    viewTests,
    // The spec of a partial often omits its underscore.
    { family: { view: "app/views/{dir}/_{name}", test: tests("views/{dir}/{name}") }, options: existingOnly },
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
