// Usage: node scripts/check-fig-specs.js [N]
// Converts the top-level specs of @withfig/autocomplete, or every Nth of them, and checks each in three ways: its
// scripts are printed, each shell finds their syntax right, and its first-level subcommands are offered.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { execa, execaNode } from 'execa';

const TABRULE = fileURLToPath(new URL('../dist/tabrule.js', import.meta.url));
const FOLDER = fileURLToPath(new URL('.', import.meta.resolve('@withfig/autocomplete')));

const stride = Number(process.argv[2] ?? 1);
const all = readdirSync(FOLDER).filter((name) => name.endsWith('.js') && name !== 'index.js');
const queue = all.filter((_, at) => at % stride === 0);
const scratch = mkdtempSync(join(tmpdir(), 'tabrule-fig-'));
const listOf = (several) => [several].flat().filter(Boolean);

async function check(name) {
  const from = join(FOLDER, name);
  for (const shell of ['bash', 'zsh', 'fish']) {
    const script = join(scratch, `${name}.${shell}`);
    writeFileSync(script, (await execaNode(TABRULE, ['completion', shell, '--from', from])).stdout);
    await execa(shell, ['-n', script]);
  }
  const subcommands = listOf((await import(pathToFileURL(from))).default.subcommands);
  const wanted = subcommands.flatMap(({ name: names, hidden }) => (hidden ? [] : listOf(names)));
  if (!wanted.length) return;
  // With nothing on PATH, no generator can start a real tool.
  const env = { COMP_LINE: 'program ', PATH: scratch, HOME: scratch };
  const { stdout } = await execaNode(TABRULE, ['complete', '--from', from], { env, cwd: scratch });
  const offered = new Set(stdout.split('\n').map((line) => line.split('\t')[0]));
  const missing = wanted.filter((word) => !offered.has(word));
  if (missing.length) throw new Error(`not offered: ${JSON.stringify(missing)}`);
}

let [passed, failed] = [0, 0];
async function work() {
  for (let name = queue.shift(); name; name = queue.shift()) {
    try {
      await check(name);
      passed++;
    } catch (error) {
      failed++;
      console.log(`${name}: ${error.stderr || error.message}`);
    }
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work));
rmSync(scratch, { recursive: true });
console.log(`Fig specs: ${passed} of ${passed + failed} convert and complete`);
process.exitCode = Number(failed > 0);
