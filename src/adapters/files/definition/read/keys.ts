import type { DescribedCandidate } from '../../../../grammar/source.js';
import type { Format } from './source.js';

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/.source;
const STRING_OR_COMMENT = new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?\*/`, 'g');
const STRING_OR_LAST_COMMA = new RegExp(String.raw`(${STRING})|,(?=\s*[\]}])`, 'g');

/** JSON that may have comments and trailing commas. They become spaces, so that an error has the right position. */
function parseJson(text: string): unknown {
  const blank = (found: string, string: string | undefined): string => string ?? found.replace(/./g, ' ');
  return JSON.parse(text.replace(STRING_OR_COMMENT, blank).replace(STRING_OR_LAST_COMMA, blank));
}

const readsAsJson = (text: string, file: string): boolean => !/\.ya?ml$/i.test(file) && /^\s*[{/]/.test(text);

function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? Object.entries(value) : [];
}

const valueAt = (mapping: unknown, key: string): unknown => entriesOf(mapping).find(([own]) => own === key)?.[1];

function candidateOf([value, content]: [string, unknown]): DescribedCandidate {
  const description = valueAt(content, 'description') ?? content;
  return { value, description: typeof description === 'string' ? description : undefined };
}

/** The keys of the mapping at a path of JSON or YAML. */
export function keysAt(path: readonly string[]): Format {
  return async (text, file) => {
    const parse = readsAsJson(text, file) ? parseJson : (await import('./yaml.js')).parseYaml;
    return () => entriesOf(path.reduce(valueAt, parse(text))).map(candidateOf);
  };
}
