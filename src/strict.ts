// Only the types of this file are published. At run time `tabrule/strict` is the very module that `tabrule` is.
export * from './index.js';
export { type CliSettings, type Dispatcher, dispatcher, delegate, type Outcome, runCli } from './strict/dispatcher.js';
export type { Handler, Match, MatchOf } from './strict/match.js';
export { type Option, option } from './strict/option.js';
export { before, chain, fallback, on, rewrite, type Rule, under } from './strict/words.js';
