import { replaceControls } from '../../../callback/display.js';
import { check } from '../../../rules/check/index.js';
import type { Dispatcher } from '../../../rules/dispatcher.js';
import { readText } from '../../../system/read-text.js';
import { UserError } from '../../../system/user-error.js';
import { LARGE, Mistake, quickJson } from './data.js';
import { readDefinition } from './rules.js';

/** Reads a definition in JSON or YAML. */
export async function loadDefinition(file: string): Promise<Dispatcher> {
  const { text } = readText(file);
  // Where time allows, JSON too goes through the YAML parser, which notices a repeated key.
  if ((!check || text.length > LARGE) && /^\s*\{/.test(text)) {
    try {
      return readDefinition(quickJson(text));
    } catch {
      // The slower way knows where the mistake is.
    }
  }
  const { parseData } = await import('./yaml.js');
  try {
    return readDefinition(parseData(text));
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    const { causeOf } = await import('./lookalikes.js');
    const { at, message } = causeOf(error, text) ?? error;
    const rows = text.slice(0, at).split('\n');
    const column = (rows.at(-1)?.length ?? 0) + 1;
    throw new UserError(`${file}:${rows.length}:${column}: ${replaceControls(message)}`, { cause: error });
  }
}
