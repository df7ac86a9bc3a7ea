// Builds the packages that the `tabrule` command and the test kit use into their chunks, so that an author installs
// nothing else.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';

/** Each package, and the module that stands for it. yaml is CommonJS, whose names must be spelt out. */
const PACKAGES = {
  diff: "export * from 'diff'",
  execa: "export * from 'execa'",
  yaml: "export { Document, isAlias, isMap, isNode, isScalar, isSeq, Lexer, parseDocument, visit, YAMLMap, YAMLSeq } from 'yaml'",
  yargs: "export { default } from 'yargs'",
};

/** An ES module has no `require`, with which CommonJS would ask for Node's own modules. */
const requiredBuiltins = {
  name: 'required builtins',
  setup(it) {
    it.onResolve({ filter: /^[\w:]+$/ }, ({ path, kind }) =>
      kind === 'require-call' && isBuiltin(path) ? { path, namespace: 'builtin' } : undefined,
    );
    it.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}')`,
    }));
  },
};

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(resolve(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((it) => /^licen[cs]e/i.test(it));
  if (!file) throw new Error(`${name} has no licence file`);
  return `${name} ${version}\n\n${readFileSync(resolve(folder, file), 'utf8').trim()}\n`;
}

/**
 * Gives a plugin for esbuild, and the licences of all that it has built in. Each package is made an ES module first:
 * beside CommonJS, esbuild would wrap tabrule's own modules in functions, which every callback would pay for.
 */
export function builtInPackages(root) {
  const folders = new Set();
  async function load({ path }) {
    const { outputFiles, metafile } = await build({
      absWorkingDir: root,
      stdin: { contents: PACKAGES[path], resolveDir: root },
      bundle: true,
      format: 'esm',
      platform: 'node',
      write: false,
      metafile: true,
      minify: true,
      plugins: [requiredBuiltins],
    });
    for (const file of Object.keys(metafile.inputs)) {
      const [folder] = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file) ?? [];
      if (folder) folders.add(resolve(root, folder));
    }
    return { contents: outputFiles[0].text };
  }
  const setup = (it) => {
    const filter = new RegExp(`^(${Object.keys(PACKAGES).join('|')})$`);
    it.onResolve({ filter }, ({ path }) => ({ path, namespace: 'package' }));
    it.onLoad({ filter, namespace: 'package' }, load);
  };
  const heading = 'These packages are built into the tabrule command and tabrule/testing.\n';
  const notices = () => [heading, ...[...folders].sort().map(noticeOf)].join(`\n${'-'.repeat(80)}\n`);
  return { plugin: { name: 'built-in packages', setup }, notices };
}
