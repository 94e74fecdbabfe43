// A charset numbers some characters. It is either a run of consecutive characters, or a table
// that the platform's TextDecoder supplies on first use.

export type ByteRange = readonly [least: number, greatest: number];

/** The range of each byte of a code point, most significant first. */
export type CodeSpace = readonly ByteRange[];

export interface Charset {
  readonly name: string;
  readonly space: CodeSpace;
  /** The character with this code point, or -1. */
  decode(point: number): number;
  /** The code point of this character, or -1. */
  encode(character: number): number;
}

export function bytesOfPoint(point: number, dimension: number): number[] {
  const bytes: number[] = [];
  for (let shift = 8 * (dimension - 1); shift >= 0; shift -= 8) bytes.push((point >>> shift) & 0xff);
  return bytes;
}

export function spaceSize(space: CodeSpace): number {
  return space.reduce((size, [least, greatest]) => size * (greatest - least + 1), 1);
}

/** The place of `point` among the points of `space`, or -1. */
function indexOfPoint(space: CodeSpace, point: number): number {
  if (point >= 256 ** space.length) return -1;
  let index = 0;
  let shift = 8 * space.length;
  for (const [least, greatest] of space) {
    const byte = (point >>> (shift -= 8)) & 0xff;
    if (byte < least || byte > greatest) return -1;
    index = index * (greatest - least + 1) + byte - least;
  }
  return index;
}

export function pointAtIndex(space: CodeSpace, index: number): number {
  let point = 0;
  for (let place = space.length - 1, weight = 1; place >= 0; place--, weight *= 256) {
    const [least, greatest] = space[place];
    const count = greatest - least + 1;
    point += (least + (index % count)) * weight;
    index = Math.floor(index / count);
  }
  return point;
}

export function rangeCharset(
  name: string,
  space: CodeSpace,
  first: number,
  size = spaceSize(space),
): Charset {
  return {
    name,
    space,
    decode(point) {
      const index = indexOfPoint(space, point);
      return index >= 0 && index < size ? first + index : -1;
    },
    encode: (character) =>
      character >= first && character < first + size ? pointAtIndex(space, character - first) : -1,
  };
}

/** `lookUp` is asked once for each point, and for all of them only when something is encoded. */
export function tableCharset(name: string, space: CodeSpace, lookUp: (point: number) => number): Charset {
  const characters = new Map<number, number>();
  let points: Map<number, number> | undefined;

  function decode(point: number): number {
    let character = characters.get(point);
    if (character === undefined) {
      if (indexOfPoint(space, point) < 0) return -1;
      characters.set(point, (character = lookUp(point)));
    }
    return character;
  }

  function invert(): Map<number, number> {
    const inverse = new Map<number, number>();
    for (let index = spaceSize(space) - 1; index >= 0; index--) {
      const point = pointAtIndex(space, index);
      inverse.set(decode(point), point);
    }
    return inverse;
  }

  return { name, space, decode, encode: (character) => (points ??= invert()).get(character) ?? -1 };
}

const decoders = new Map<string, TextDecoder>();

/** The one character that `bytes` stand for in the web encoding `label`, or -1. */
export function platformCharacter(label: string, bytes: number[]): number {
  let decoder = decoders.get(label);
  if (decoder === undefined) decoders.set(label, (decoder = new TextDecoder(label)));
  // Without `stream`, some versions of Node read windows-1252 as Latin-1.
  const text = decoder.decode(new Uint8Array(bytes), { stream: true }) + decoder.decode();
  const code = text.codePointAt(0) ?? 0xfffd;
  return code === 0xfffd || text.length > (code > 0xffff ? 2 : 1) ? -1 : code;
}
