// Builds dist/: one bundle for each entry point, and chunks for what they share.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const root = dirname(dirname(fileURLToPath(import.meta.url)));
const shellCode = readdirSync(resolve(root, 'completions'), { recursive: true }).map(extname).filter(Boolean);

rmSync(resolve(root, 'dist'), { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: {
    index: 'src/index.ts',
    rules: 'src/rules/index.ts',
    readline: 'src/readline/index.ts',
    testing: 'src/testing/index.ts',
    yargs: 'src/adapters/yargs/index.ts',
    commander: 'src/adapters/commander/index.ts',
    cac: 'src/adapters/cac/index.ts',
    citty: 'src/adapters/citty/index.ts',
    oclif: 'src/adapters/oclif/index.ts',
    'parse-args': 'src/adapters/parse-args/index.ts',
    tabrule: 'src/command/main.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  loader: Object.fromEntries(shellCode.map((extension) => [extension, 'text'])),
  define: { TABRULE_VERSION: JSON.stringify(require('../package.json').version) },
  logLevel: 'warning',
  // With every entry point importing the main one, all that a TAB loads lands in one chunk. Left to itself, esbuild
  // makes some thirty of it, which costs a callback 40%.
  inject: ['src/index.ts'],
  // Less text is less to parse. Names stay, for stack traces, and lines stay short, since Node prints the one that threw.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
});

execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], { cwd: root, stdio: 'inherit' });
