import type { IPty } from '@lydell/node-pty';
import type { Terminal as Emulator } from '@xterm/headless';
import { loadPeers } from './peers.js';

/** The number of the private escape sequence by which a shell tells the driver how far it has come. */
const SIGNAL = 7770;

export interface TerminalSettings {
  readonly cwd: string;
  readonly env: Record<string, string>;
  readonly columns: number;
  readonly timeoutSeconds: number;
}

/** A program on a pseudo-terminal, and the screen that it draws. */
export class Terminal {
  /** What the program wrote since the screen was last cleared, escape sequences included. */
  written = '';
  private signals: string[] = [];
  private ended = false;
  private changed: (() => void) | undefined;
  private wrote: (() => void) | undefined;
  private readonly exit: Promise<void>;

  private constructor(
    private readonly child: IPty,
    private readonly emulator: Emulator,
    private readonly timeoutSeconds: number,
  ) {
    emulator.parser.registerOscHandler(SIGNAL, (signal) => this.signals.push(signal) > 0);
    // Shells ask the terminal questions, and wait for the answers.
    emulator.onData((answer) => {
      this.type(answer);
    });
    child.onData((data) => {
      this.written += data;
      this.wrote?.();
      emulator.write(data, () => this.changed?.());
    });
    this.exit = new Promise((resolve) =>
      child.onExit(() => {
        this.ended = true;
        emulator.write('', () => this.changed?.());
        resolve();
      }),
    );
  }

  static async open(file: string, args: readonly string[], settings: TerminalSettings): Promise<Terminal> {
    const { pty, xterm } = await loadPeers();
    const { cwd, env, columns: cols, timeoutSeconds } = settings;
    const size = { cols, rows: 200 };
    const emulator = new xterm.Terminal({ ...size, scrollback: 10_000, allowProposedApi: true });
    return new Terminal(pty.spawn(file, [...args], { ...size, cwd, env, name: 'xterm' }), emulator, timeoutSeconds);
  }

  /** The rows since the screen was last cleared. A row that wrapped is one row. */
  get rows(): string[] {
    const { active } = this.emulator.buffer;
    const rows: string[] = [];
    for (let at = 0; at < active.length; at++) {
      const line = active.getLine(at);
      rows.push((line?.isWrapped ? (rows.pop() ?? '') : '') + (line?.translateToString(true) ?? ''));
    }
    while (rows.at(-1)?.trim() === '') rows.pop();
    return rows;
  }

  type(keys: string): void {
    if (!this.ended) this.child.write(keys);
  }

  clear(): void {
    this.emulator.clear();
    this.written = '';
    this.signals = [];
  }

  /** Waits for the next signal that `wanted` accepts, and drops those before it. */
  async signal(wanted: (signal: string) => boolean, what: string): Promise<string> {
    return this.until(what, () => {
      const at = this.signals.findIndex(wanted);
      return at < 0 ? undefined : this.signals.splice(0, at + 1).at(-1);
    });
  }

  /** Waits until `check` gives something. It is asked again whenever the screen changes. */
  async until<T>(what: string, check: () => T | undefined): Promise<T> {
    const end = Date.now() + this.timeoutSeconds * 1000;
    for (;;) {
      const found = check();
      if (found !== undefined) return found;
      if (this.ended || Date.now() >= end) {
        const cause = this.ended ? 'the shell exited' : `${this.timeoutSeconds} s passed`;
        throw new Error(`${cause} while waiting for ${what}. The screen:\n${this.rows.slice(-40).join('\n')}`);
      }
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, end - Date.now());
        this.changed = (): void => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
  }

  /** Waits until `check` holds, asking as bytes arrive and before they are drawn. For timing. */
  async writes(check: () => boolean): Promise<void> {
    const arrival = new Promise<void>((resolve) => {
      this.wrote = (): void => {
        if (check()) resolve();
      };
    });
    await Promise.race([arrival, this.until('its output', () => check() || undefined)]);
    this.wrote = undefined;
  }

  /** Sends keys, and waits until what the program writes from then on matches, and is on the screen. */
  async typeUntil(keys: string, pattern: RegExp): Promise<void> {
    const start = this.written.length;
    this.type(keys);
    await this.until('the line to be drawn', () => pattern.exec(this.written.slice(start)) ?? undefined);
    await new Promise<void>((resolve) => {
      this.emulator.write('', resolve);
    });
  }

  async close(): Promise<void> {
    if (!this.ended) this.child.kill('SIGKILL');
    await this.exit;
    this.emulator.dispose();
  }
}
