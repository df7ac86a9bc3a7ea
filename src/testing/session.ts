import { readFileSync, rmSync } from 'node:fs';
import { SHELL_NAMES, type ShellName, shells } from '../shells/index.js';
import type { DriverForm, DriverKeys } from '../shells/driver.js';
import { drivers } from '../shells/drivers.js';
import { findCommand } from '../system/find-command.js';
import { CURSOR } from './cursor.js';
import { Sandbox, type SandboxSettings } from './sandbox.js';
import { Terminal } from './terminal.js';

export interface ShellSettings extends SandboxSettings {
  /** The default is the current folder. */
  readonly cwd?: string | undefined;
  /** Another build of the shell. The default is the variable `<COMMAND>_UNDER_TEST`, and then the one on PATH. */
  readonly binary?: string | undefined;
  readonly columns?: number | undefined;
  /** How long to wait for the shell at each step. The default is 20. */
  readonly timeoutSeconds?: number | undefined;
}

/** Bound by the preludes in completions, so that they work in any editing mode. */
const KEYS: DriverKeys = {
  start: '\x18a',
  left: '\x18b',
  kill: '\x18k',
  enter: '\x18e',
  signal: '\x18s',
  line: '\x18l',
};
const PROMPT = '>>>';

/**
 * An interactive shell. Nothing here sleeps: a shell takes keys in order, so once it has answered a key sent after
 * TAB, the TAB is done.
 */
export class ShellSession {
  /** What the shell printed while it started. */
  startup = '';
  readonly #driver: DriverForm;
  readonly #keys: DriverKeys;
  readonly #terminal: Terminal;
  readonly #sandbox: Sandbox;
  #prompts = 0;

  /** @internal */
  constructor(driver: DriverForm, terminal: Terminal, sandbox: Sandbox) {
    this.#driver = driver;
    this.#keys = driver.keys ?? KEYS;
    this.#terminal = terminal;
    this.#sandbox = sandbox;
  }

  get home(): string {
    return this.#sandbox.home;
  }

  /** @internal */
  get terminal(): Terminal {
    return this.#terminal;
  }

  /** @internal */
  async start(): Promise<void> {
    const { prelude } = this.#sandbox;
    // The driver is set up after the rc file, so that it also works in a home that it must not write to.
    if (!this.#driver.runsFirst) this.#terminal.type(`source '${prelude}'\r`);
    await this.#nextPrompt();
    this.startup = this.#text((row) => !row.includes(prelude));
    await this.#sendAndWait();
  }

  /** Types the line, presses TAB, and gives the line as it then stands. */
  async lineAfterTab(line: string): Promise<string> {
    return this.#attempt(async () => {
      const { line: read, signal } = this.#keys;
      await this.#sendAndWait(`${this.#keysFor(line)}\t`, this.#driver.redraw ? read : read + signal);
      return this.#mail();
    });
  }

  /** Types the line, presses TAB until the shell lists, and gives what it shows besides the line. */
  async listingAfterTab(line: string): Promise<string> {
    return this.#attempt(async () => {
      const { redraw } = this.#driver;
      await this.#sendAndWait(this.#keysFor(line) + (redraw ? '' : '\t'));
      if (redraw) await this.#terminal.typeUntil('\t', redraw);
      if (this.#text() === '' && !redraw) await this.#sendAndWait(this.#driver.listKeys);
      return this.#text((row) => row.trim() !== this.#driver.emptyListing);
    });
  }

  /** Types the line, presses TAB, types `more`, and gives the arguments that the program would receive. */
  async argumentsAfterTab(line: string, more = ''): Promise<string[]> {
    return this.#attempt(async () => {
      await this.#sendAndWait(`${this.#keysFor(line)}\t${more}${this.#keys.start}`);
      await this.#enter('_driver_arguments ');
      return this.#mail().split('\0').slice(1, -1);
    });
  }

  /** Runs a command, and gives what it printed. */
  async run(command: string): Promise<string> {
    return this.#attempt(async () => {
      await this.#enter(command);
      return this.#text();
    });
  }

  /** Sends keys as they are, such as to a program that is running in the shell. */
  type(keys: string): void {
    this.#terminal.type(keys);
  }

  /** Waits until the screen shows the text, and gives the screen. */
  async waitFor(text: string | RegExp): Promise<string> {
    return this.#terminal.until(String(text), () => {
      const screen = this.#terminal.rows.join('\n');
      return (typeof text === 'string' ? screen.includes(text) : screen.search(text) >= 0) ? screen : undefined;
    });
  }

  async close(): Promise<void> {
    await this.#terminal.close();
    this.#sandbox.remove();
  }

  /** @internal Gets a new prompt, types a line, and clears the screen above it. */
  async prepare(line = ''): Promise<void> {
    await this.#sendAndWait(this.#keys.kill);
    await this.#enter('');
    await this.#sendAndWait(line);
    this.#terminal.clear();
  }

  /** Does something on a clean screen, and leaves an empty line. */
  async #attempt<T>(action: () => Promise<T>): Promise<T> {
    await this.prepare();
    rmSync(this.#sandbox.mailbox, { force: true });
    const result = await action();
    await this.#sendAndWait(this.#keys.kill);
    return result;
  }

  async #sendAndWait(keys = '', last = this.#keys.signal): Promise<void> {
    this.#terminal.type(keys + last);
    await this.#terminal.signal((signal) => {
      // Keys can bring new prompts, as reading the line does in some old shells.
      this.#prompts = Math.max(this.#prompts, promptNumber(signal));
      return signal === 'idle';
    }, 'the shell to take keys again');
    if (this.#driver.redraw) await this.#nextPrompt();
  }

  async #enter(keys: string): Promise<void> {
    this.#terminal.type(keys + this.#keys.enter);
    if ((await this.#nextPrompt()) !== 'incomplete') return;
    const screen = this.#terminal.rows.join('\n');
    if (this.#driver.continuesLines) await this.#interrupt();
    throw new Error(`the shell cannot run the line, which may have an open quote:\n${screen}`);
  }

  /** Leaves the second prompt. A signal does not wait its turn as keys do, so a shell that is busy can lose it. */
  async #interrupt(): Promise<void> {
    const press = (): void => {
      this.#terminal.type('\x03');
    };
    await this.#sendAndWait();
    press();
    const again = setInterval(press, 2000);
    try {
      while ((await this.#nextPrompt()) === 'incomplete');
    } finally {
      clearInterval(again);
    }
  }

  async #nextPrompt(): Promise<string> {
    const signal = await this.#terminal.signal(
      (it) => it === 'incomplete' || promptNumber(it) > this.#prompts,
      'a prompt',
    );
    this.#prompts = promptNumber(signal) || this.#prompts;
    return signal;
  }

  #keysFor(line: string): string {
    const [before = '', after = ''] = line.split(CURSOR);
    return before + after + this.#keys.left.repeat(Array.from(after).length);
  }

  #text(wanted: (row: string) => boolean = () => true): string {
    const rows = this.#terminal.rows.filter((row) => !row.startsWith(PROMPT) && wanted(row));
    return rows
      .map((row) => row.trimEnd())
      .join('\n')
      .trim();
  }

  #mail(): string {
    try {
      return readFileSync(this.#sandbox.mailbox, 'utf8');
    } catch (error) {
      const screen = this.#terminal.rows.join('\n');
      throw new Error(`the shell did not run the line, which may have an open quote:\n${screen}`, { cause: error });
    }
  }
}

function promptNumber(signal: string): number {
  return Number(signal.split(' ')[1] ?? 0);
}

/** Starts an interactive shell on a pseudo-terminal, in a home of its own, with a program's completion loaded. */
export async function openShell(shell: ShellName, settings: ShellSettings = {}): Promise<ShellSession> {
  if (!SHELL_NAMES.includes(shell)) throw new Error(`"${shell}" is not one of ${SHELL_NAMES.join(', ')}`);
  const { cwd = process.cwd(), columns = 200, timeoutSeconds = 20 } = settings;
  const tools = await shells[shell].tools();
  const { command = shell } = tools;
  const driver = drivers[shell];
  const wanted = settings.binary ?? process.env[`${command.toUpperCase()}_UNDER_TEST`] ?? command;
  const binary = findCommand(wanted);
  if (!binary) {
    const source = driver.source ?? `apt-get install ${shell}, or brew install ${shell}`;
    throw new Error(`${wanted} is not installed. Install it with: ${source}`);
  }

  const sandbox = new Sandbox(tools, driver, settings);
  let terminal: Terminal | undefined;
  try {
    const args = [...driver.args, ...(driver.runsFirst?.(sandbox.prelude) ?? [])];
    terminal = await Terminal.open(binary, args, { cwd, env: sandbox.env, columns, timeoutSeconds });
    const session = new ShellSession(driver, terminal, sandbox);
    await session.start();
    return session;
  } catch (error) {
    await terminal?.close();
    sandbox.remove();
    throw error;
  }
}
