import { resolve } from 'node:path';
import ts from 'typescript';
import { ROOT } from './folders.js';

/** The declarations of Node and of other packages are most of the work, so they are parsed once and not checked. */
const parsed = new Map();
const isOthers = (file) => /\/node_modules\/(?!tabrule\/)/.test(file);

/** What the type checker says of files that use the built package, and of its declarations. `--outDir` builds them. */
export function typeErrors(files, ...flags) {
  const { options } = ts.parseCommandLine(['--strict', '--module', 'nodenext', '--types', 'node', ...flags]);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => ROOT };
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...more) => {
    const source = parsed.get(file) ?? getSourceFile(file, ...more);
    if (isOthers(file)) parsed.set(file, source);
    return source;
  };
  const program = ts.createProgram(
    files.map((file) => resolve(ROOT, file)),
    options,
    host,
  );
  const own = program.getSourceFiles().filter(({ fileName }) => !isOthers(fileName));
  const errors = own.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(options.declaration ? program.getDeclarationDiagnostics(file) : []),
  ]);
  if (options.outDir) program.emit();
  return ts.formatDiagnostics([...program.getOptionsDiagnostics(), ...errors], host);
}
