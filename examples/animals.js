#!/usr/bin/env node
import { runCli } from 'tabrule';
import animals from './animal-rules.js';

await runCli(animals);
