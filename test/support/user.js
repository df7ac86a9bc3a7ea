import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { folderWith, plant } from './folders.js';
import { TABRULE } from './run.js';
import { withShell } from './shells.js';

/** Someone with a home, a PATH, programs and shells. tool.js and learning.js give the usual ones. */
export class User {
  /** `bin` is the folder of their programs, and `files` is what their home has. In a variable, `~` is the home. */
  constructor(bin, files = {}, variables = {}) {
    const HOME = folderWith({ '.local/share/fish/generated_completions/': '', ...files });
    const own = Object.entries(variables).map(([name, value]) => [name, value.replace('~', HOME)]);
    const PATH = `${bin}:${process.env.PATH}`;
    this.env = { HOME, PATH, POWERSHELL_TELEMETRY_OPTOUT: '1', ...Object.fromEntries(own) };
    this.cwd = folderWith({ 'notes.txt': '', 'crumbs.txt': '' });
    this.bin = plant(bin, { log: '', 'count.cjs': "require('fs').appendFileSync(process.env.LOG, 'node\\n');" });
  }

  get home() {
    return this.env.HOME;
  }

  set home(folder) {
    this.env.HOME = folder;
  }

  /** On macOS tabrule asks a login bash, whose PATH the system's profile has changed. The tests' bash reads only .bashrc. */
  keepPathAtLogin() {
    if (process.platform === 'darwin')
      plant(this.home, { '.bash_profile': `PATH='${this.env.PATH}'\n[ ! -f ~/.bashrc ] || . ~/.bashrc\n` });
    return this;
  }

  read(file) {
    return readFileSync(join(this.home, file), 'utf8');
  }

  /** A character for each byte of the file, or `undefined` if there is no such file. */
  readIfAny(file) {
    return existsSync(join(this.home, file)) ? readFileSync(join(this.home, file), 'latin1') : undefined;
  }

  /** Every file of the home with its content and time, less what the shells keep for themselves. */
  get files() {
    const names = readdirSync(this.home, { recursive: true }).filter(
      (name) => !/zcompdump|history|^\.cache\/powershell/.test(name),
    );
    const stats = names.map((name) => [name, statSync(join(this.home, name))]).filter(([, stat]) => stat.isFile());
    return Object.fromEntries(stats.map(([name, stat]) => [name, [this.readIfAny(name), stat.mtimeMs]]));
  }

  /** Gives the program `tool` another text. */
  upgrade(text) {
    plant(this.bin, { tool: text });
  }

  uninstall(program) {
    rmSync(join(this.bin, program));
  }

  /** Runs a command outside any shell, whatever its exit status. */
  start(command, words, settings) {
    const surroundings = { cwd: this.cwd, env: this.env, extendEnv: false };
    return execa(command, words, { ...surroundings, reject: false, all: true, ...settings });
  }

  completion(words, program = 'tool') {
    return this.start(join(this.bin, program), ['completion', ...words.split(' ')]);
  }

  tabrule(words) {
    return this.start(process.execPath, [TABRULE, ...words.split(' ')], { stdin: 'ignore', stripFinalNewline: false });
  }

  /** A line for each start of Node in their shells, and whatever their programs write to $LOG there. */
  get log() {
    return readFileSync(join(this.bin, 'log'), 'utf8');
  }

  get starts() {
    return this.log.split('\n').filter((line) => line === 'node').length;
  }

  /** Opens a new shell. Its `tab(line)` gives the last word after a TAB, and how often Node was started for it. */
  inShell(name, action, cwd = this.cwd) {
    const NODE_OPTIONS = `--require ${this.bin}/count.cjs ${this.env.NODE_OPTIONS ?? ''}`.trim();
    const env = { ...this.env, NODE_OPTIONS, LOG: join(this.bin, 'log') };
    return withShell(name, { home: this.home, cwd, env }, (shell) => {
      const tab = async (line) => {
        const before = this.starts;
        const word = (await shell.lineAfterTab(line)).trim().split(' ').at(-1);
        return { word, starts: this.starts - before };
      };
      return action(Object.assign(shell, { tab }));
    });
  }

  /** The lines after a TAB on each, in one new shell. */
  tabs(name, ...lines) {
    return this.inShell(name, async (shell) => {
      const results = [];
      for (const line of lines) results.push(await shell.lineAfterTab(line));
      return results;
    });
  }

  firstTab(name, line = 'tool sel') {
    return this.inShell(name, (shell) => shell.lineAfterTab(line));
  }
}
