import { isUtf8 } from 'node:buffer';
import { UnreadableError } from '../model/errors.js';

export interface Decoded {
  /** Without the byte-order mark, and with `\n` for every line end. Lines and columns are the file's. */
  text: string;
  /** As `text`, with the line ends that the file has. */
  written: string;
  /** Turns text back into bytes in the same encoding, with the same mark. */
  encode: (text: string) => Buffer;
}

interface Codec {
  decode: (bytes: Buffer) => string;
  encode: (text: string) => Buffer;
}

/** Stands for bytes whose meaning cannot be told. Unicode keeps it out of all real text. */
export const UNDECODED = '\uFFFF';

// Bytes 0x80 to 0x9F. Some Node versions' own decoder reads them as Latin-1.
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const utf8: Codec = { decode: (bytes) => bytes.toString('utf8'), encode: (text) => Buffer.from(text) };
const utf16le: Codec = {
  decode: (bytes) => bytes.toString('utf16le'),
  encode: (text) => Buffer.from(text, 'utf16le'),
};
const utf16be: Codec = {
  decode: (bytes) => Buffer.from(bytes).swap16().toString('utf16le'),
  encode: (text) => Buffer.from(text, 'utf16le').swap16(),
};
const windows1252: Codec = {
  decode: (bytes) =>
    bytes.toString('latin1').replace(/[\x80-\x9F]/g, (c) => WINDOWS_1252_HIGH.charAt(c.charCodeAt(0) - 0x80)),
  encode: (text) => Buffer.from(text.replace(/[\u0100-\uFFFF]/g, toWindows1252), 'latin1'),
};

/** UTF-8 with stray bytes, or some other code page. Its ASCII, which is all that code needs, is certain. */
const unknown: Codec = {
  decode: (bytes) => bytes.toString('utf8').replaceAll('\uFFFD', UNDECODED),
  encode: () => {
    throw new UnreadableError('it is not UTF-8, UTF-16 or Windows-1252 text');
  },
};

const MARKS: readonly [Buffer, Codec][] = [
  [Buffer.from([0xef, 0xbb, 0xbf]), utf8],
  [Buffer.from([0xff, 0xfe]), utf16le],
  [Buffer.from([0xfe, 0xff]), utf16be],
];

/** Decodes a file so that encoding what is `written` gives back every byte. */
export function decode(bytes: Buffer): Decoded {
  const [mark, marked] = MARKS.find(([mark]) => mark.every((byte, at) => bytes[at] === byte)) ?? [];
  const body = bytes.subarray(mark?.length ?? 0);
  const codec = marked && marked !== utf8 ? marked : detect(body);
  const isWide = codec === utf16le || codec === utf16be;
  if (isWide && body.length % 2 === 1) throw new UnreadableError('it starts as UTF-16 but is cut short');
  const written = codec.decode(body);
  if (isWide && written.includes('\0'))
    throw new UnreadableError('it is not UTF-8, UTF-16 or Windows-1252 text');
  return {
    text: written.includes('\r') ? written.replace(/\r\n?/g, '\n') : written,
    written,
    encode: (edited) => Buffer.concat([mark ?? Buffer.alloc(0), codec.encode(edited)]),
  };
}

function detect(bytes: Buffer): Codec {
  const head = bytes.subarray(0, 512);
  if (head.includes(0)) {
    // UTF-16 with no mark: ASCII characters leave every other byte zero.
    const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
    if (zeros(1) > head.length / 8 && zeros(0) < zeros(1) / 8) return utf16le;
    if (zeros(0) > head.length / 8 && zeros(1) < zeros(0) / 8) return utf16be;
    if (!isUtf8(bytes)) throw new UnreadableError('it is binary, not text');
  }
  if (isUtf8(bytes)) return utf8;
  return isMostlyUtf8(bytes) || isOtherScript(bytes) ? unknown : windows1252;
}

function isMostlyUtf8(bytes: Buffer): boolean {
  const text = bytes.toString('utf8');
  return count(text, /[\x80-\uFFFC]/g) >= count(text, /\uFFFD/g);
}

/** In Western text the letters outside ASCII stand alone or in pairs. In other scripts they fill words. */
function isOtherScript(bytes: Buffer): boolean {
  // Quotation marks, dashes and no-break spaces do gather, so they are left out.
  const text = bytes.toString('latin1').replace(/[\x85\x91-\x97\xA0\xAB\xBB]/g, '');
  return count(text, /[\x80-\xFF]{4}/g) * 4 > count(text, /[\x80-\xFF]/g) / 3;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function toWindows1252(character: string): string {
  const index = WINDOWS_1252_HIGH.indexOf(character);
  if (index < 0) throw new UnreadableError(`its encoding, Windows-1252, cannot hold "${character}"`);
  return String.fromCharCode(0x80 + index);
}
