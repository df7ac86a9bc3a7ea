// The lexer is not exported, so it is built from its source.
import { build } from 'esbuild';
import { ROOT } from './folders.js';

const contents = `export { lex } from './src/line/lex.js';
  export { posix } from './src/line/posix.js';
  export { fishDialect as fish } from './src/shells/fish/dialect.js';`;
const { outputFiles } = await build({
  stdin: { contents, resolveDir: ROOT },
  bundle: true,
  format: 'esm',
  write: false,
});

export const { fish, lex, posix } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
