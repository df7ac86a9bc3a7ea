// Without `scripts/test --full`, a test that is repeated for several shells, versions or deferrals runs for only one of them, and
// one with this mark in its title does not run.
const ONLY_IN_FULL = '(--full)';
const VARIANT =
  /\b(bash with bash-completion|bash|zsh|fish|nushell|powershell|from (?:zle-line-init|a timer|an idle handler)|\d+\.\d+\.\d+)\b/g;

const testsIn = (suite) => [...suite.tests, ...suite.suites.flatMap(testsIn)];
const sumOf = (text) => Array.from(text).reduce((sum, character) => sum + character.codePointAt(0), 0);

function drop(test) {
  test.parent.tests = test.parent.tests.filter((it) => it !== test);
}

function keepOneVariant(root) {
  const groups = new Map();
  for (const test of testsIn(root)) if (test.fullTitle().includes(ONLY_IN_FULL)) drop(test);
  for (const test of testsIn(root)) {
    const title = test.fullTitle().replace(VARIANT, '*');
    groups.set(title, [...(groups.get(title) ?? []), test]);
  }
  for (const variants of groups.values()) {
    // The tests of one `describe` share a shell, so they all make the same choice.
    const chosen = variants[sumOf(variants[0].parent.fullTitle()) % variants.length];
    for (const test of variants) {
      if (test.fullTitle() !== chosen.fullTitle()) drop(test);
    }
  }
}

export const mochaHooks = {
  beforeAll() {
    if (!process.env.TABRULE_FULL) keepOneVariant(this.test.parent);
  },
};
