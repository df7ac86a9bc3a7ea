// Usage: node scripts/packed-manifest.js hide|restore
// An install from git needs `prepare` to build. A tarball is built already, yet npm warns of any `prepare` in it, and
// has no setting that leaves a script out. So the script goes by another name while the package is being packed.
import { readFileSync, writeFileSync } from 'node:fs';

const manifest = new URL('../package.json', import.meta.url);
const keys = ['"prepare":', '"prepare-from-git":'];
const [from, to] = process.argv[2] === 'hide' ? keys : keys.toReversed();
writeFileSync(manifest, readFileSync(manifest, 'utf8').replace(from, to));
