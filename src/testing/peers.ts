import type * as Pty from '@lydell/node-pty';
import type * as Xterm from '@xterm/headless';

export interface Peers {
  readonly pty: typeof Pty;
  readonly xterm: typeof Xterm;
}

/** Both are CommonJS, so their exports may be under `default`. */
function unwrap<T extends object>(module: T): T {
  return 'default' in module ? (module.default as T) : module;
}

export async function loadPeers(): Promise<Peers> {
  try {
    return { pty: unwrap(await import('@lydell/node-pty')), xterm: unwrap(await import('@xterm/headless')) };
  } catch (error) {
    throw new Error(
      'driving a real shell needs two more packages. Install them with: npm install --save-dev @lydell/node-pty @xterm/headless',
      { cause: error },
    );
  }
}
