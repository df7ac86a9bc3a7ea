#!/usr/bin/env node
import { runCommand } from './parser.js';

void runCommand(process.argv.slice(2));
