// other.nvim's transformers, which configurations require to build their own.
import { pascal } from "../../spear/util/cases";
import { plural, singular } from "../../spear/util/plurals";
import { camelToKebab } from "../../spear/util/transformers";

export const camelToKebap = camelToKebab;
export const kebapToCamel = pascal;
export const pluralize = plural;
export const singularize = singular;
