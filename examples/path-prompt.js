#!/usr/bin/env node
// An installer's question, with TAB completion of paths.
import { statSync } from 'node:fs';
import { askPath } from 'tabrule/readline';

const path = await askPath('Path: ');
if (path === undefined) process.exitCode = 1;
else console.log(`Chose the ${statSync(path).isDirectory() ? 'folder' : 'file'} ${JSON.stringify(path)}`);
