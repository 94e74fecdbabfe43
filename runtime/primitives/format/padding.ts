/** Like `padStart`, which V8 is slow to begin: most fields lack only a few characters, or none. */
export function padLeft(text: string, width: number, filler: string): string {
  if (width - text.length > 8) return text.padStart(width, filler);
  while (text.length < width) text = filler + text;
  return text;
}
