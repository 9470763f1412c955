import { replace } from "../util/text";
import type { Framework } from "./framework";

const classes = (...endings: string[]) =>
  endings.flatMap((ending) => ["java", "kt"].map((extension) => `src/main/{dir}/{name}${ending}.${extension}`));

export const framework: Framework = {
  title: "Spring",
  markers: ["pom.xml", "build.gradle", "build.gradle.kts"].map((file) => ({ file, contains: "spring" })),
  roles: [
    {
      family: {
        controller: classes("Controller", "RestController", "Resource"),
        service: classes("Service", "ServiceImpl"),
        repository: classes("Repository", "Dao"),
        model: classes("", "Entity"),
      },
      options: { anywhere: true },
    },
  ],
  views: {
    role: "template",
    folder: "templates/",
    renderedBy: ["return%s*$"],
    filesNamed: (name) =>
      ["html", "ftlh", "ftl", "mustache", "jsp"].map((each) => `${replace(name, "%s*::.*", "")}.${each}`),
    nameOf: (path) => replace(path, "%.%a+$", ""),
  },
};
