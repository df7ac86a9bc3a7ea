// Writes a learnt definition for a person to read and edit.
import { Document, visit } from 'yaml';
import type { DefinitionData } from './definition-data.js';

export const yamlText = (document: Document): string =>
  document.toString({ lineWidth: 0, flowCollectionPadding: true });

/** `how` says where the data was found. */
export function yamlOf(name: string, how: string, data: DefinitionData): string {
  const document = new Document({ version: 1, name, ...data }, { aliasDuplicateObjects: false });
  document.commentBefore = ` What "tabrule learn" found in ${how}. Edit it as you like.`;
  // One line for each option and argument.
  visit(document, {
    Pair(_, { key, value }) {
      const own = String(key);
      const isList = own === 'options' || own === 'arguments';
      const parts = isList ? (value as { items: unknown[] }).items : own === 'aliases' ? [value] : [];
      for (const part of parts) Object.assign(part as object, { flow: true });
    },
  });
  return yamlText(document);
}
