import { CONTROL } from '../../callback/display.js';

/** PowerShell takes typographic quotes for plain ones. */
export const SINGLE_QUOTES = "'\u2018\u2019\u201a\u201b";
export const DOUBLE_QUOTES = '"\u201c\u201d\u201e';

const IN_SINGLE = new RegExp(`[${SINGLE_QUOTES}]`, 'g');
const IN_DOUBLE = new RegExp(`[$\`${DOUBLE_QUOTES}]|${CONTROL.source}`, 'g');

function codePoint(character: string): string {
  return `\`u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}

export function backticked(character: string): string {
  return CONTROL.test(character) ? codePoint(character) : `\`${character}`;
}

export function inSingleQuotes(text: string): string {
  return text.replace(IN_SINGLE, '$&$&');
}

export function inDoubleQuotes(text: string): string {
  return text.replace(IN_DOUBLE, backticked);
}

/** A string of a script. It is ASCII, since PowerShell decodes a command's output by the console's code page. */
export function powershellString(text: string): string {
  if (/^[ -~]*$/.test(text)) return `'${inSingleQuotes(text)}'`;
  return `"${text.replace(/[$`"]/g, backticked).replace(/[^ -~]/gu, codePoint)}"`;
}
