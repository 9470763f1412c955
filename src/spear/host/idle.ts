// While a press waits for a search of the project, it loads the modules that it is likely to need next.

const loaders: (() => unknown)[] = [];

/** The latest to be named is loaded first, since it serves the part of the work that is under way. */
export function loadWhenIdle(load: () => unknown): void {
  loaders.push(load);
}

/** Loads one of those modules. It gives false if none is left. */
export function loadNext(): boolean {
  const load = loaders.pop();
  load?.();
  return load !== undefined;
}
