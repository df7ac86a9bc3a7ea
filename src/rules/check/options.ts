import { DefinitionError } from '../../grammar/errors.js';
import { limits } from '../../grammar/limits.js';
import { obstacleTo, type Option, withNegations } from '../../grammar/option.js';
import { OWN_SHAPE, type RuleLike, type Shape } from '../../grammar/shape.js';
import { synopsisOf } from '../../grammar/synopsis.js';
import { isFixed } from '../../grammar/token.js';

function headOf(shape: Shape): Shape {
  return shape.kind === 'under' ? headOf(shape.predicate[OWN_SHAPE]()) : shape;
}

export function optionsOf(shape: Shape): readonly Option[] {
  const head = headOf(shape);
  return ('settings' in head ? head.settings?.options : undefined) ?? [];
}

/** Whether it starts with a fixed word, at which the local options above it end. */
function isCommand(shape: Shape): boolean {
  const head = headOf(shape);
  return head.kind === 'tokens' && head.tokens[0] !== undefined && isFixed(head.tokens[0]);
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

/** The options of one dispatcher or rule. */
interface Level {
  readonly byName: ReadonlyMap<string, Option>;
  readonly isCommand: boolean;
}

/** The options along the way from a dispatcher to the rule that is being checked. */
export class OptionChecker {
  /** Innermost first. */
  private readonly levels: Level[] = [];
  private readonly way: RuleLike[] = [];

  constructor(
    private readonly owner: string,
    private readonly options: readonly Option[],
  ) {
    this.declare(options, false);
  }

  /** Checks that no name is used twice at one level, and that an option names only those that can stand beside it. */
  check(rules: readonly RuleLike[]): void {
    this.checkBelow(this.options, rules);
  }

  private fail(problem: string, option?: Option): never {
    const place = this.way.length ? `rule "${this.way.map((rule) => synopsisOf(rule)).join(' ')}"` : this.owner;
    throw option
      ? new OptionError(place, problem, option.negates ?? option)
      : new DefinitionError(`${place}: ${problem}`);
  }

  private declare(options: readonly Option[], isCommand: boolean): void {
    if (!Array.isArray(options)) this.fail('options must be an array');
    if (options.some((option?: Option) => option?.kind !== 'option')) this.fail('options must be made with option()');
    const byName = new Map<string, Option>();
    for (const option of withNegations(options as readonly Option[])) {
      for (const name of option.names) {
        const other = byName.get(name);
        const user = other && (other.negates ?? other).names[0];
        if (user)
          this.fail(`option "${name}" is ${user === name ? 'declared twice' : `already used by ${user}`}`, option);
        byName.set(name, option);
      }
    }
    this.levels.unshift({ byName, isCommand });
  }

  /** The options of a name that are in scope, or have only lost that name to an inner one. */
  private bearersOf(name: string): Option[] {
    const command = this.levels.findIndex((level) => level.isCommand);
    return this.levels.flatMap(({ byName }, at) => {
      const option = byName.get(name);
      return option && !(option.local && command >= 0 && at > command) ? option : [];
    });
  }

  private checkBelow(own: readonly Option[], rules: readonly RuleLike[]): void {
    for (const rule of rules) {
      const shape = rule[OWN_SHAPE]();
      const options = optionsOf(shape);
      this.way.push(rule);
      const below = shape.kind === 'under' ? shape.rules : [];
      if (below.length && this.way.length > limits.nesting)
        this.fail(`rules are nested more than ${limits.nesting} deep`);
      this.declare(options, isCommand(shape));
      this.checkBelow(options, below);
      this.levels.shift();
      this.way.pop();
    }
    for (const option of own) {
      for (const name of option.conflicts ?? []) this.checkMention(option, 'conflicts with', name, rules);
      for (const name of option.requires ?? []) {
        this.checkMention(option, 'requires', name, rules);
        const [needed] = this.bearersOf(name);
        if (needed && obstacleTo(needed, [option]))
          this.fail(`option ${option.names[0]} requires "${name}", which cannot be used with it`, option);
      }
    }
  }

  private checkMention(option: Option, verb: string, name: string, rules: readonly RuleLike[]): void {
    const above = this.bearersOf(name);
    // A long main name is nearly always what is written, and the search below costs as much as the program is large.
    if (above.length === 1 && above[0]?.names[0] === name && name.length > 2) return;
    const bearers = [...above, ...optionsNamedBelow(rules, name, option.local === true)];
    const start = `option ${option.names[0]} ${verb} "${name}", which`;
    if (!bearers.length) this.fail(`${start} is no option here`, option);
    // Sibling commands may give one letter to different options, but where one hides another, it would mean both.
    const [hidden] = above;
    const other = hidden && bearers.find(({ names }) => names[0] !== hidden.names[0]);
    if (other)
      this.fail(`${start} names both ${hidden.names[0]} and ${other.names[0]}. Use a name that only one has`, option);
  }
}

function optionsNamedBelow(rules: readonly RuleLike[], name: string, isLocal: boolean): Option[] {
  return rules.flatMap((rule) => {
    const shape = rule[OWN_SHAPE]();
    if (isLocal && isCommand(shape)) return [];
    const own = withNegations(optionsOf(shape)).filter(({ names }) => names.includes(name));
    return shape.kind === 'under' ? [...own, ...optionsNamedBelow(shape.rules, name, isLocal)] : own;
  });
}
