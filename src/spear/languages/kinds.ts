import { setOf } from "../util/lists";

export type Kind = "source" | "header" | "test" | "template" | "style" | "story" | "types";

/** The kinds of file, in the order in which they are offered. */
export const KINDS: readonly Kind[] = ["source", "header", "test", "template", "style", "story", "types"];

const IS_KIND = setOf<string>(KINDS);

const SYNONYMS: Record<string, Kind | undefined> = {
  implementation: "source",
  component: "source",
  spec: "test",
  html: "template",
  view: "template",
  css: "style",
  scss: "style",
  stories: "story",
  // The contexts of other.nvim's elixir and python presets.
  "test file": "test",
  "implementation file": "source",
  "associated test file": "test",
  "associated implementation file": "source",
};

/** The kind of file that a context asks for, if it is one of the usual names. */
export function kindOfContext(context: string | undefined): Kind | undefined {
  return context === undefined || isKind(context) ? context : SYNONYMS[context];
}

export function isKind(context: string): context is Kind {
  return IS_KIND.has(context);
}

/** A context read as an extension, with its dot. */
export function asEnding(context: string): string {
  return context.startsWith(".") ? context : `.${context}`;
}
