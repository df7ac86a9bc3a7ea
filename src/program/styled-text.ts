// An author's text may hold colours and tabs. Of all that a terminal acts on, only colour reaches it from help.
import { CONTROL, replaceControls } from '../callback/display.js';
import { widthOf } from '../callback/listing.js';
import { withoutSequences } from '../grammar/escapes.js';

// eslint-disable-next-line no-control-regex -- a colour starts with a control character
const COLOUR = /(\x1b\[[\d;:]*m)/;
const RESET = '\x1b[0m';
const TAB_STOP = 8;

/** Changes the text between the colours, and drops every other sequence. */
function betweenColours(text: string, change: (plain: string) => string): string {
  return text
    .split(COLOUR)
    .map((part, at) => (at % 2 ? part : change(withoutSequences(part))))
    .join('');
}

export function visibleWidth(text: string): number {
  return widthOf(withoutSequences(text));
}

/** A line with spaces for its tabs, and any other control character spelt out. */
export function printable(line: string): string {
  let column = 0;
  return betweenColours(line, (plain) =>
    plain.replace(/\t|[^\t]+/g, (piece) => {
      const shown = piece === '\t' ? ' '.repeat(TAB_STOP - (column % TAB_STOP)) : replaceControls(piece);
      column += widthOf(shown);
      return shown;
    }),
  );
}

/** A description as one line, for a list. */
export function flattened(text: string): string {
  return betweenColours(text, (plain) => plain.replace(new RegExp(CONTROL, 'g'), ' '))
    .replace(/ {2,}/g, ' ')
    .trim();
}

/** A colour that the author left on must not run into the rest of the help, or into the prompt. */
export function closed(text: string): string {
  return COLOUR.test(text) ? text + RESET : text;
}
