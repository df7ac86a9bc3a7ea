#!/usr/bin/env node
// Completes the random definition in ~/definition.json, and counts its own starts. As `engine`, it compiles no table.
import { appendFileSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { runCli } from 'tabrule';
import { buildGrammar } from '../support/build-grammar.js';

const name = basename(process.argv[1]);
appendFileSync(`${process.env.HOME}/${name}.starts`, '.');
const data = JSON.parse(readFileSync(`${process.env.HOME}/definition.json`, 'utf8'));
await runCli(buildGrammar(data), { name, compile: name !== 'engine' });
