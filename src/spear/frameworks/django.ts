import type { Framework } from "./framework";

const MODULES = {
  model: "models",
  view: "views",
  url: "urls",
  form: "forms",
  admin: "admin",
  serializer: "serializers",
};

function members(spell: (module: string) => string[]): Record<string, string[]> {
  return Object.fromEntries(Object.entries(MODULES).map(([role, module]) => [role, spell(module)]));
}

export const framework: Framework = {
  title: "Django",
  markers: [{ file: "manage.py" }, { file: "pyproject.toml", contains: "[\"'\n][Dd]jango[ \"'<>=~]" }],
  roles: [
    // If both roles are packages, pair the modules that have the same name.
    { family: members((module) => [`{app}/${module}/{name}.py`]), options: { missing: "none" } },
    {
      family: members((module) => [`{app}/${module}.py`, `{app}/${module}/{${module}}.py`]),
      options: { fallback: true },
    },
  ],
  views: { role: "template", folder: "templates/", filesNamed: (name) => [name], nameOf: (path) => path },
};
