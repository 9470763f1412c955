// While a press waits for a search of the project, it loads the modules that it is likely to need next.

const loaders: (() => unknown)[] = [];

/** Names a module to load during a search. Those that are named later load sooner, since they are needed sooner. */
export function loadWhenIdle(load: () => unknown): void {
  loaders.push(load);
}

/** Loads one of those modules. It gives false if none is left. */
export function loadNext(): boolean {
  const load = loaders.pop();
  load?.();
  return load !== undefined;
}
