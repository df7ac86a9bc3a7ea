import type { Grammar } from '../complete/answer.js';
import { Deadline } from '../rules/deadline.js';
import { valueName, wantsAt } from '../rules/gather.js';
import { type Site, wayTo } from '../rules/graph.js';
import { link } from '../rules/link.js';
import type { Option } from '../rules/option.js';
import { Cursor } from '../rules/path.js';
import type { Rule } from '../rules/rule.js';
import type { RuleSettings } from '../rules/shape.js';
import { fixedCandidates, type Source } from '../rules/source.js';
import { synopsisOf } from '../rules/synopsis.js';
import { readsOptions, type Want } from '../rules/thread.js';
import { argsIn } from '../rules/token.js';
import { oneLine, replaceControls } from '../shells/display.js';

type Row = readonly [term: string, text: string];

const MOST_CHOICES = 12;

async function wantsAfter(root: Rule, words: readonly string[]): Promise<Want[]> {
  return Deadline.over((deadline) =>
    wantsAt(link(root, true), Cursor.at([...words, ''], true), deadline, () => undefined),
  );
}

/** Whether the program itself has a use for this word here: as an option, a value, a token or another's argument. */
function claims(want: Want, flag: string): boolean {
  if (want.kind === 'value' || want.place.scope.byName.has(flag)) return true;
  if (want.kind !== 'word') return false;
  const { source } = want.node;
  if (source.outline.kind === 'command')
    return !want.thread.cursor.atTypedWord || !readsOptions(want.place, want.thread);
  return fixedCandidates(source).some(({ value }) => value === flag);
}

function settingsOf({ shape }: Site): RuleSettings {
  return ('settings' in shape ? shape.settings : undefined) ?? {};
}

function choicesOf(source: Source): string {
  const { outline } = source;
  if (outline.kind === 'joined') return outline.syntax;
  if (outline.kind !== 'words' || !outline.closed) return '';
  const values = outline.candidates.map(({ value }) => value);
  return values.slice(0, MOST_CHOICES).join(', ') + (values.length > MOST_CHOICES ? ', ...' : '');
}

function described(description: string | undefined, notes: readonly (string | false | undefined)[]): string {
  const note = notes.filter(Boolean).join('; ');
  return [oneLine(description ?? ''), note && `(${note})`].filter(Boolean).join(' ');
}

function optionRow(option: Option): Row {
  const [name] = option.names;
  const values = option.values.map((value) => ` <${valueName(name, value.name)}>`).join('');
  const notes = [
    ...option.values.map(({ source }) => choicesOf(source)),
    option.default !== undefined && `default: ${JSON.stringify(option.default)}`,
    option.required && 'required',
    option.repeatable && 'repeatable',
  ];
  return [option.names.toReversed().join(', ') + values, described(option.description, notes)];
}

function section(title: string, rows: readonly Row[]): string[] {
  const unique = [...new Map(rows.toReversed())].reverse();
  const width = unique.reduce((most, [term]) => (term.length <= 44 ? Math.max(most, term.length) : most), 0);
  const lines = unique.map(([term, text]) => replaceControls(`  ${term.padEnd(width)}  ${text}`).trimEnd());
  return lines.length ? [`${title}:\n${lines.join('\n')}`] : [];
}

function render({ name, extras }: Grammar, wants: readonly Want[], atRoot: boolean): string {
  const all = [...new Set(wants.map(({ place }) => place.site))];
  const sites = all.filter((site) => all.length === 1 || !settingsOf(site).hidden);
  const [first = [], ...others] = sites.map(wayTo);
  const shared = first.filter((site, at) => others.every((way) => way[at] === site));
  const only = sites.length === 1 && !atRoot ? sites[0] : undefined;
  const above = only ? shared : shared.filter((site) => !sites.includes(site));
  const synopsis = (way: readonly Site[]): string => way.map(({ rule }) => synopsisOf(rule)).join(' ');

  const groups = new Map<string, Row[]>([['Commands', []]]);
  for (const site of only ? [] : sites) {
    const { description, aliases = [], group = 'Commands' } = settingsOf(site);
    const term = synopsis(wayTo(site).slice(above.length)) + (site.isPrefix ? ' ...' : '');
    const rows = groups.get(group) ?? [];
    groups.set(group, rows);
    rows.push([term || '(nothing)', described(description, [aliases.length > 0 && `also: ${aliases.join(', ')}`])]);
  }
  if (atRoot && extras) groups.get('Commands')?.push(['completion ...', 'Set up TAB completion']);

  const args = [...above, ...(only || sites.length > 1 ? [] : sites)]
    .flatMap(({ shape }) => (shape.kind === 'tokens' ? shape.tokens.flatMap(argsIn) : []))
    .map(({ name: own, description, source }): Row => [`<${own}>`, described(description, [choicesOf(source)])]);
  const scopes = new Set(wants.filter(({ place }) => sites.includes(place.site)).map(({ place }) => place.scope));
  const options = [...scopes].flatMap((scope) => scope.options).filter(({ hidden }) => !hidden);
  const rest = only ? only.isPrefix && '...' : '<command>';
  const summary = above.map((site) => settingsOf(site).description).findLast(Boolean);
  const parts = [
    replaceControls(['Usage:', name, synopsis(above), rest, '[options]'].filter(Boolean).join(' ')),
    ...(summary ? [oneLine(summary)] : []),
    ...[...groups].flatMap(([title, rows]) => section(oneLine(title), rows)),
    ...section(
      'Arguments',
      args.filter(([, text]) => text),
    ),
    ...section('Options', [...options.map(optionRow), ['--help', 'Show this help']]),
  ];
  return `${parts.join('\n\n')}\n`;
}

/** The help that argv asks for, or undefined if it asks for none. Words that lead nowhere are left out. */
export async function helpFor(grammar: Grammar, argv: readonly string[], from = 0): Promise<string | undefined> {
  const at = argv.findIndex((word, index) => index >= from && ['--help', '-h', '--'].includes(word));
  const flag = argv[at];
  if (flag === undefined || flag === '--') return undefined;
  let words = argv.slice(0, at);
  let wants = await wantsAfter(grammar.root, words);
  if (wants.some((want) => claims(want, flag))) return helpFor(grammar, argv, at + 1);
  while (words.length && !wants.some(({ kind }) => kind !== 'value')) {
    words = words.slice(0, Math.min(words.length - 1, 64));
    wants = await wantsAfter(grammar.root, words);
  }
  const atRoot = wants.every(({ thread }) => !thread.parent && !thread.captured);
  return render(grammar, wants, atRoot);
}
