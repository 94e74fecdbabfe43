/** A JavaScript string literal that is safe inside a `<script>` and a comment, and on one line. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(/<(?=[/!]|script)|(?<=\*)\/|[\x7f-\x9f\u2028\u2029]/gi, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}
