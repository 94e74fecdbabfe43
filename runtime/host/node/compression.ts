export const gunzip: ((bytes: Uint8Array) => Uint8Array) | undefined = (bytes) =>
  process.getBuiltinModule("node:zlib").gunzipSync(bytes);
