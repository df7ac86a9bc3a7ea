#!/usr/bin/env node
// Like grammar.js, for the framework and the model in ~/definition.json.
import { appendFileSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';

const name = basename(process.argv[1]);
appendFileSync(`${process.env.HOME}/${name}.starts`, '.');
const { framework, model } = JSON.parse(readFileSync(`${process.env.HOME}/definition.json`, 'utf8'));
const { cli, values } = (await import('../support/frameworks.js')).FRAMEWORKS[framework](model);
const { addCompletion } = await import(`tabrule/${framework}`);
await addCompletion(cli, { name, values, compile: name !== 'engine' });
