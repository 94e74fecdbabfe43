/** A fault in how el2js was called, which has no place in a source file. */
export class UsageError extends Error {}
