// The program's own account of a line, for `tabrule explain`.
import { answerLine } from '../callback/answer.js';
import { oneLine, replaceControls } from '../callback/display.js';
import { listingRows } from '../callback/listing.js';
import { fittingEntries } from '../callback/plain-reply.js';
import type { Program } from '../callback/program.js';
import { Cursor } from '../engine/cursor.js';
import { Deadline } from '../engine/deadline.js';
import { wayTo } from '../engine/graph.js';
import { link } from '../engine/link.js';
import { segmentsOf } from '../engine/segments.js';
import type { Expectation } from '../engine/thread.js';
import { slotOf, typedWord, expectationsAt } from '../engine/expectations.js';
import { needsCodeToJudge, takesAnyWord } from '../grammar/source-facts.js';
import { AS_WRITTEN, type Source } from '../grammar/source.js';
import { synopsisOf } from '../grammar/synopsis.js';
import { lex } from '../line/lex.js';
import { posix } from '../line/posix.js';

function section(title: string, rows: readonly string[]): string[] {
  return [`${title}:`, ...(rows.length ? rows : ['(none)']).map((row) => `  ${replaceControls(row)}`)];
}

/** Why no shell can answer for a source by itself, if none can. */
function needOf({ outline }: Source): string | undefined {
  if (outline.kind === 'provider' && outline.cacheId)
    return 'comes from cached(). The shell then reuses the answer for as long as that is fresh';
  if (outline.kind === 'provider' && !outline.command) return 'comes from a provider, which is JavaScript';
  if (outline.kind === 'files' && outline.from !== undefined) return 'is a path that starts in another folder';
  return outline.kind === 'rule' ? 'is read by a custom rule' : undefined;
}

function reasonsAt(expectation: Expectation): string[] {
  if (expectation.kind === 'option') return [];
  if (expectation.kind === 'text') return [`the rule ${expectation.node.matcher.label} is code`];
  const { source, name = 'word' } = slotOf(expectation);
  const word = typedWord(expectation).slice(expectation.kind === 'value' ? expectation.prefix.length : 0);
  const segments = segmentsOf({ source, prefix: '', taken: [], noSpace: false, separators: '' }, word, AS_WRITTEN, {
    stopsAtRefusedItem: false,
  });
  return segments.flatMap((it) => needOf(it.source) ?? []).map((need) => `<${name}> ${need}`);
}

/** What would send the line to the program: the first cause on its way, or the one at its end. */
async function reasonFor(
  program: Program,
  words: readonly string[],
  after: (words: readonly string[]) => Promise<Expectation[]>,
): Promise<string> {
  if (!program.fingerprint) return 'the program sets compile: false';
  for (const [at, word] of words.slice(0, -1).entries()) {
    const expectations = await after([...words.slice(0, at), '']);
    const sources = new Set(
      expectations.flatMap((expectation) => (expectation.kind === 'word' ? expectation.node.source : [])),
    );
    const rivals = [...sources].filter((source) => needsCodeToJudge(source) || takesAnyWord(source));
    const isCode =
      [...sources].some(({ outline }) => outline.kind === 'rule') ||
      expectations.some((it) => it.kind === 'text' && it.node.isPrefix);
    if (isCode) return `only code can judge ${JSON.stringify(word)}`;
    if (rivals.length > 1 && rivals.some(needsCodeToJudge) && !word.startsWith('-'))
      return `several arguments compete for ${JSON.stringify(word)}, and one is a regex, a pair or a list`;
  }
  const reasons = [...new Set((await after(words)).flatMap(reasonsAt))];
  return reasons.join('; ') || 'the table has no room for this line, or it is one of the rare cases in docs/table.md';
}

/** The line's words, the rules that take them and the candidates. The last row is the reason for a callback. */
export async function explanation(program: Program, text: string): Promise<string[]> {
  const line = lex(text, posix, (name) => process.env[name]);
  const words = [...line.words, line.typed].map(({ value }) => value);
  const after = (given: readonly string[]): Promise<Expectation[]> =>
    Deadline.over((deadline) =>
      expectationsAt(link(program.root, true), Cursor.atLine(given, [], false), deadline, () => undefined),
    );
  const rules = (await after(words.slice(1))).map(({ place }) =>
    wayTo(place.site)
      .map(({ rule }) => synopsisOf(rule))
      .join(' ')
      .trim(),
  );
  const answer = await Deadline.over((deadline) => answerLine(program, line, { deadline }));
  const rows = listingRows(fittingEntries(answer).map((entry) => ({ ...entry, prefixLength: 0 })));
  const command = answer.command ? ['(whatever the shell offers for the rest, as a command)'] : [];
  return [
    ...section('Words', [`${words.map((word) => JSON.stringify(word)).join(' ')} (the last is being typed)`]),
    ...section('Rules that match so far', [...new Set(rules)].filter(Boolean)),
    ...section('Candidates', [...rows, ...command]),
    ...(answer.hints.length
      ? section(
          'Hints',
          answer.hints.map((hint) => oneLine(hint)),
        )
      : []),
    replaceControls(await reasonFor(program, words.slice(1), after)),
  ];
}
