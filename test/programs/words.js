#!/usr/bin/env node
// Has each text of ~/values.json as a fixed word, with itself as description and group: `words k3 ` offers the fourth.
import { readFileSync } from 'node:fs';
import { arg, dispatcher, on, runCli, suggest } from 'tabrule';

const values = JSON.parse(readFileSync(`${process.env.HOME}/values.json`, 'utf8'));
const candidate = (value) => ({ value, description: value, group: value });
const nothing = () => {};

await runCli(
  dispatcher([
    ...values.map((value, at) => on([`k${at}`, arg('word', suggest([candidate(value)]))], nothing)),
    on(
      [
        'described',
        arg(
          'word',
          values.map((value, at) => ({ ...candidate(value), value: `w${at}` })),
        ),
      ],
      nothing,
    ),
    on(['all', arg('word', () => values.map(candidate))], nothing),
    on(['hinted', values.map((description, at) => arg(`h${at}`, { description }))], nothing),
  ]),
);
