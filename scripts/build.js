// Builds dist/: one bundle for each entry point, and chunks for what they share.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const root = dirname(dirname(fileURLToPath(import.meta.url)));

/** Shell code is imported as text, without its comments. It is deflated, or it would be half of an author's bundle. */
function shellCode({ path }) {
  const packed = deflateRawSync(readFileSync(path, 'utf8').replace(/^ *#.*\n/gm, ''), { level: 9 }).toString('base64');
  const inflate = "process.getBuiltinModule('node:zlib').inflateRawSync";
  return { contents: `export default ${inflate}(Buffer.from('${packed}', 'base64')).toString()` };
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
    'learn-reader': 'src/learn/read-parser.ts',
    ...forFrameworks((name) => [`${name}-adapter`, `src/adapters/frameworks/${name}/adapter.ts`]),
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
const externalAdapter = ({ resolveDir }) => ({ path: `./${basename(resolveDir)}-adapter.js`, external: true });
await build({
  ...common,
  entryPoints: forFrameworks((name) => [name, `src/adapters/frameworks/${name}/index.ts`]),
  plugins: [{ name: 'adapters', setup: (it) => it.onResolve({ filter: /^\.\/adapter\.js$/ }, externalAdapter) }],
});

// Node loads this in front of a program that is being learnt.
await build({
  ...common,
  entryPoints: { 'learn-preload': 'src/learn/preload.ts' },
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
});

execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], { cwd: root, stdio: 'inherit' });
