// Builds dist/: one bundle for each entry point, and chunks for what they share.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync } from 'node:zlib';
import { build } from 'esbuild';
import { builtInPackages } from './built-in-packages.js';

const require = createRequire(import.meta.url);
const root = dirname(dirname(fileURLToPath(import.meta.url)));
const manifest = require('../package.json');

/** Shell code is imported as text, without its comments. All of it is compressed as one, or it would be half of a bundle. */
const shellCode = {
  name: 'shell code',
  setup(it) {
    const folder = resolve(root, 'completions');
    const files = readdirSync(folder, { recursive: true })
      .filter((file) => extname(file) && !basename(file).startsWith('prelude.'))
      .sort()
      .map((file) => resolve(folder, file));
    const codeIn = (file) => readFileSync(file, 'utf8').replace(/^ *#.*\n/gm, '');
    const packed = brotliCompressSync(files.map(codeIn).join('\0')).toString('base64');
    const unpacked = `process.getBuiltinModule('node:zlib').brotliDecompressSync(Buffer.from('${packed}', 'base64'))`;
    it.onResolve({ filter: /^all-shell-code$/ }, ({ path }) => ({ path, namespace: 'shell' }));
    it.onLoad({ filter: /./, namespace: 'shell' }, () => ({
      contents: `export default ${unpacked}.toString().split('\\0')`,
    }));
    // Only the test kit has a use for the preludes, so they stay out of an author's bundle.
    it.onLoad({ filter: /[\\/]prelude\.\w+$/ }, ({ path }) => ({ contents: codeIn(path), loader: 'text' }));
    it.onLoad({ filter: /[\\/]completions[\\/]\w+[\\/][^\\/]+$/ }, ({ path }) => ({
      contents: `import texts from 'all-shell-code'; export default texts[${files.indexOf(path)}]`,
    }));
  },
};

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

// A thread runs this from its text.
const watchdog = await build({
  ...common,
  entryPoints: ['src/cache/watchdog.ts'],
  format: 'iife',
  minifyIdentifiers: true,
  write: false,
});

rmSync(resolve(root, 'dist'), { recursive: true, force: true });
const packages = builtInPackages(root);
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
  plugins: [packages.plugin, shellCode],
  define: {
    TABRULE_VERSION: JSON.stringify(manifest.version),
    TABRULE_WATCHDOG: JSON.stringify(watchdog.outputFiles[0].text),
  },
  // With every entry point importing the main one, all that a TAB loads lands in one chunk. Left to itself, esbuild
  // makes some thirty of it, which costs a callback 40%.
  inject: ['src/index.ts'],
});

writeFileSync(resolve(root, 'dist/THIRD-PARTY-NOTICES.txt'), packages.notices());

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
  // That program may run on a Node that is too old for tabrule.
  define: { 'process.getBuiltinModule': 'require' },
});

execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], { cwd: root, stdio: 'inherit' });

// tsc declares every module. Only those that the entry points lead to are kept.
const declared = new Set(Object.values(manifest.exports).flatMap(({ types }) => (types ? resolve(root, types) : [])));
for (const file of declared) {
  for (const [, path] of readFileSync(file, 'utf8').matchAll(/(?:from |import ?\(?)['"](\.[^'"]+)\.js['"]/g))
    declared.add(resolve(dirname(file), `${path}.d.ts`));
}
for (const entry of readdirSync(resolve(root, 'dist/types'), { recursive: true, withFileTypes: true })) {
  const file = resolve(entry.parentPath, entry.name);
  if (entry.isFile() && !declared.has(file)) rmSync(file);
}
