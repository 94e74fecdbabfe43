/** Browsers decompress only asynchronously. */
export const gunzip: ((bytes: Uint8Array) => Uint8Array) | undefined = undefined;
