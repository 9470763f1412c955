import type { Preset } from "./framework";

const CPP = { sources: ["cpp", "cc", "cxx", "c++", "C"], headers: ["hpp", "hh", "hxx", "h++", "H"] };
const SOURCES = ["c", ...CPP.sources, "m", "mm"];
const HEADERS = ["h", ...CPP.headers];

function spelt(stems: string[], extensions: string[]): string[] {
  return stems.flatMap((stem) => extensions.map((extension) => `${stem}.${extension}`));
}

function families(sources: string[], headers: string[]): Preset {
  // `include/` often holds one folder named after the library.
  const apart = spelt(["include/{dir}/{name}", "include/{library}/{dir}/{name}"], headers);
  return [
    { family: { source: spelt(["src/{dir}/{name}"], sources), header: apart }, tuning: { missing: "in layout" } },
    { family: { source: spelt(["{name}"], sources), header: spelt(["{name}"], headers) }, tuning: {} },
  ];
}

// The first families lead only from a C++ header, so that `a.hpp` is offered `a.cpp` rather than `a.c`.
export const preset: Preset = [
  ...families(CPP.sources, CPP.headers).map(({ family, tuning }) => ({
    family,
    tuning: { ...tuning, onlyFrom: "header" },
  })),
  ...families(SOURCES, HEADERS),
];
