import type { ProviderContext, Source } from '../grammar/source.js';
import type { Deadline } from './deadline.js';

/** Follows the sources that one request asks. */
export interface SourceWatcher {
  /** What the source is asked with, in place of this. */
  contextFor(source: Source, context: ProviderContext): ProviderContext;
  /** What to tell the user of a source that gave no answer, if not its error. */
  excuseFor(source: Source): Error | undefined;
}

export interface GatherSettings {
  readonly deadline: Deadline;
  readonly cwd?: string | undefined;
  readonly watcher?: SourceWatcher | undefined;
  /** Is told of each provider that has run. */
  readonly onProvider?: (name: string, milliseconds: number, count: number) => void;
  /** A shell will list paths by itself: as whole values, or also inside a pair or a list. */
  readonly shellListsPaths?: 'whole' | 'anywhere' | undefined;
  /** Leaves out all that can differ from one day or folder to the next, and runs no provider. */
  readonly isFixedOnly?: boolean | undefined;
  /** The finished words after the typed one, unquoted. A provider's `get` sees the options among them. */
  readonly wordsAfterCursor?: readonly string[] | undefined;
}
