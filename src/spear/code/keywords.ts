// The words that belong to a language rather than to a program, read from the language's file.
import type { CodeSyntax } from "../languages/language";
import { memoizeWeakly } from "../util/cache";
import { wordList, wordSet } from "../util/text";

export interface Keywords {
  /** What each keyword that starts a definition defines. A "title" defines a test if a string follows it. */
  defining: LuaMap<string, "group" | "case" | "type" | "function" | "title">;
  modifiers: LuaSet<string>;
  /** The keywords that define nothing and are no modifiers. */
  others: LuaSet<string>;
}

export const keywordsOf = memoizeWeakly((syntax: CodeSyntax): Keywords => {
  const defining: Keywords["defining"] = new LuaMap();
  const { groups: group, tests, types: type, functions, titles: title } = syntax;
  const byKind = { group, case: tests, type, function: functions, title };
  for (const sort of ["group", "case", "type", "function", "title"] as const) {
    for (const word of wordList(byKind[sort] ?? "")) defining.set(word, sort);
  }
  return { defining, modifiers: wordSet(syntax.modifiers ?? ""), others: wordSet(syntax.keywords ?? "") };
});

export function isKeyword(word: string, syntax: CodeSyntax): boolean {
  const { defining, modifiers, others } = keywordsOf(syntax);
  return modifiers.has(word) || others.has(word) || defining.has(word);
}
