// English plurals of a name's last word, in the manner of the frameworks that name files by them.
import { memoize } from "./cache";
import { capitalize } from "./cases";
import { firstResult, setOf } from "./lists";
import { capture, matches, replace, withoutSuffix, wordList } from "./text";

const UNCOUNTABLE = setOf(
  wordList("equipment fish information jeans metadata money news police rice series sheep species"),
);

/** Singular and plural, where the endings below would get either wrong. */
const IRREGULAR = wordList(`
  person:people man:men woman:women child:children mouse:mice ox:oxen foot:feet tooth:teeth goose:geese
  datum:data medium:media criterion:criteria index:indices matrix:matrices vertex:vertices axis:axes quiz:quizzes
  analysis:analyses crisis:crises diagnosis:diagnoses thesis:theses synopsis:synopses
  status:statuses alias:aliases bus:buses bonus:bonuses campus:campuses virus:viruses census:censuses
  canvas:canvases gas:gases lens:lenses bias:biases atlas:atlases radius:radii
  life:lives wife:wives knife:knives leaf:leaves half:halves shelf:shelves wolf:wolves calf:calves thief:thieves
  hero:heroes potato:potatoes tomato:tomatoes echo:echoes
  movie:movies cookie:cookies zombie:zombies pie:pies tie:ties calorie:calories selfie:selfies
  cache:caches niche:niches epoch:epochs menu:menus sku:skus cpu:cpus guru:gurus`);

const plurals = new LuaMap<string, string>();
const singulars = new LuaMap<string, string>();
for (const pair of IRREGULAR) {
  const [one = "", many = ""] = pair.split(":");
  plurals.set(one, many);
  singulars.set(many, one);
}

export type Ending = [pattern: string, replacement: string];

const TO_PLURAL: Ending[] = [
  ["([^aeiou])y$", "%1ies"],
  ["([cs]h)$", "%1es"],
  ["([sxz])$", "%1es"],
  ["$", "s"],
];

const TO_SINGULAR: Ending[] = [
  ["([^aeiou])ies$", "%1y"],
  ["([cs]h)es$", "%1"],
  ["(ss)es$", "%1"],
  ["(x)es$", "%1"],
  ["(zz)es$", "%1"],
  ["(sis)$", "%1"],
  ["([^su])s$", "%1"],
];

/** Changes a word by the first rule whose ending matches. */
export function inflect(word: string, endings: Ending[]): string {
  return (
    firstResult(endings, ([pattern, replacement]) =>
      matches(word, pattern) ? replace(word, pattern, replacement) : undefined,
    ) ?? word
  );
}

const withoutS = memoize(500, (word: string) => inflect(word, TO_SINGULAR));

export function singularWord(word: string): string {
  if (UNCOUNTABLE.has(word) || plurals.has(word)) return word;
  return singulars.get(word) ?? (word.endsWith("s") ? withoutS(word) : word);
}

function pluralWord(word: string): string {
  if (UNCOUNTABLE.has(word) || singularWord(word) !== word) return word;
  return plurals.get(word) ?? inflect(word, TO_PLURAL);
}

/** `undefined` if the name does not end in a word, as `v2` does not. */
function changeLastWord(name: string, change: (word: string) => string): string | undefined {
  const word = capture(name, "[A-Z]?[a-z]+$");
  if (word === undefined) return undefined;
  const changed = change(word.toLowerCase());
  return (withoutSuffix(name, word) ?? "") + (matches(word, "^[A-Z]") ? capitalize(changed) : changed);
}

export const plural = memoize(
  200,
  (name: string) => changeLastWord(name, pluralWord) ?? (name === "" ? "" : `${name}s`),
);
export const singular = memoize(200, (name: string) => changeLastWord(name, singularWord) ?? name);
