import { parseDocument } from 'yaml';

/** Reads the first document of another program's YAML, in which tags and repeated keys may be in order. */
export function parseYaml(text: string): unknown {
  const document = parseDocument(text, { schema: 'failsafe', merge: true, uniqueKeys: false, logLevel: 'silent' });
  const [error] = document.errors;
  if (error) throw new Error(error.message.replace(/:?\n[^]*/, ''));
  // The limit on time bounds the aliases. The parser's own would refuse an anchor that a hundred services share.
  return document.toJS({ maxAliasCount: -1 });
}
