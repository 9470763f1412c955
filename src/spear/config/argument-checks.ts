// Validates the arguments of the public functions other than `setup`.
import {
  boolean,
  byType,
  isList,
  number,
  oneOrMany,
  record,
  withExtraCheck,
  checkThat,
  text,
  strictRecord,
  type Check,
} from "./checks";
import { accept, spearFields } from "./option-checks";
import type { BindOptions, ChangedOptions, FindOptions, OpenOptions, RelatedOptions, SpearOptions } from "./options";

export const spearOptions = record<SpearOptions>(spearFields);

export const bindOptions = record<BindOptions>({
  ...spearFields,
  desc: text,
  buffer: byType<number | boolean>("a buffer number, or true", { number, boolean }),
  client: text,
  priority: number,
});

const line = checkThat<number>("a line number", (value) => typeof value === "number" && value >= 1 && value % 1 === 0);

export const relatedOptions = record<RelatedOptions>({ file: text, context: text, line });

export const changedOptions = record<ChangedOptions>({ revision: text });

export const openOptions = record<OpenOptions>({ context: text, command: text, line });

export const findOptions = strictRecord<FindOptions>({ role: text, name: text, command: text }, ["role"]);

export const extensions = withExtraCheck(
  oneOrMany(withExtraCheck(text, (ending) => (ending === "" ? "an extension cannot be empty" : undefined))),
  (endings) => (isList(endings) && endings.length === 0 ? "expected at least one extension" : undefined),
);

export function acceptOptions<T>(caller: string, check: Check<Partial<T>>, value: unknown): Partial<T> {
  return (value === undefined ? undefined : accept(caller, check, value)) ?? {};
}
