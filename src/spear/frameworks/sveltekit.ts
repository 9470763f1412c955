import { replace } from "../util/text";
import type { Framework } from "./framework";

const loadFiles = (stem: string) =>
  [".server.ts", ".server.js", ".ts", ".js"].map((ending) => `routes/{dir}/${stem}${ending}`);

export const framework: Framework = {
  title: "SvelteKit",
  markers: [{ file: "svelte.config.js" }, { file: "package.json", contains: '"@sveltejs/kit"' }],
  roles: [
    { family: { page: "routes/{dir}/+page.svelte", load: loadFiles("+page") }, options: {} },
    { family: { layout: "routes/{dir}/+layout.svelte", load: loadFiles("+layout") }, options: {} },
    { family: { page: ["routes/{dir}/+page.svelte"], layout: "routes/{dir}/+layout.svelte" }, options: {} },
  ],
  // A name that starts with "+" is reserved for the files of a route.
  allowedPath: (path) => replace(path, "/%+([^/]*)$", "/%1"),
  leads: { page: ["test", "load"], layout: ["test", "load"], load: ["test", "page", "layout"] },
};
