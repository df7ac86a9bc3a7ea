import { replaceControls } from '../../../callback/display.js';
import { check } from '../../../rules/check/index.js';
import { warn } from '../../../rules/check/warnings.js';
import type { Dispatcher } from '../../../rules/dispatcher.js';
import { readText } from '../../../system/read-text.js';
import { UserError } from '../../../system/user-error.js';
import { LARGE, Mistake, quickJson } from './data.js';
import { readDefinition } from './rules.js';

function located(file: string, text: string, { at, message }: Pick<Mistake, 'at' | 'message'>): string {
  const rows = text.slice(0, at).split('\n');
  return `${file}:${rows.length}:${(rows.at(-1)?.length ?? 0) + 1}: ${replaceControls(message)}`;
}

/** Reads a definition in JSON or YAML. */
export async function loadDefinition(file: string): Promise<Dispatcher> {
  const { text } = readText(file);
  // Where time allows, JSON too goes through the YAML parser, which notices a repeated key.
  if ((!check || text.length > LARGE) && /^\s*\{/.test(text)) {
    try {
      const slips: Mistake[] = [];
      const definition = readDefinition(quickJson(text), slips);
      if (!slips.length) return definition;
    } catch {
      // The slower way knows where the mistake is.
    }
  }
  const { parseData } = await import('./yaml.js');
  try {
    const slips: Mistake[] = [];
    const definition = readDefinition(parseData(text), slips);
    for (const slip of slips) warn(located(file, text, slip));
    return definition;
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    const { causeOf } = await import('./lookalikes.js');
    throw new UserError(located(file, text, causeOf(error, text) ?? error), { cause: error });
  }
}
