// While a press waits for a search of the project, it loads the modules that it is likely to need next.

const loaders: (() => unknown)[] = [];

/** A module that is named later is loaded sooner, since it is needed by the part of the work that is under way. */
export function loadWhenIdle(load: () => unknown): void {
  loaders.push(load);
}

/** Loads one of those modules. It gives false if none is left. */
export function loadNext(): boolean {
  const load = loaders.pop();
  load?.();
  return load !== undefined;
}
