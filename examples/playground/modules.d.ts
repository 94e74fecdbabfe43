declare module "*.el" {
  const text: string;
  export default text;
}

// The package's own declarations exist only after a full build.

declare module "el2js" {
  export const compile: typeof import("../../src/index.js").compile;
}

declare module "el2js/runtime" {
  export const redirectOutput: typeof import("../../runtime/index.js").redirectOutput;
}
