// Which tests a quick run leaves out. CONTRIBUTING.md has the rules.
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { execa } from 'execa';
import { folderWith } from './folders.js';

const IS_QUICK = !process.env.TABRULE_FULL;
const ONLY_IN_FULL = '(--full)';
/** The words of a title in which the repeats of one test differ: a shell, a way to defer compinit, or a version. */
const VARIANT =
  /\b(bash with bash-completion|bash|zsh|fish|nushell|powershell|from (?:zle-line-init|a timer|an idle handler)|\d+\.\d+\.\d+)\b/g;

const testsIn = (suite) => [...suite.tests, ...suite.suites.flatMap(testsIn)];
const variantsOf = (test) => test.fullTitle().match(VARIANT) ?? [];
const outerTitleOf = (test) => test.titlePath()[0].replace(VARIANT, '*');

function groupsOf(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

function placeInFolder(file) {
  const names = readdirSync(dirname(file)).filter((name) => name.endsWith('.test.js'));
  return names.sort().indexOf(basename(file));
}

/** For each repeated test of a `describe`, the repeat whose turn it is, and any other with the same title. */
function takeTurn(repeatedTests, turn) {
  const [first] = repeatedTests;
  const wanted = variantsOf(first[turn % first.length]);
  const likeness = (test) => variantsOf(test).filter((variant) => wanted.includes(variant)).length;
  return repeatedTests.flatMap((repeats) => {
    // A test may exist in fewer shells than the first, or in several for each version.
    const best = Math.max(...repeats.map(likeness));
    const closest = repeats.filter((test) => likeness(test) === best);
    return repeats.filter((test) => test.fullTitle() === closest[turn % closest.length].fullTitle());
  });
}

/** The tests of one file that a quick run leaves out. */
function leftOutOf(tests, changed) {
  const isInChangedShell = (test) => variantsOf(test).some((it) => changed.shells.includes(it.split(' ')[0]));
  const isConcerned = (test) => isInChangedShell(test) || changed.folders.includes(basename(dirname(test.file)));
  const isOnlyInFull = (test) => test.fullTitle().includes(ONLY_IN_FULL) && !isConcerned(test);
  const withVariants = tests.filter((test) => !isOnlyInFull(test) && variantsOf(test).length > 0);
  const sameTests = groupsOf(withVariants, (test) => test.fullTitle().replace(VARIANT, '*'));
  const repeatedTests = sameTests.filter((repeats) => repeats.length > 1);
  const describes = groupsOf(repeatedTests, ([test]) => outerTitleOf(test));
  const chosen = describes.flatMap((it, place) => takeTurn(it, placeInFolder(tests[0].file) + place));
  const others = repeatedTests.flat().filter((test) => !chosen.includes(test) && !isInChangedShell(test));
  return [...tests.filter(isOnlyInFull), ...others];
}

/** The shells, and the folders of `src`, that have uncommitted changes. */
async function changes() {
  const words = ['--no-optional-locks', 'status', '--porcelain', '--untracked-files=all', 'completions', 'src'];
  const { stdout = '' } = await execa('git', words, { reject: false });
  return {
    shells: stdout.match(/(?<=(?:completions|src\/shells)\/)\w+(?=\/)/g) ?? [],
    folders: stdout.match(/(?<= src\/)[\w-]+(?=\/)/g) ?? [],
  };
}

// Only mocha's main process sees the command line and the end of the run. Its workers get the plan in a variable, and
// add a line to the plan's file for each test that they leave out.
const plan = () => JSON.parse(process.env.QUICK_RUN_PLAN);

export async function mochaGlobalSetup() {
  if (!IS_QUICK) return;
  process.env.QUICK_RUN_PLAN = JSON.stringify({
    namedFiles: process.argv.slice(2).map((word) => resolve(word)),
    changed: await changes(),
    tally: join(folderWith({ tally: '' }), 'tally'),
  });
}

export const mochaHooks = {
  beforeAll() {
    if (!IS_QUICK) return;
    const { namedFiles, changed, tally } = plan();
    const tests = testsIn(this.test.parent).filter((test) => !namedFiles.includes(test.file));
    const leftOut = groupsOf(tests, (test) => test.file).flatMap((ofFile) => leftOutOf(ofFile, changed));
    for (const test of leftOut) test.parent.tests = test.parent.tests.filter((it) => it !== test);
    appendFileSync(tally, '\n'.repeat(leftOut.length));
  },
};

export function mochaGlobalTeardown() {
  const count = IS_QUICK ? readFileSync(plan().tally, 'utf8').length : 0;
  if (count === 0) return;
  const tests = count === 1 ? '1 test' : `${count} tests`;
  console.error(`  This quick run left out ${tests}. To run them, name their file or use scripts/test --full.\n`);
}
