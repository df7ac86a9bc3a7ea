// Follows docs/tutorial.md in a real shell, from an empty home.
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { execa } from 'execa';
import { forNetwork } from './support/certificates.js';
import { folderWith, plant, ROOT } from './support/folders.js';
import { SHELLS, withShell } from './support/shells.js';

const tutorial = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8');
const STEP =
  /(?:ave this as `(?<file>.+)`:\n\n)?^```(?<kind>\w+)\n(?<text>[^]*?)^```|^\| `(?<typed>.*)⇥` +\| `(?<line>.*)` +\|/gm;

/** A home with the tarball, in which npm has this machine's settings and puts global packages in ~/.npm-global. */
async function newUser() {
  const home = folderWith({ '.local/share/fish/generated_completions/': '' });
  const packed = folderWith();
  for (const part of ['dist', 'schema', 'package.json'])
    cpSync(join(ROOT, part), join(packed, 'package', part), { recursive: true });
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  await execa('tar', ['-czf', join(home, `tabrule-${version}.tgz`), 'package'], { cwd: packed });
  const { stdout: cache } = await execa('npm', ['config', 'get', 'cache']);
  const ofNetwork = Object.entries(process.env).filter(([name]) => /registry|proxy|_CA_|cafile|userconfig/i.test(name));
  const settings = {
    cache,
    userconfig: join(homedir(), '.npmrc'),
    prefix: join(home, '.npm-global'),
    prefer_offline: 'true',
    audit: 'false',
    update_notifier: 'false',
  };
  const env = {
    ...Object.fromEntries(Object.entries(settings).map(([name, value]) => [`npm_config_${name}`, value])),
    ...Object.fromEntries(ofNetwork),
    ...forNetwork,
    PATH: `${settings.prefix}/bin:${process.env.PATH}`,
  };
  return { home, env };
}

async function succeed(shell, command) {
  expect(await shell.run(`${command} && echo Succeeded`), command).to.match(/Succeeded\s*$/);
}

/** Another user, who gets only the packed program, has no network, and runs these commands. */
async function recipient(name, sender, commands) {
  const { home, env } = await newUser();
  for (const file of readdirSync(home).filter((it) => it.endsWith('.tgz'))) rmSync(join(home, file));
  cpSync(join(sender.home, 'pantry-1.0.0.tgz'), join(home, 'pantry-1.0.0.tgz'));
  const user = { home, cwd: home, env: { ...env, npm_config_offline: 'true' } };
  await withShell(name, user, async (shell) => {
    for (const command of commands.trim().split('\n')) await succeed(shell, command);
  });
  return user;
}

for (const name of SHELLS) {
  describe(`the tutorial in ${name} (--full)`, () => {
    it('leads to a CLI that completes, for another user too, and to a check that notices a change', async () => {
      const user = await newUser();
      const cwd = join(user.home, 'pantry');
      let typist = { ...user, cwd };
      const tab = (typed) => withShell(name, typist, (it) => it.lineAfterTab(typed));
      const checkEdit = async (shell) => {
        plant(cwd, { 'pantry.js': readFileSync(join(cwd, 'pantry.js'), 'utf8').replace("'bottom'", "'floor'") });
        expect(await shell.run('npm test || echo Failed')).to.match(/\+ +- floor[^]*Failed/);
        expect(await tab('pantry add tea --shelf f')).to.equal('pantry add tea --shelf floor ');
        const renamed = readFileSync(join(cwd, 'pantry.js'), 'utf8');
        plant(cwd, { 'pantry.js': renamed.replace("['add',", "['store',") });
        await succeed(shell, 'npx tabrule snapshot ./pantry.js completion.txt --update');
        expect(await shell.run('npm test || echo Failed')).to.match(/\+pantry store --shelf[^]*Failed/);
        await succeed(shell, 'npx tabrule snapshot ./pantry.js completion.txt --seed');
        await succeed(shell, 'npm test');
        steps++;
      };
      let steps = 0;
      await withShell(name, { ...user, cwd: user.home }, async (shell) => {
        const run = (command) => succeed(shell, command);
        for (const { file, kind, text, typed, line } of Array.from(tutorial.matchAll(STEP), (it) => it.groups)) {
          if (text?.includes('npm pack')) await checkEdit(shell);
          if (text?.includes('--global ~/pantry')) {
            typist = await recipient(name, user, text);
            continue;
          }
          if (file) plant(cwd, { [file]: text });
          if (kind === 'sh') for (const command of text.trim().split('\n')) await run(command);
          for (const [, command, output] of kind === 'console' ? text.matchAll(/^\$ (.*)\n([^$]*)/gm) : []) {
            expect((await shell.run(command)).trim()).to.equal(output.trim());
          }
          if (typed) {
            expect(await tab(typed)).to.equal(`${line} `);
            steps++;
          }
        }
      });
      expect(steps, 'TABs and the edit').to.equal(6);
    });
  });
}
