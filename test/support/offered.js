import { candidatesFor } from 'tabrule/testing';

/** The words that TAB offers for a line, given without the program's name. */
export async function offered(subject, line, settings) {
  return (await candidatesFor(subject, `tool ${line}`, settings)).map(({ value }) => value);
}
