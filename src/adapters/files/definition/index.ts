import { replaceControls } from '../../../callback/display.js';
import { check } from '../../../rules/check/index.js';
import { warn } from '../../../rules/check/warnings.js';
import type { Dispatcher } from '../../../rules/dispatcher.js';
import { readText } from '../../../system/read-text.js';
import { UserError } from '../../../system/user-error.js';
import { type Data, LARGE, Mistake, quickJson } from './data.js';
import { keepParsedCopy, parsedCopyOf } from './parsed-copy.js';
import { readDefinition } from './rules.js';

function located(file: string, text: string, { at, message }: Pick<Mistake, 'at' | 'message'>): string {
  const rows = text.slice(0, at).split('\n');
  return `${file}:${rows.length}:${(rows.at(-1)?.length ?? 0) + 1}: ${replaceControls(message)}`;
}

const isJson = (text: string): boolean => /^\s*\{/.test(text);

/** The data without offsets, if there is a faster way to it than the YAML parser. */
function quickData(file: string, text: string): Data | undefined {
  // Where time allows, JSON too goes through the YAML parser, which notices a repeated key.
  if (isJson(text)) return !check || text.length > LARGE ? quickJson(text) : undefined;
  return check ? undefined : parsedCopyOf(file, text);
}

/** Reads a definition in JSON or YAML. */
export async function loadDefinition(file: string): Promise<Dispatcher> {
  const { text } = readText(file);
  try {
    const slips: Mistake[] = [];
    const data = quickData(file, text);
    const definition = data && readDefinition(data, slips);
    if (definition && !slips.length) return definition;
  } catch {
    // The slower way knows where the mistake is.
  }
  const { parseData } = await import('./yaml.js');
  try {
    const slips: Mistake[] = [];
    const data = parseData(text);
    const definition = readDefinition(data, slips);
    for (const slip of slips) warn(located(file, text, slip));
    if (!check && !isJson(text)) keepParsedCopy(file, text, data);
    return definition;
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    const { causeOf } = await import('./lookalikes.js');
    throw new UserError(located(file, text, causeOf(error, text) ?? error), { cause: error });
  }
}
