import { pascal, uncamel } from "./cases";
import { plural, singular } from "./plurals";

export type Transformer = (text: string) => string;

export const camelToKebab: Transformer = (text) => uncamel(text, "-");

/** What a pattern rule's `transformer` may name. "Kebap" is other.nvim's spelling. */
export const TRANSFORMERS: Record<string, Transformer | undefined> = {
  camelToKebab,
  camelToKebap: camelToKebab,
  kebabToCamel: pascal,
  kebapToCamel: pascal,
  pluralize: plural,
  singularize: singular,
};
