// Builds dist/. All that `import 'tabrule'` needs goes into the one file core.js; every other bundle imports from it,
// so that a TAB loads nothing more and there is only one Rule class.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const root = dirname(dirname(fileURLToPath(import.meta.url)));

const entryPoints = {
  index: 'src/index.ts',
  rules: 'src/rules/index.ts',
  readline: 'src/readline/index.ts',
  tabrule: 'src/cli/command/main.ts',
  testing: 'src/testing/index.ts',
};

/** What the core loads with import(), only when it is called for. */
const onDemand = {
  completion: 'src/cli/completion.ts',
  help: 'src/cli/help.ts',
  'command-lines': 'src/cli/command-lines.ts',
};

const common = {
  absWorkingDir: root,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  loader: { '.bash': 'text', '.zsh': 'text', '.fish': 'text', '.sh': 'text' },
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
        return built && { path: `./${built}.js`, external: true };
      });
    },
  };
}

const leaveOnDemand = redirect((source) => Object.keys(onDemand).find((name) => onDemand[name] === source));

rmSync(resolve(root, 'dist'), { recursive: true, force: true });

const survey = { ...common, entryPoints: [entryPoints.index], plugins: [leaveOnDemand], write: false, metafile: true };
const core = Object.keys((await build(survey)).metafile.inputs).filter((source) => source !== entryPoints.index);

await build({
  ...common,
  stdin: { contents: core.map((source) => `export * from './${source}';`).join('\n'), resolveDir: root },
  plugins: [leaveOnDemand],
  outfile: 'dist/core.js',
});
await build({
  ...common,
  entryPoints: { ...entryPoints, ...onDemand },
  plugins: [redirect((source) => (core.includes(source) && 'core') || undefined)],
  splitting: true,
  outdir: 'dist',
});

const tsc = require.resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc], { cwd: root, stdio: 'inherit' });
