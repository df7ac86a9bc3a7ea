import { checkProgramName } from '../../grammar/names.js';
import { startedByScript } from '../../system/script-call.js';
import { checkOption } from './option.js';
import {
  checkAddedRule,
  checkAttributes,
  checkBlock,
  checkDeclared,
  checkDelimiter,
  checkDispatcher,
  checkFields,
  checkRules,
  checkUnder,
} from './rules.js';
import { checkHelp, checkKeys, checkTexts } from './settings.js';
import {
  checkAnyOf,
  checkCached,
  checkDirectories,
  checkFiles,
  checkNumber,
  checkOutput,
  checkPair,
  checkSeparator,
  checkSuggest,
} from './sources.js';
import { checkArg, checkTokens } from './tokens.js';

const checks = {
  addedRule: checkAddedRule,
  anyOf: checkAnyOf,
  arg: checkArg,
  attributes: checkAttributes,
  block: checkBlock,
  cached: checkCached,
  declared: checkDeclared,
  delimiter: checkDelimiter,
  directories: checkDirectories,
  dispatcher: checkDispatcher,
  fields: checkFields,
  files: checkFiles,
  help: checkHelp,
  keys: checkKeys,
  name: checkProgramName,
  number: checkNumber,
  option: checkOption,
  output: checkOutput,
  pair: checkPair,
  rules: checkRules,
  separator: checkSeparator,
  suggest: checkSuggest,
  texts: checkTexts,
  tokens: checkTokens,
  under: checkUnder,
};

/**
 * The checks of a definition. Each part passes through here once, as it is built, so a mistake throws at its own line.
 * A callback has none: they cost a large program more than the whole answer does, nobody would see the error, and
 * printing the script has run them already.
 */
export const check = startedByScript() ? undefined : checks;
