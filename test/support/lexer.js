// The lexer is not exported, so it is built from its source.
import { build } from 'esbuild';
import { ROOT } from './folders.js';

const contents = `export { lex } from './src/line/lex.js';
  export { posix } from './src/line/posix.js';
  export { fishDialect as fish } from './src/shells/fish/dialect.js';
  export { nushellDialect as nushell } from './src/shells/nushell/dialect.js';
  export { powershellDialect as powershell } from './src/shells/powershell/dialect.js';`;
const { outputFiles } = await build({
  stdin: { contents, resolveDir: ROOT },
  bundle: true,
  format: 'esm',
  write: false,
});

export const { fish, lex, nushell, posix, powershell } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);
