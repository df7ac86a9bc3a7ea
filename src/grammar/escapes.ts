/* eslint-disable no-control-regex -- a terminal's sequences start with a control character */
// Node's stripVTControlCharacters leaves parts of some, such as a colour with colons or a title with a space.
export const SEQUENCES = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g;

/** Text without its colours, links and other instructions to a terminal. */
export function withoutSequences(text: string): string {
  return text.replace(SEQUENCES, '');
}
