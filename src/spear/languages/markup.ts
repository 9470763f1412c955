import { QUOTED } from "../parsers/spans";
import { capture, matches } from "../util/text";
import type { LanguageData } from "./language";

export const language: LanguageData = {
  files: {
    template: `html htm hbs mustache pug jade ejs njk liquid twig jinja j2 erb haml slim jbuilder builder eex heex leex
      xaml axaml razor cshtml fxml xib ui jsp ftl ftlh tmpl gotmpl gohtml jinja2`,
    style: "css scss sass less styl pcss",
  },
  infixes: { style: "module razor cshtml", template: "html ng tpl" },
  newFiles: { style: "html:css" },
  folders: { sorting: "css scss sass less" },
  isMarkup: true,
  serverTemplates:
    "erb haml slim jbuilder builder eex heex leex razor cshtml jsp ftl ftlh jinja jinja2 j2 gotmpl gohtml",
  imports: {
    patterns: [`^%s*@import%s+[url(]*${QUOTED}`, `^%s*@use%s+${QUOTED}`, `^%s*@forward%s+${QUOTED}`],
    aliases: [["^[@~][%w_]*/", ""]],
    // Sass imports `_x.scss` as `x`.
    respell: (name) => (name.startsWith("_") ? name.slice(1) : name),
    implied: "css scss sass less styl pcss",
    // `@use "colors"` makes `colors` a namespace.
    aliasOffset: (before, after) =>
      before.includes("@use") && !matches(after, "^%S*%s+as%s")
        ? (capture(after, "^[%w.]*['\"]") ?? "").length
        : undefined,
    line: '@import "{}";',
    by: "route",
  },
};
