import { replace } from "../util/text";
import type { Framework } from "./framework";

const routeFiles = (stem: string) => ["tsx", "jsx", "js", "ts"].map((extension) => `app/{dir}/${stem}.${extension}`);

export const framework: Framework = {
  title: "Next.js",
  markers: [
    ...["js", "mjs", "ts"].map((extension) => ({ file: `next.config.${extension}` })),
    { file: "package.json", contains: '"next"%s*:' },
  ],
  roles: [
    { family: { page: routeFiles("page"), load: routeFiles("loading"), layout: routeFiles("layout") }, options: {} },
  ],
  // Every file below `pages` is a route.
  allowedPath: (path) => replace(replace(path, "^pages/", "__tests__/pages/"), "^src/pages/", "src/__tests__/pages/"),
  leads: { page: ["test", "load"], load: ["test", "page"] },
};
