import { DefinitionError, reasonOf } from '../../../grammar/errors.js';
import { builtin } from '../../../system/builtins.js';

/** The parts of oclif's Config that are read. Its commands come from the manifest, with those of all plugins. */
export interface Config {
  readonly bin: string;
  readonly topicSeparator?: string;
  readonly commands: readonly OclifCommand[];
  readonly topics: readonly { readonly name: string; readonly description?: string; readonly hidden?: boolean }[];
  readonly pjson?: {
    readonly oclif?: { readonly additionalHelpFlags?: string[]; readonly additionalVersionFlags?: string[] };
  };
}

export interface Described {
  readonly summary?: string;
  readonly description?: string;
  readonly hidden?: boolean;
}

export interface OclifCommand extends Described {
  /** Joined by colons, whatever the separator. */
  readonly id: string;
  readonly aliases?: readonly string[];
  readonly hiddenAliases?: readonly string[];
  readonly pluginName?: string;
  readonly strict?: boolean;
  readonly flags?: Readonly<Record<string, OclifFlag>>;
  readonly args?: Readonly<Record<string, OclifValue & { readonly name?: string }>>;
}

export interface OclifValue extends Described {
  readonly options?: readonly string[];
  readonly multiple?: boolean;
  readonly delimiter?: string;
  readonly default?: unknown;
}

export interface OclifFlag extends OclifValue {
  readonly type: string;
  readonly char?: string;
  readonly aliases?: readonly string[];
  readonly charAliases?: readonly string[];
  readonly exclusive?: readonly string[];
  readonly exactlyOne?: readonly string[];
  /** The only flags that it may be given with. */
  readonly combinable?: readonly string[];
  /** A flag that is given as an object counts only when its function says so. */
  readonly relationships?: readonly { readonly type: string; readonly flags: readonly (string | object)[] }[];
  readonly allowNo?: boolean;
}

interface Core {
  readonly Config: { load(options: object): Promise<Config> };
}

/** Gives what loads the config, which is put off because an ordinary run of the program has no use for it. */
export function loaderFor(cli: unknown): () => Config | Promise<Config> {
  const options = (typeof cli === 'string' || cli instanceof URL ? { root: String(cli) } : { ...(cli as object) }) as {
    root?: unknown;
  };
  const config = cli as Partial<Config> | undefined;
  if (Array.isArray(config?.commands) && Array.isArray(config.topics)) return () => cli as Config;
  const { root: given } = options;
  if (typeof given !== 'string') {
    throw new DefinitionError(
      'addCompletion: expected a loaded Config of oclif, or its root as a path or import.meta.url',
    );
  }
  return async () => {
    try {
      const root = builtin('node:fs').realpathSync(given.startsWith('file:') ? new URL(given) : given);
      // The program's own copy, which need not be the one that tabrule would find.
      const core = builtin('node:module').createRequire(`${root}/`)('@oclif/core') as Core;
      return await core.Config.load({ ...options, root });
    } catch (error) {
      const [reason] = reasonOf(error).split('\n');
      throw new DefinitionError(`addCompletion: cannot load the oclif program at ${given}: ${reason ?? ''}`);
    }
  };
}
