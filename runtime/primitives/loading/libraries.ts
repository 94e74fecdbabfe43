// The libraries that were linked into the program. Each one's body runs on first request.

export class Library {
  loaded = false;

  constructor(
    readonly name: string,
    private readonly body: () => void,
  ) {}

  /** Runs the body unless it has run, or is running. */
  ensureLoaded(): void {
    if (!this.loaded) this.load();
  }

  load(): void {
    this.loaded = true;
    (loading.around ?? ((_, body) => body()))(this.name, this.body);
  }
}

/** `around` is set when the program has the variables and hooks that tell of loading. */
export const loading: { around?: (name: string, body: () => void) => void } = {};

export const linkedLibraries = new Map<string, Library>();

export function library(name: string, body: () => void): Library {
  const linked = new Library(name, body);
  linkedLibraries.set(name, linked);
  return linked;
}
