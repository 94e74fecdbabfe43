/** A position in markup, which moves over what sticky patterns match. */
export class Scanner {
  offset = 0;

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  sees(start: string): boolean {
    return this.text.startsWith(start, this.offset);
  }

  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.offset = pattern.lastIndex;
    return match;
  }
}

export function isBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}

/** The character of `&#DIGITS;`, where DIGITS may start with an x, if XML allows it. */
export function referencedCharacter(digits: string): string | undefined {
  const code = Number(/^x/i.test(digits) ? `0${digits}` : digits);
  const isAllowed =
    code < 0x20
      ? code === 9 || code === 10 || code === 13
      : code < 0xd800 || (code >= 0xe000 && code < 0xfffe) || (code >= 0x10000 && code < 0x110000);
  return isAllowed ? String.fromCodePoint(code) : undefined;
}
