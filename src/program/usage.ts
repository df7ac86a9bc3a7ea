import type { Grammar } from '../callback/answer.js';
import { oneLine } from '../callback/display.js';
import { type Place, type Site, wayTo } from '../engine/graph.js';
import type { Scope } from '../engine/scope.js';
import { valueName } from '../engine/expectations.js';
import { type Option, withNegations } from '../grammar/option.js';
import { type HelpSettings, isFallback, type RuleSettings, type Token } from '../grammar/shape.js';
import { partsOf } from '../grammar/source-facts.js';
import type { Source } from '../grammar/source.js';
import { ofTokens, synopsisOf } from '../grammar/synopsis.js';
import { argsIn, isFixed, isGroup } from '../grammar/token.js';
import { knownChoices, listed } from '../grammar/wording.js';
import { Layout, type Row, type Section } from './layout.js';
import { flattened } from './styled-text.js';

export interface Described extends Grammar, HelpSettings {
  /** The default is that of stdout. */
  readonly layout?: Layout;
  readonly description?: string | undefined;
  readonly version?: string | undefined;
  readonly hasHelpCommand?: boolean;
}

const MOST_CHOICES = 12;

function settingsOf({ shape }: Site): RuleSettings {
  return ('settings' in shape ? shape.settings : undefined) ?? {};
}

function choicesOf(source: Source): string {
  const parts = partsOf(source).map((part) => knownChoices(part));
  const values = parts.flatMap((part) => part ?? []);
  const hasMore = values.length > MOST_CHOICES || (values.length > 0 && parts.includes(undefined));
  return listed(values.slice(0, MOST_CHOICES)) + (hasMore ? ', ...' : '');
}

function described(description: string | undefined, notes: readonly (string | false | undefined)[]): string {
  const note = notes.filter(Boolean).join('; ');
  return [flattened(description ?? ''), note && `(${note})`].filter(Boolean).join(' ');
}

function shown(value: unknown): string {
  return typeof value === 'bigint' ? String(value) : JSON.stringify(value);
}

function valuesTerm({ names: [name], values, preset }: Option): string {
  const terms = values.map((value) => `<${valueName(name, value.name)}>${value.variadic ? '...' : ''}`);
  return terms.map((term) => (preset === undefined ? ` ${term}` : `[${name.length > 2 ? '=' : ''}${term}]`)).join('');
}

/** It has only the names that no inner option has taken. */
function optionRows(option: Option, scope: Scope): Row[] {
  const ownNames = (it: Option): string[] => it.names.filter((name) => scope.byName.get(name) === it);
  const names = withNegations([option]).flatMap(ownNames);
  if (option.hidden || option.negates || !names.length) return [];
  const notes = [
    ...option.values.map(({ source }) => choicesOf(source)),
    option.preset !== undefined && `alone: ${shown(option.preset)}`,
    option.default !== undefined && `default: ${shown(option.default)}`,
    option.env !== undefined && `env: ${option.env}`,
    option.requires?.length ? `needs ${option.requires.join(', ')}` : undefined,
    option.required && 'required',
    option.repeatable && 'repeatable',
  ];
  const shortFirst = names.toSorted((a, b) => Number(a.length > 2) - Number(b.length > 2));
  return [[shortFirst.join(', ') + valuesTerm(option), described(option.description, notes)]];
}

function synopsis(way: readonly Site[]): string {
  return way.map(({ rule }) => synopsisOf(rule)).join(' ');
}

function tokensOf({ shape }: Site): readonly Token[] {
  return shape.kind === 'tokens' ? shape.tokens : [];
}

function commandWordOf(site: Site): string | undefined {
  const [first] = tokensOf(site);
  return first !== undefined && isFixed(first) ? ofTokens([first]) : undefined;
}

/** Whether it runs when its group is given no subcommand. */
function isDefault(site: Site): boolean {
  return !site.isPrefix && synopsisOf(site.rule) === '';
}

/** Whether no option of this program can follow the token. */
function endsOptions(token: Token): boolean {
  if (isGroup(token) && token.tokens.includes('--')) return true;
  return token === '--' || argsIn(token).some(({ source }) => source.outline.kind === 'command');
}

/** A whole command, with `[options]` in front of what would take them for itself. */
function usageOf(site: Site): string {
  const tokens = tokensOf(site);
  const end = isFallback(site.shape) ? 0 : tokens.findIndex(endsOptions);
  const whole = synopsis(wayTo(site));
  if (end < 0) return `${whole}${site.isPrefix ? ' <command>' : ''} [options]`;
  const cut = whole.lastIndexOf(ofTokens(tokens.slice(end)));
  return `${whole.slice(0, cut)}[options] ${whole.slice(cut)}`;
}

/** Says which description belongs to which form of a command, unless they all have the same. */
function rowsOfForms(sites: readonly Site[], depth: number): Row[] {
  const rows = sites.map((site): Row => [
    synopsis(wayTo(site).slice(depth)).trim(),
    flattened(settingsOf(site).description ?? ''),
  ]);
  return new Set(rows.map(([, text]) => text)).size > 1 ? rows : [];
}

function commandSections(program: Described, sites: readonly Site[], depth: number, atRoot: boolean): Section[] {
  const groups = new Map<string, Row[]>([['Commands', []]]);
  for (const site of sites) {
    const { description, aliases = [], group = 'Commands' } = settingsOf(site);
    const term = synopsis(wayTo(site).slice(depth)) + (site.isPrefix ? ' ...' : '');
    const rows = groups.get(group) ?? [];
    groups.set(group, rows);
    rows.push([term || '(nothing)', described(description, [aliases.length > 0 && `also: ${aliases.join(', ')}`])]);
  }
  const last = groups.size > 1 ? 'Other commands' : 'Commands';
  const rows = groups.get(last) ?? [];
  if (atRoot && program.extras) rows.push(['completion ...', 'Set up TAB completion']);
  if (atRoot && program.hasHelpCommand) rows.push(['help [<command>...]', 'Show how to use a command']);
  groups.delete(last);
  groups.set(last, rows);
  return Array.from(groups, ([title, rows]) => [oneLine(title), rows]);
}

/** The options that tabrule adds, by the names that the program has no use for at these places. */
function addedRows({ version }: Described, places: readonly Place[]): Row[] {
  const words = places.flatMap(({ site }) => [...tokensOf(site).flat(), ...(settingsOf(site).aliases ?? [])]);
  const isFree = (name: string): boolean =>
    !words.includes(name) && !places.some(({ scope }) => scope.byName.has(name));
  const rows: Row[] = [
    [['-h', '--help'].filter(isFree).join(', '), 'Show this help'],
    [version !== undefined && isFree('--version') ? '--version' : '', 'Show the version'],
  ];
  return rows.filter(([names]) => names);
}

/** `subjects` are the rules that the help is about. The options of those above them are set apart. */
function optionSections(scopes: readonly Scope[], subjects: readonly Site[], added: readonly Row[]): Section[] {
  const above = subjects.length ? scopes.flatMap(({ options }) => options) : [];
  const own = new Set(subjects.flatMap((site) => settingsOf(site).options ?? []));
  const inherited = new Set(above.filter((option) => !own.has(option)));
  const rows = (isInherited: boolean): Row[] =>
    scopes.flatMap((scope) =>
      scope.options.flatMap((it) => (inherited.has(it) === isInherited ? optionRows(it, scope) : [])),
    );
  return [
    ['Options', [...rows(false), ...added]],
    ['Inherited options', rows(true)],
  ];
}

/** The help for the rules that can go on from one point of a line. */
export function usage(program: Described, places: readonly Place[], atRoot: boolean): string {
  const { name, layout = new Layout(process.stdout) } = program;
  const all = [...new Set(places.map(({ site }) => site))];
  const sites = all.filter((site) => all.length === 1 || !settingsOf(site).hidden);
  const ways = sites.map(wayTo);
  const above = (ways[0] ?? []).filter((site, at) => ways.every((way) => way[at] === site && way.length > at + 1));
  // Several rules that start with the same word are forms of one command.
  const starts = new Set(ways.flatMap((way) => way.slice(above.length, above.length + 1)).map(commandWordOf));
  const isOneCommand =
    !atRoot && (sites.length === 1 ? !sites[0]?.isPrefix : starts.size === 1 && !starts.has(undefined));
  const groups = [...new Set(ways.flatMap((way) => way.slice(above.length, -1)))];
  const subjects = isOneCommand ? [...groups, ...sites] : above.slice(-1);
  const about: readonly (RuleSettings & HelpSettings)[] = atRoot ? [program] : subjects.map(settingsOf);
  // No word leads to a default command, so its help is that of its group.
  const defaults = isOneCommand ? [] : sites.filter(isDefault);
  const inFull = [...about, ...defaults.map(settingsOf)];

  const forms = isOneCommand
    ? sites.map(usageOf)
    : [`${synopsis(above)} <command> [options]`, ...new Set(defaults.map(usageOf))];
  const lines = forms.map((form, at) =>
    layout.wrapped(`${name} ${form}`.replace(/ +/g, ' '), at ? ' '.repeat(7) : `${layout.heading('Usage:')} `, 7, 9),
  );
  const formRows = isOneCommand ? rowsOfForms(sites, above.length) : [];
  const summarised = formRows.length ? groups.map(settingsOf) : about;
  const summaries = [...new Set(summarised.flatMap(({ description }) => description || []))];
  const inherited = above.flatMap((site) => settingsOf(site).description || []).slice(-1);
  const texts = [(summaries.length ? summaries : inherited).join('\n'), ...inFull.map(({ details }) => details ?? '')];
  // A rule with no word of its own has no help of its own in which to show its values.
  const hasNoWord = (site: Site): boolean => commandWordOf(site) === undefined && !isFallback(site.shape);
  const args = [...above, ...(isOneCommand || sites.length === 1 ? sites : sites.filter(hasNoWord))]
    .flatMap((site) => tokensOf(site).flatMap(argsIn))
    .map(({ name: own, description, source }): Row => [`<${own}>`, described(description, [choicesOf(source)])]);
  const scopes = [...new Set(places.filter(({ site }) => sites.includes(site)).map(({ scope }) => scope))];
  const sections: Section[] = [
    ['Forms', formRows],
    ['Arguments', args.filter(([, text]) => text)],
    ...optionSections(scopes, subjects.length ? [...subjects, ...sites] : [], addedRows(program, places)),
  ];
  const parts = [
    lines.join('\n'),
    ...texts.filter(Boolean).map((text) => layout.prose(text)),
    ...layout.sections(commandSections(program, isOneCommand ? [] : sites, above.length, atRoot)),
    ...sections.flatMap((section) => layout.sections([section])),
    ...layout.verbatim(
      'Examples',
      inFull.flatMap(({ examples = [] }) => examples),
    ),
  ];
  return `${parts.join('\n\n')}\n`;
}
