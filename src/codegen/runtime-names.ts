import * as compiled from "../../runtime/compiled.js";

export type RuntimeName = keyof typeof compiled;

export const runtimeNames: string[] = Object.keys(compiled);
