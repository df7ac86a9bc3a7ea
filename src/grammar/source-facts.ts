import type { DescribedCandidate, Outline, Source } from './source.js';

/** The sources that are asked one by one, as if each stood there alone. */
export function partsOf(source: Source): readonly Source[] {
  return source.outline.kind === 'union' ? source.outline.parts.flatMap(partsOf) : [source];
}

/** Whether the source takes whatever it is given, so that a mistyped option must be kept from it. */
export function takesAnyWord(source: Source): boolean {
  const { outline } = source;
  if (outline.kind === 'union') return outline.parts.some(takesAnyWord);
  return outline.kind === 'words' ? !outline.closed : outline.kind !== 'pattern' && outline.kind !== 'rule';
}

/** Whether what such a source offers, apart from its parts, can differ from one day or folder to the next. */
export function isLive({ kind }: Outline): boolean {
  return kind === 'provider' || kind === 'files' || kind === 'command' || kind === 'rule';
}

/** Whether a word is put to a pattern, or taken apart, to tell if the source takes it. */
export function needsCodeToJudge(source: Source): boolean {
  return partsOf(source).some(({ outline }) => outline.kind === 'pattern' || outline.kind === 'joined');
}

/** The program whose arguments the source stands for, if it names one. */
export function wrappedBy(source: Source): string | undefined {
  const { outline } = source;
  return outline.kind === 'command' ? outline.program : undefined;
}

export function fixedCandidates(source: Source): readonly DescribedCandidate[] {
  const { outline } = source;
  if (outline.kind === 'union') return outline.parts.flatMap(fixedCandidates);
  return outline.kind === 'words' ? outline.candidates : [];
}
