// other.nvim's transformers, which configurations require to build their own.
import { pascal } from "../../spear/naming/cases";
import { plural, singular } from "../../spear/naming/plurals";
import { camelToKebab } from "../../spear/naming/transformers";

export const camelToKebap = camelToKebab;
export const kebapToCamel = pascal;
export const pluralize = plural;
export const singularize = singular;
