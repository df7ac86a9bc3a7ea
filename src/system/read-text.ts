import { closeSync, openSync, readSync } from 'node:fs';
import { MOST_BYTES } from './sizes.js';
import { causeOf, UserError } from './user-error.js';

/** Reads in pieces, since a pipe or a device has no size to check beforehand. */
function readBounded(file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const pieces: Buffer[] = [];
    for (let size = 0; size <= MOST_BYTES;) {
      const piece = Buffer.allocUnsafe(1 << 18);
      const length = readSync(descriptor, piece);
      if (length === 0) return Buffer.concat(pieces);
      pieces.push(piece.subarray(0, length));
      size += length;
    }
    throw new Error('larger than the limit of 16 MiB');
  } finally {
    closeSync(descriptor);
  }
}

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : 'utf-8';
}

export interface Text {
  /** Without a byte-order mark, and with LF for every line end. */
  readonly text: string;
  readonly lineEnd: '\n' | '\r\n';
}

/** Reads a file that a person wrote, in UTF-8 or UTF-16 and with any line ends. */
export function readText(file: string): Text {
  let bytes: Buffer;
  try {
    bytes = readBounded(file);
  } catch (error) {
    throw new UserError(`${file}: ${causeOf(error)}`, { cause: error });
  }
  const encoding = encodingOf(bytes);
  let raw: string;
  try {
    raw = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const rows = (new TextDecoder(encoding).decode(bytes).split('\ufffd', 1)[0] ?? '').split('\n');
    const place = `${file}:${rows.length}:${(rows.at(-1)?.length ?? 0) + 1}`;
    throw new UserError(`${place}: this is not ${encoding.toUpperCase()} text. Save the file as UTF-8`);
  }
  if (raw.includes('\0')) throw new UserError(`${file}: this is not a text file in UTF-8 or UTF-16`);
  return {
    text: raw
      .replace(/^\ufeff+/, '')
      .replace(/\r+\n?/g, (end) => (end.endsWith('\n') ? '\n' : '\n'.repeat(end.length))),
    lineEnd: raw.includes('\r\n') ? '\r\n' : '\n',
  };
}
