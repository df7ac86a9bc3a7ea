#!/usr/bin/env node
// The rules of animals.js at a prompt of their own. Ctrl-D ends it.
import { repl } from 'tabrule/readline';
import animals from './animal-rules.js';

await repl(animals);
