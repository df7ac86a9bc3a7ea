import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { folderWith, plant, projectWith } from './folders.js';
import { withShell } from './shells.js';

const toolWith = (words, start) => `#!/usr/bin/env node
  import { appendFileSync } from 'node:fs';
  import { dispatcher, on, runCli } from 'tabrule';
  appendFileSync(new URL('starts', import.meta.url), '.');
  ${start}
  await runCli(dispatcher(${JSON.stringify(words)}.map((word) => on(word, () => {}))), { name: process.argv[1].split('/').at(-1) });`;

/** A user's home, and a small program on the PATH under the names `tool` and `other`. */
export class Home {
  constructor(files = {}, env = {}) {
    this.path = folderWith({ '.local/share/fish/generated_completions/': '', ...files });
    this.project = projectWith({ 'bin/tool': { link: '../tool.js' }, 'bin/other': { link: '../tool.js' } });
    const own = Object.entries(env).map(([name, value]) => [name, value.replace('~', this.path)]);
    const PATH = `${this.project}/bin:${process.env.PATH}`;
    this.env = { HOME: this.path, PATH, POWERSHELL_TELEMETRY_OPTOUT: '1', ...Object.fromEntries(own) };
    this.define(['select']);
  }

  define(words, start = '') {
    plant(this.project, { 'tool.js': toolWith(words, start) });
  }

  completion(words, name = 'tool') {
    const settings = { env: this.env, extendEnv: false, reject: false, all: true };
    return execa(join(this.project, 'bin', name), ['completion', ...words.split(' ')], settings);
  }

  inShell(shell, action) {
    return withShell(shell, { home: this.path, env: this.env }, action);
  }

  firstTab(shell, line = 'tool sel') {
    return this.inShell(shell, (session) => session.lineAfterTab(line));
  }

  get starts() {
    return readFileSync(join(this.project, 'starts'), 'utf8').length;
  }

  read(file) {
    return existsSync(join(this.path, file)) ? readFileSync(join(this.path, file), 'latin1') : undefined;
  }

  /** Every file with its content and time, less what the shells keep for themselves. */
  get files() {
    const names = readdirSync(this.path, { recursive: true }).filter(
      (name) => !/zcompdump|history|^\.cache\/powershell/.test(name),
    );
    const stats = names.map((name) => [name, statSync(join(this.path, name))]).filter(([, stat]) => stat.isFile());
    return Object.fromEntries(stats.map(([name, stat]) => [name, [this.read(name), stat.mtimeMs]]));
  }
}
