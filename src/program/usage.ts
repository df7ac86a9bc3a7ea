import type { Grammar } from '../callback/answer.js';
import { oneLine, replaceControls } from '../callback/display.js';
import { type Place, type Site, wayTo } from '../engine/graph.js';
import type { Scope } from '../engine/scope.js';
import { valueName } from '../engine/wants.js';
import { type Option, withNegations } from '../grammar/option.js';
import type { RuleSettings } from '../grammar/shape.js';
import { partsOf, type Source } from '../grammar/source.js';
import { synopsisOf } from '../grammar/synopsis.js';
import { argsIn } from '../grammar/token.js';
import { knownChoices } from '../grammar/wording.js';

export interface Described extends Grammar {
  readonly description?: string | undefined;
  readonly version?: string | undefined;
  readonly hasHelpCommand?: boolean;
}

type Row = readonly [term: string, text: string];

const MOST_CHOICES = 12;

function settingsOf({ shape }: Site): RuleSettings {
  return ('settings' in shape ? shape.settings : undefined) ?? {};
}

function choicesOf(source: Source): string {
  const parts = partsOf(source).map(knownChoices);
  const values = parts.flatMap((part) => part ?? []);
  const hasMore = values.length > MOST_CHOICES || (values.length > 0 && parts.includes(undefined));
  return values.slice(0, MOST_CHOICES).join(', ') + (hasMore ? ', ...' : '');
}

function described(description: string | undefined, notes: readonly (string | false | undefined)[]): string {
  const note = notes.filter(Boolean).join('; ');
  return [oneLine(description ?? ''), note && `(${note})`].filter(Boolean).join(' ');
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

function section(title: string, rows: readonly Row[]): string[] {
  const unique = [...new Map(rows.toReversed())].reverse();
  const width = unique.reduce((most, [term]) => (term.length <= 44 ? Math.max(most, term.length) : most), 0);
  const lines = unique.map(([term, text]) => replaceControls(`  ${term.padEnd(width)}  ${text}`).trimEnd());
  return lines.length ? [`${title}:\n${lines.join('\n')}`] : [];
}

/** The help for the rules that can go on from one point of a line. */
export function usage(program: Described, places: readonly Place[], atRoot: boolean): string {
  const { name, extras, version, hasHelpCommand } = program;
  const all = [...new Set(places.map(({ site }) => site))];
  const sites = all.filter((site) => all.length === 1 || !settingsOf(site).hidden);
  const [first = [], ...others] = sites.map(wayTo);
  const shared = first.filter((site, at) => others.every((way) => way[at] === site));
  const only = sites.length === 1 && !atRoot && !sites[0]?.isPrefix;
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
  if (atRoot && hasHelpCommand) groups.get('Commands')?.push(['help [<command>...]', 'Show how to use a command']);

  const args = [...above, ...(only || sites.length > 1 ? [] : sites)]
    .flatMap(({ shape }) => (shape.kind === 'tokens' ? shape.tokens.flatMap(argsIn) : []))
    .map(({ name: own, description, source }): Row => [`<${own}>`, described(description, [choicesOf(source)])]);
  const scopes = new Set(places.filter(({ site }) => sites.includes(site)).map(({ scope }) => scope));
  const options = [...scopes].flatMap((scope) => scope.options.flatMap((option) => optionRows(option, scope)));
  const summary = above.map((site) => settingsOf(site).description).findLast(Boolean);
  const hasVersion = version !== undefined && ![...scopes].some(({ byName }) => byName.has('--version'));
  const versionRows: Row[] = hasVersion ? [['--version', 'Show the version']] : [];
  const parts = [
    replaceControls(['Usage:', name, synopsis(above), !only && '<command>', '[options]'].filter(Boolean).join(' ')),
    ...(atRoot && program.description
      ? [
          program.description
            .trim()
            .split(/\r?\n/)
            .map((line) => replaceControls(line))
            .join('\n'),
        ]
      : []),
    ...(summary ? [oneLine(summary)] : []),
    ...[...groups].flatMap(([title, rows]) => section(oneLine(title), rows)),
    ...section(
      'Arguments',
      args.filter(([, text]) => text),
    ),
    ...section('Options', [...options, ['--help', 'Show this help'], ...versionRows]),
  ];
  return `${parts.join('\n\n')}\n`;
}
