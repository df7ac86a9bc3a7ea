// Node loads this in front of the program that is being learnt. It waits for a parser of commander, yargs or cac to be
// asked to parse, stops the program there, and has read-parser.ts write what the parser knows.
import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestAbove } from '../system/manifest.js';

type Instance = Record<string, unknown>;
type Method = (...args: unknown[]) => unknown;

const { TABRULE_LEARN_FOLDER: folder = '', TABRULE_LEARN_READER: reader = '' } = process.env;
const exit = process.exit.bind(process);
let isCaught = false;

const sizeOf = (part: unknown): number => Object.keys(part ?? {}).length;

/** Whether an instance is the program's own parser. Some programs first parse with one that knows next to nothing. */
const IS_MAIN: Record<string, (it: Instance) => boolean> = {
  commander(it) {
    // Such a program declares the rest only when it has seen the line, and its help tells more.
    const parsesTwice =
      it._allowUnknownOption === true && (it.options as Instance[]).some(({ long }) => long === '--help');
    return sizeOf(it.commands) > 0 || (!parsesTwice && (sizeOf(it.options) > 1 || Boolean(it._actionHandler)));
  },
  cac: (it) => sizeOf(it.commands) > 0 || sizeOf((it.globalCommand as Instance).options) > 2,
  yargs(it) {
    const inner = ((it.getInternalMethods as Method | undefined)?.() ?? it) as Record<string, Method>;
    const commands = (inner.getCommandInstance?.() as Record<string, Method>).getCommandHandlers?.();
    return sizeOf(commands) > 0 || sizeOf(((it.getOptions as Method)() as Instance).key) > 3;
  },
};

function stop(): never {
  throw new Error('tabrule has read the parser');
}

function seize(framework: string, instance: Instance): void {
  isCaught = true;
  writeFileSync(join(folder, 'caught'), '');
  process.exit = stop;
  for (const event of ['uncaughtException', 'unhandledRejection']) process.removeAllListeners(event).on(event, () => 0);
  process.removeAllListeners('exit');
  void import(reader)
    .then((it: { readParser: Method }) => it.readParser(framework, instance, folder))
    .finally(() => exit(0));
}

/** Stands in for an instance's ways to parse. Older versions assign those only later. */
function watch(framework: string, instance: Instance): void {
  for (const name of ['parse', 'parseAsync', 'parseSync', '_parseArgs']) {
    let assigned: unknown;
    const original = (): unknown => assigned ?? (Object.getPrototypeOf(instance) as Instance)[name];
    const standIn = (...args: unknown[]): unknown => {
      if (isCaught && !assigned) stop();
      if (isCaught || !IS_MAIN[framework]?.(instance)) return (original() as Method).apply(instance, args);
      seize(framework, instance);
      return name === 'parseAsync' ? new Promise(() => 0) : stop();
    };
    const get = (): unknown => (typeof original() === 'function' ? standIn : original());
    Object.defineProperty(instance, name, { configurable: true, get, set: (it) => (assigned = it as unknown) });
  }
}

/** A setter that every object inherits sees a constructor assign its field, in a bundle too. */
function onField(field: string, framework: string, isInstance: (it: Instance) => boolean): void {
  Object.defineProperty(Object.prototype, field, {
    configurable: true,
    set(this: Instance, value: unknown) {
      Reflect.defineProperty(this, field, { value, writable: true, enumerable: true, configurable: true });
      if (typeof this === 'object' && isInstance(this)) watch(framework, this);
    },
  });
}

const [, started] = process.argv;
if (started && existsSync(started) && process.argv.at(-1) === '--help') {
  const main = realpathSync(started);
  const manifest = manifestAbove(main);
  const isOclif = manifest !== undefined && /"oclif"\s*:\s*\{/.test(readFileSync(manifest, 'utf8'));
  writeFileSync(join(folder, 'started.json'), JSON.stringify({ main, manifest, isOclif }));
  // oclif is read from its package, with no parser.
  if (isOclif) exit(0);
  const isCac = (it: Instance): boolean => typeof it.runMatchedCommand === 'function';
  onField('_name', 'commander', (it) => Array.isArray(it.commands) && Array.isArray(it.options));
  onField('$0', 'yargs', (it) => typeof it.scriptName === 'function');
  onField('globalCommand', 'cac', isCac);
  // cac 7 declares its fields, which no setter sees, but it is an EventTarget.
  globalThis.EventTarget = new Proxy(EventTarget, {
    construct(target, args, subclass) {
      const made = Reflect.construct(target, args, subclass) as Instance;
      if (isCac(made)) watch('cac', made);
      return made;
    },
  });
}
