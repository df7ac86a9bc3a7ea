export { completer } from './completer.js';
export { askPath, pathCompleter } from './path-prompt.js';
export { repl } from './repl.js';
