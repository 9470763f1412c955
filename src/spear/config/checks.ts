// Validators. Each takes a value of unknown shape, returns the valid part of it, and records each error with its path.
import { filterMap, sorted, sortedEntries } from "../util/lists";

// Loaded lazily: these are only needed to report an error, and this module loads at every start-up.
const suggestions = () => require("../util/suggest") as typeof import("../util/suggest");
const texts = () => require("../util/text") as typeof import("../util/text");

export type Check<T> = (value: unknown, path: string, problems: string[]) => T | undefined;

export type Fields<T> = { [K in keyof T]-?: Check<T[K]> };

const MAX_QUOTED_LENGTH = 80;

export function isTable(value: unknown): value is Record<string, unknown> {
  return type(value) === "table";
}

function keysAre(keyType: "number" | "string", value: unknown): boolean {
  return isTable(value) && Object.keys(value).every((key) => type(key) === keyType);
}

export function isList(value: unknown): value is unknown[] {
  return keysAre("number", value);
}

export function describe(value: unknown): string {
  if (typeof value === "string") {
    return `"${value.length > MAX_QUOTED_LENGTH ? `${value.slice(0, MAX_QUOTED_LENGTH)}...` : value}"`;
  }
  if (isTable(value)) return isList(value) ? "a list" : "a table";
  return typeof value === "function" ? "a function" : tostring(value);
}

/** Records an error and returns `undefined`, as a failed check does. */
export function reject(path: string, problems: string[], problem: string): undefined {
  problems.push(path === "" ? problem : `${path}: ${problem}`);
  return undefined;
}

export function expected(what: string): Check<never> {
  return (value, path, problems) => reject(path, problems, `expected ${what}, got ${describe(value)}`);
}

export function checkThat<T>(what: string, test: (value: unknown) => boolean): Check<T> {
  return (value, path, problems) => (test(value) ? (value as T) : expected(what)(value, path, problems));
}

export const boolean = checkThat<boolean>("true or false", (value) => typeof value === "boolean");
export const text = checkThat<string>("a string", (value) => typeof value === "string");
export const number = checkThat<number>("a number", (value) => typeof value === "number" && !Number.isNaN(value));
export const positive = checkThat<number>("a number above 0", (value) => typeof value === "number" && value > 0);

export function callable<T>(): Check<T> {
  return checkThat("a function", (value) => typeof value === "function");
}

/** Adds a further test to a check. `problem` returns what is wrong with a value of the right type, if anything. */
export function withExtraCheck<T>(check: Check<T>, problem: (value: T) => string | undefined): Check<T> {
  return (value, path, problems) => {
    const checked = check(value, path, problems);
    const found = checked === undefined ? undefined : problem(checked);
    return found === undefined ? checked : reject(path, problems, found);
  };
}

export function oneOf<T extends string>(names: readonly T[], what?: string): Check<T> {
  return (value, path, problems) => {
    if (names.includes(value as T)) return value as T;
    const hint = typeof value === "string" ? suggestions().suggestion(value, names) : "";
    const wanted = what ?? texts().joinWithOr(names.map((name) => describe(name)));
    return reject(path, problems, `expected ${wanted}, got ${describe(value)}${hint}`);
  };
}

/** Chooses the check by the value's Lua type. A table with no string keys counts as a "list". */
export function byType<T>(
  what: string,
  checks: Partial<Record<"boolean" | "number" | "string" | "function" | "list" | "table", Check<T>>>,
): Check<T> {
  return (value, path, problems) => {
    const check = (isList(value) ? checks.list : undefined) ?? checks[type(value) as keyof typeof checks];
    return (check ?? expected(what))(value, path, problems);
  };
}

export function listOf<T>(check: Check<T>): Check<T[]> {
  return (value, path, problems) => {
    if (!isList(value)) return expected("a list")(value, path, problems);
    // Iterate over the keys, since `{ a, nil, b }` has a hole.
    const positions = Object.keys(value) as unknown as number[];
    table.sort(positions);
    return filterMap(positions, (position) => check(value[position - 1], `${path}[${position}]`, problems));
  };
}

export function oneOrMany(check: Check<string>): Check<string | string[]> {
  return byType<string | string[]>("a string or a list of strings", { string: check, list: listOf(check) });
}

function childPath(path: string, key: string): string {
  return path === "" ? key : `${path}.${key}`;
}

export function mapOf<T>(checkFor: (key: string) => Check<T>): Check<Record<string, T>> {
  return (value, path, problems) => {
    if (!isTable(value)) return expected("a table")(value, path, problems);
    const named: Record<string, unknown> = {};
    for (const [key, item] of pairs(value)) if (type(key) === "string") named[key] = item;
    if (!keysAre("string", value)) reject(path, problems, "expected named entries, got a list");
    const sound: Record<string, T> = {};
    for (const [key, item] of sortedEntries(named)) {
      const checked = checkFor(key)(item, childPath(path, key), problems);
      if (checked !== undefined) sound[key] = checked;
    }
    return sound;
  };
}

/** Checks a table field by field, and keeps the fields that pass. */
export function record<T>(fields: Fields<T>): Check<Partial<T>> {
  const known: Record<string, Check<unknown> | undefined> = fields;
  const unknown = (key: string): Check<never> => {
    return (_, path, problems) =>
      reject(path, problems, `unknown option${suggestions().suggestion(key, sorted(Object.keys(known)))}`);
  };
  return mapOf((key) => known[key] ?? unknown(key)) as Check<Partial<T>>;
}

/** Like `record`, but an invalid or missing required field rejects the whole table. */
export function strictRecord<T>(fields: Fields<T>, required: (keyof T & string)[] = []): Check<T> {
  const check = record(fields);
  return (value, path, problems) => {
    const sound = check(value, path, problems);
    if (sound === undefined || !isTable(value)) return undefined;
    const missing = required.find((key) => value[key] === undefined);
    if (missing !== undefined) return reject(path, problems, `"${missing}" is missing`);
    const isSpoilt = Object.keys(fields).some((key) => value[key] !== undefined && sound[key as keyof T] === undefined);
    return isSpoilt ? undefined : (sound as T);
  };
}

const MAX_LISTED = 10;

/** One message for all the errors of one input. */
export function summarizeErrors(input: string, problems: readonly string[]): string {
  const listed = problems.slice(0, MAX_LISTED);
  if (problems.length > MAX_LISTED) listed.push(`and ${problems.length - MAX_LISTED} more`);
  return listed.length === 1 ? `${input}: ${listed[0] ?? ""}` : [`${input}:`, ...listed].join("\n  ");
}
