// What the runtime needs of the place where it runs. `#host/NAME` resolves to `node/NAME` or `browser/NAME`.

export interface Terminal {
  /** Takes whole and partial lines alike. */
  writeOutput(text: string): void;
  writeError(text: string): void;
}
