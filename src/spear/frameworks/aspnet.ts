import type { Framework } from "./framework";

export const framework: Framework = {
  title: "ASP.NET",
  markers: [
    { extension: "csproj", beside: "Views" },
    { extension: "csproj", beside: "Areas" },
  ],
  roles: [
    {
      family: { controller: "Controllers/{dir}/{name}Controller.cs", view: "Views/{name}/{action}.cshtml" },
      options: { missing: "none" },
    },
    // A controller outside `Areas/` may still have its views inside an area.
    {
      family: { controller: "Controllers/{name}Controller.cs", view: "Areas/{area}/Views/{name}/{action}.cshtml" },
      options: { missing: "none", fallback: true },
    },
    {
      family: {
        component: "Components/{name}ViewComponent.cs",
        view: "Views/Shared/Components/{name}/{action}.cshtml",
      },
      options: { missing: "none" },
    },
  ],
  leads: { view: ["controller", "component"], controller: ["test", "view"], component: ["test", "view"] },
};
