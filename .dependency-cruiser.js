// Holds the layout of docs/architecture.md. Imports of types count too.

/** Each folder imports only from the rows above its own. */
const LAYERS = [
  ['system'],
  ['release'],
  ['grammar'],
  ['engine'],
  ['rules'],
  ['values', 'cache'],
  ['line'],
  ['callback'],
  ['table'],
  ['shells'],
  ['setup', 'format-1'],
  ['program'],
  ['adapters', 'strict'],
  ['readline', 'testing', 'learn'],
  ['command'],
];

const within = (folders) => `^src/(${folders.join('|')})/`;
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-circles', {}, { circular: true }),
    rule('no-folder-outside-the-layers', { path: '^src/.+/', pathNot: within(LAYERS.flat()) }, {}),
    ...LAYERS.flatMap((row, at) =>
      row.map((folder) =>
        rule(
          `${folder}-imports-only-from-above`,
          { path: within([folder]) },
          { path: '^src/', pathNot: within([folder, ...LAYERS.slice(0, at).flat()]) },
        ),
      ),
    ),
    rule(
      'only-the-list-names-a-shell',
      { pathNot: '^src/(format-1/|shells/(index\\.ts|drivers\\.ts|[^/]+/))' },
      { path: '^(src/shells|completions)/[^/]+/' },
    ),
    rule(
      'no-shell-knows-another',
      { path: '^src/shells/([^/]+)/' },
      { path: '^src/shells/[^/]+/', pathNot: '^src/shells/$1/' },
    ),
    rule(
      'adapters-share-only-their-shared-folder',
      { path: '^src/adapters/([^/]+)/' },
      { path: '^src/adapters/', pathNot: '^src/adapters/(shared|$1)/' },
    ),
    rule('nothing-unresolved', {}, { couldNotResolve: true }),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
