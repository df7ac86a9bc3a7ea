import type { Slot } from '../engine/expectations.js';
import { mainName } from '../engine/variables.js';
import type { Arg } from '../grammar/arg.js';
import type { Option } from '../grammar/option.js';
import { namesReferredTo } from '../grammar/references.js';
import type { Source } from '../grammar/source.js';
import { innermostSources } from './source-parts.js';

/** The numbers under which the walker notes the words that it reads, for the offers that depend on them. */
export class Tags {
  private readonly owners = new Map<object | string, number>();
  /** As they were before anything was loaded: the words of one that was added since may have gone by unnoted. */
  private readonly referenced = new Set([...namesReferredTo('command'), ...namesReferredTo('folder')]);

  of(owner: object | string): number {
    return this.owners.get(owner) ?? this.owners.set(owner, this.owners.size + 1).size;
  }

  /** Whether a command or a folder refers to this name, so that its words are noted. */
  isReferenced(name: string): boolean {
    return this.referenced.has(name);
  }

  /** The tag of an argument or option, if a command takes its words. */
  passedBy(owner: Arg | Option | undefined): number | undefined {
    if (!owner) return undefined;
    const names = owner.kind === 'option' ? [...owner.names, ...(owner.twinOf?.names ?? [])] : [owner.name];
    return names.some((name) => this.isReferenced(name)) ? this.of(mainName(owner)) : undefined;
  }

  /** The tag of an argument or option, if the walker must not offer its words again. */
  seenBy(owner: Arg | Option | undefined, { source, distinct }: Slot): number | undefined {
    if (!owner || !distinct || !innermostSources(source).some(isListedByWalker)) return undefined;
    return this.passedBy(owner) ?? this.of(owner);
  }
}

function isListedByWalker({ outline }: Source): boolean {
  if (outline.kind === 'provider') return (outline.command ?? outline.cacheId) !== undefined;
  return outline.kind === 'words' && outline.candidates.length > 0;
}
