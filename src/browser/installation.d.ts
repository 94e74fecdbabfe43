// What Node reads from dist/ and libraries/. For a browser, the build makes a module of it.

declare module "el2js:installation" {
  export function createWorld(): typeof import("../world.js");
  export const manifest: import("../link/manifest.js").Manifest;
  export const encodedEmacsNames: string;
  export const shippedLibraries: Record<string, string>;
}
