/** Features whose definitions are all in the program already. */
export const builtInFeatures = new Set<string>();

/** `_keeps` is never called: it names the definitions, and so keeps them in a bundle. */
export function declareBuiltIn(features: string[], _keeps?: () => unknown): void {
  for (const feature of features) builtInFeatures.add(feature);
}
