/** An error message for the user. When thrown, it ends the command with that one message. */
export interface Failure {
  readonly failure: string;
}

export function failure(message: string): Failure {
  return { failure: message };
}

export function isFailure(value: unknown): value is Failure {
  return type(value) === "table" && type((value as Partial<Failure>).failure) === "string";
}

/** Throws any value as it is. An `Error` would carry a stack trace. */
export const raise = error as (thrown: unknown, level: 0) => never;

export function fail(message: string): never {
  return raise(failure(message), 0);
}

/** Like `fail`, but it ends the whole command even inside a rule, where an ordinary failure only skips that rule. */
export function interrupt(message: string): never {
  return raise({ ...failure(message), isInterruption: true }, 0);
}

export function isInterruption(thrown: unknown): boolean {
  return isFailure(thrown) && "isInterruption" in thrown;
}

/** The cause of anything thrown, on one line and with no stack trace. */
export function causeOf(thrown: unknown): string {
  if (isFailure(thrown)) return thrown.failure;
  const [line = ""] = string.match(tostring(thrown), "[^\n]+");
  const [vimError] = string.match(line, "E%d+: .*");
  return vimError ?? line;
}
