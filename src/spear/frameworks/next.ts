import type { Framework } from "./framework";

const named = (stem: string) => ["tsx", "jsx", "js", "ts"].map((extension) => `app/{dir}/${stem}.${extension}`);

export const framework: Framework = {
  title: "Next.js",
  markers: [
    ...["js", "mjs", "ts"].map((extension) => ({ file: `next.config.${extension}` })),
    { file: "package.json", holds: '"next"%s*:' },
  ],
  roles: [{ family: { page: named("page"), load: named("loading"), layout: named("layout") }, options: {} }],
  leads: { page: ["test", "load"], load: ["test", "page"] },
};
