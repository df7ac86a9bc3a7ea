import { join } from 'node:path';
import { ROOT } from './folders.js';
import { runNode } from './run.js';

/** What the type checker says of files that use the built package. */
export async function typeErrors(files, ...flags) {
  const settings = [
    '--ignoreConfig',
    ...(flags.includes('--outDir') ? [] : ['--noEmit']),
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    ...flags,
  ];
  const { stdout, stderr } = await runNode(join(ROOT, 'node_modules/typescript/bin/tsc'), [...settings, ...files], {
    cwd: ROOT,
  });
  return stdout + stderr;
}
