// Builds dist/: one bundle for each entry point, and chunks for what they share.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const root = dirname(dirname(fileURLToPath(import.meta.url)));

/**
 * Shell code is imported as text. It is a third of what tabrule adds to an author's bundle, so it goes without its
 * comments and its indents, and with one character for the start of its names.
 */
function shellCode({ path }) {
  const code = readFileSync(path, 'utf8')
    .replace(/^ *#.*\n/gm, '')
    .replace(/^ +/gm, '')
    .replaceAll('_tabrule_ID__', '\x7f');
  return { contents: `export default ${JSON.stringify(code)}.replaceAll('\\x7f', '_tabrule_ID__')` };
}

const FRAMEWORKS = ['yargs', 'commander', 'cac', 'citty', 'oclif', 'parse-args'];
const forFrameworks = (entry) => Object.fromEntries(FRAMEWORKS.map(entry));

const common = {
  absWorkingDir: root,
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  logLevel: 'warning',
  // Less text is less to parse. Names stay, for stack traces, and lines stay short, since Node prints the one that threw.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
};

rmSync(resolve(root, 'dist'), { recursive: true, force: true });
await build({
  ...common,
  entryPoints: {
    index: 'src/index.ts',
    rules: 'src/rules/index.ts',
    readline: 'src/readline/index.ts',
    testing: 'src/testing/index.ts',
    tabrule: 'src/command/main.ts',
    ...forFrameworks((name) => [`${name}-adapter`, `src/adapters/${name}/adapter.ts`]),
  },
  splitting: true,
  plugins: [
    { name: 'shell code', setup: (it) => it.onLoad({ filter: /[\\/]completions[\\/]\w+[\\/][^\\/]+$/ }, shellCode) },
  ],
  define: { TABRULE_VERSION: JSON.stringify(require('../package.json').version) },
  // With every entry point importing the main one, all that a TAB loads lands in one chunk. Left to itself, esbuild
  // makes some thirty of it, which costs a callback 40%.
  inject: ['src/index.ts'],
});

// An ordinary run of a program loads one of these small files, and nothing else of tabrule.
const leaveAdapter = ({ resolveDir }) => ({ path: `./${basename(resolveDir)}-adapter.js`, external: true });
await build({
  ...common,
  entryPoints: forFrameworks((name) => [name, `src/adapters/${name}/index.ts`]),
  plugins: [{ name: 'adapters', setup: (it) => it.onResolve({ filter: /^\.\/adapter\.js$/ }, leaveAdapter) }],
});

execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], { cwd: root, stdio: 'inherit' });
