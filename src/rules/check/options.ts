import { DefinitionError } from '../../grammar/errors.js';
import { limits } from '../../grammar/limits.js';
import type { Option, OptionSettings } from '../../grammar/option.js';
import { OWN_SHAPE, type RuleLike, type Shape } from '../../grammar/shape.js';
import { synopsisOf } from '../../grammar/synopsis.js';
import { checkKeys } from './settings.js';

const SETTINGS = ['short', 'description', 'value', 'repeatable', 'conflicts', 'required', 'default', 'hidden'];
const NAME = /^--?[\w?\u00a1-\uffff][\w.:+\u00a1-\uffff-]*$/;
const SHORT_NAME = /^-[A-Za-z\d?]$/;

export function checkOption({ names: [name], values }: Option, settings: OptionSettings): void {
  const fail = (problem: string): never => {
    throw new DefinitionError(`${name}: ${problem}`);
  };
  if (!NAME.test(name)) {
    throw new DefinitionError(`option ${JSON.stringify(name)}: a name is "--" and then letters, digits or _ . : + -`);
  }
  checkKeys(settings, SETTINGS, name);
  const { short, conflicts, default: fallback } = settings;
  if (short !== undefined && !SHORT_NAME.test(short))
    fail(`short name ${JSON.stringify(short)} must be "-" and one letter or digit`);
  if (conflicts !== undefined && !Array.isArray(conflicts)) fail('conflicts must be an array of option names');
  const source = values[0]?.source;
  const suitsFlag = typeof fallback === 'boolean' || (typeof fallback === 'number' && settings.repeatable);
  if (!source && fallback !== undefined && fallback !== null && !suitsFlag) {
    fail(
      'without a value it is a flag, whose default is true or false. To take a word, add a source: value: suggest([])',
    );
  }
  if (source?.outline.kind === 'command') fail('commandLine() takes the rest of the line, so it belongs in an arg()');
  if (
    source &&
    typeof fallback === 'string' &&
    source.read(fallback, { caseSensitive: true, metadata: {} }) === undefined
  ) {
    fail(`the default "${fallback}" is not one of its values`);
  }
}

function optionsOf(shape: Shape): readonly Option[] {
  if (shape.kind === 'under') return optionsOf(shape.predicate[OWN_SHAPE]());
  return ('settings' in shape ? shape.settings?.options : undefined) ?? [];
}

/** A mistake that shows only among other options. */
export class OptionError extends DefinitionError {
  constructor(
    place: string,
    readonly problem: string,
    readonly option: Option,
  ) {
    super(`${place}: ${problem}`);
  }
}

/** The options along the way from a dispatcher to the rule that is being checked. */
export class OptionChecker {
  private readonly byName = new Map<string, Option>();
  private readonly way: RuleLike[] = [];

  constructor(
    private readonly owner: string,
    private readonly options: readonly Option[],
  ) {
    this.declare(options);
  }

  /** Checks that no name is used twice, and that every conflict names an option that can be on the same line. */
  check(rules: readonly RuleLike[]): void {
    this.checkBelow(this.options, rules);
  }

  private fail(problem: string, option?: Option): never {
    const place = this.way.length ? `rule "${this.way.map((rule) => synopsisOf(rule)).join(' ')}"` : this.owner;
    throw option ? new OptionError(place, problem, option) : new DefinitionError(`${place}: ${problem}`);
  }

  private declare(options: readonly Option[]): void {
    if (!Array.isArray(options)) this.fail('options must be an array');
    for (const option of options as readonly (Option | undefined)[]) {
      if (option?.kind !== 'option') this.fail('options must be made with option()');
      for (const name of option.names) {
        const other = this.byName.get(name);
        if (other)
          this.fail(
            `option "${name}" is ${other.names[0] === name ? 'declared twice' : `already used by ${other.names[0]}`}`,
            option,
          );
        this.byName.set(name, option);
      }
    }
  }

  private checkBelow(own: readonly Option[], rules: readonly RuleLike[]): void {
    for (const rule of rules) {
      const shape = rule[OWN_SHAPE]();
      const options = optionsOf(shape);
      this.way.push(rule);
      const below = shape.kind === 'under' ? shape.rules : [];
      if (below.length && this.way.length > limits.nesting)
        this.fail(`rules are nested more than ${limits.nesting} deep`);
      this.declare(options);
      this.checkBelow(options, below);
      for (const option of options) for (const name of option.names) this.byName.delete(name);
      this.way.pop();
    }
    for (const option of own) {
      const unknown = option.conflicts?.find((name) => !this.byName.has(name) && !declares(rules, name));
      if (unknown !== undefined)
        this.fail(`option ${option.names[0]} conflicts with "${unknown}", which is no option here`, option);
    }
  }
}

function declares(rules: readonly RuleLike[], name: string): boolean {
  return rules.some((rule) => {
    const shape = rule[OWN_SHAPE]();
    return (
      optionsOf(shape).some(({ names }) => names.includes(name)) ||
      (shape.kind === 'under' && declares(shape.rules, name))
    );
  });
}
