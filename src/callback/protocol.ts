/** The version of the exchange between scripts and `complete`. docs/protocol.md describes it, and the one before. */
export const PROTOCOL = 2;

/** The lines around a reply. */
export function frameOf(version: number): { readonly start: string; readonly end: string } {
  return { start: `\x1etabrule ${version}`, end: '\x1eend' };
}
