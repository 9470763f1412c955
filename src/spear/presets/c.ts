import type { Families } from "../frameworks/framework";

const CPP = { sources: ["cpp", "cc", "cxx", "c++", "C"], headers: ["hpp", "hh", "hxx", "h++", "H"] };
const SOURCES = ["c", ...CPP.sources, "m", "mm"];
const HEADERS = ["h", ...CPP.headers];

function spelt(stems: string[], extensions: string[]): string[] {
  return stems.flatMap((stem) => extensions.map((extension) => `${stem}.${extension}`));
}

function families(sources: string[], headers: string[]): Families {
  // `include/` often holds one folder named after the library.
  const apart = spelt(["include/{dir}/{name}", "include/{library}/{dir}/{name}"], headers);
  return [
    { family: { source: spelt(["src/{dir}/{name}"], sources), header: apart }, options: { missing: "in layout" } },
    { family: { source: spelt(["{name}"], sources), header: spelt(["{name}"], headers) }, options: {} },
  ];
}

// The first families lead only from a C++ header, so that `a.hpp` is offered `a.cpp` rather than `a.c`.
export const preset: Families = [
  ...families(CPP.sources, CPP.headers).map(({ family, options }) => ({
    family,
    options: { ...options, onlyFrom: "header" },
  })),
  ...families(SOURCES, HEADERS),
];
