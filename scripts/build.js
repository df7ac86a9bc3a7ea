// Builds dist/. A TAB loads the one file index.js. The other bundles share its code, so that there is only one Rule
// class: index.js hands its inner parts to core.js through a hidden property, since an export would be public.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const root = dirname(dirname(fileURLToPath(import.meta.url)));

const INDEX = 'src/index.ts';
const HANDOVER = "dispatcher[Symbol.for('tabrule.core')]";

const entryPoints = {
  rules: 'src/rules/index.ts',
  readline: 'src/readline/index.ts',
  testing: 'src/testing/index.ts',
  yargs: 'src/adapters/yargs/index.ts',
  commander: 'src/adapters/commander/index.ts',
  tabrule: 'src/command/main.ts',
};

/** What index.js loads with import(), only when it is called for. */
const onDemand = {
  completion: 'src/program/completion.ts',
  help: 'src/program/help.ts',
  'command-lines': 'src/program/command-lines.ts',
};

const common = {
  absWorkingDir: root,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  loader: { '.bash': 'text', '.zsh': 'text', '.fish': 'text' },
  define: { TABRULE_VERSION: JSON.stringify(require('../package.json').version) },
  logLevel: 'warning',
};

/** A plugin that leaves an import for run time, where `target` names a built file for it. */
function redirect(target) {
  return {
    name: 'redirect',
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\.?\/.*\.js$/ }, ({ path, resolveDir }) => {
        const built = target(relative(root, resolve(resolveDir, path)).replace(/\.js$/, '.ts'));
        return built ? { path: `./${built}.js`, external: true } : undefined;
      });
    },
  };
}

const tabPath = {
  ...common,
  plugins: [redirect((source) => Object.keys(onDemand).find((name) => onDemand[name] === source))],
};

async function survey(settings) {
  return (await build({ ...settings, outdir: 'dist', write: false, metafile: true })).metafile;
}

rmSync(resolve(root, 'dist'), { recursive: true, force: true });

const core = Object.keys((await survey({ ...tabPath, entryPoints: [INDEX] })).inputs).filter((it) => it !== INDEX);
const modules = Object.values((await survey({ ...common, bundle: false, entryPoints: core })).outputs);
const names = modules.flatMap(({ exports }) => exports).join(', ');
const imports = modules.map(({ exports, entryPoint }) => `import { ${exports.join(', ')} } from './${entryPoint}';`);

await build({
  ...tabPath,
  stdin: {
    contents: [...imports, `export * from './${INDEX}';`, `${HANDOVER} = { ${names} };`].join('\n'),
    resolveDir: root,
  },
  // Less text is less to parse at each TAB. Lines stay short, since Node prints the one that threw.
  minify: true,
  lineLimit: 200,
  outfile: 'dist/index.js',
});
writeFileSync(
  resolve(root, 'dist/core.js'),
  `import * as index from './index.js';
const core = index.${HANDOVER};
// Classes and functions get back the names that minifying took.
for (const [value, it] of Object.entries(core)) if (typeof it === 'function') Object.defineProperty(it, 'name', { value });
export const { ${names} } = core;
`,
);
await build({
  ...common,
  entryPoints: { ...entryPoints, ...onDemand },
  plugins: [redirect((source) => core.includes(source) && 'core')],
  splitting: true,
  outdir: 'dist',
});

execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], { cwd: root, stdio: 'inherit' });
