// The words that belong to a language rather than to a program.

import { oncePer } from "../base/cache";
import { setOf } from "../base/lists";
import { wordList } from "../base/text";
import type { CodeSyntax } from "../languages/language";

export const MODIFIERS = setOf(
  wordList(`export default public private protected internal fileprivate static final abstract async override open
    sealed data pub unsafe extern inline virtual explicit partial readonly declare local const let var val suspend
    operator infix annotation inner mutating indirect typedef get set`),
);

/** What stands before a bracket without being a function's name or type. */
export const STATEMENTS = setOf(
  wordList(`if for foreach while switch catch return new throw else await yield case do try using lock synchronized
    assert delete typeof sizeof function super this with co_return`),
);

const OTHERS = setOf(
  wordList(`import from use require package end then in is not and or self pass true false True False nil null None void
    int bool string`),
);

export const keywordsOf = oncePer((syntax: CodeSyntax) => {
  const sorts = new LuaMap<string, "group" | "case" | "type" | "function">();
  const lists = { group: syntax.groups, case: syntax.tests, type: syntax.types, function: syntax.functions };
  for (const sort of ["group", "case", "type", "function"] as const) {
    for (const word of wordList(lists[sort] ?? "")) sorts.set(word, sort);
  }
  return sorts;
});

export function isKeyword(word: string, syntax: CodeSyntax): boolean {
  return MODIFIERS.has(word) || STATEMENTS.has(word) || OTHERS.has(word) || keywordsOf(syntax).has(word);
}
