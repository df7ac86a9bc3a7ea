import type { Entry } from '../callback/answer.js';
import type { Offers } from '../table/table.js';

/** A block of offers starts with its kind. Files are the same for every shell, and words are not. */
export function offersBlock(
  lines: (entries: readonly Entry[], keepOrder: boolean) => string[] | undefined,
): (offers: Offers) => string | undefined {
  return (offers) => {
    if (offers.kind === 'folders') return 'folders';
    if (offers.kind === 'files') return `files ${offers.extensions.join('|')}`;
    const body = offers.entries.length ? lines(offers.entries, offers.keepOrder) : undefined;
    return body && [offers.keepOrder ? 'kept' : 'sorted', ...body].join('\n');
  };
}
