import type { Families } from "../frameworks/framework";

const CPP = { sources: ["cpp", "cc", "cxx", "c++", "C"], headers: ["hpp", "hh", "hxx", "h++", "H"] };
const SOURCES = ["c", ...CPP.sources, "m", "mm"];
const HEADERS = ["h", ...CPP.headers];

function withExtensions(stems: string[], extensions: string[]): string[] {
  return stems.flatMap((stem) => extensions.map((extension) => `${stem}.${extension}`));
}

function families(sources: string[], headers: string[]): Families {
  // `include/` often contains one folder named after the library.
  const apart = withExtensions(["include/{dir}/{name}", "include/{library}/{dir}/{name}"], headers);
  return [
    {
      family: { source: withExtensions(["src/{dir}/{name}"], sources), header: apart },
      options: { missing: "in layout" },
    },
    {
      family: { source: withExtensions(["{name}"], sources), header: withExtensions(["{name}"], headers) },
      options: {},
    },
  ];
}

// The first families apply only from a C++ header, so that `a.hpp` is offered `a.cpp` rather than `a.c`.
export const preset: Families = [
  ...families(CPP.sources, CPP.headers).map(({ family, options }) => ({
    family,
    options: { ...options, onlyFrom: "header" },
  })),
  ...families(SOURCES, HEADERS),
];
