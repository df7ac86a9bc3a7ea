import { WordSource } from '../../../grammar/plain-sources.js';
import {
  type DescribedCandidate,
  type Offer,
  type Outline,
  type ProviderContext,
  type Reading,
  Source,
} from '../../../grammar/source.js';
import { PLAIN } from '../../../line/quote.js';
import type { CaptureSettings } from '../../../system/capture.js';
import { CacheShelf } from '../../../cache/shelf.js';
import { directories, files } from '../../../values/files.js';
import { union } from '../../../values/union.js';
import { execute, invocationOf, within } from './execute.js';
import {
  type FigArg,
  type FigCommand,
  type Generator,
  listOf,
  namesOf,
  type Script,
  type Several,
  type Suggestion,
} from './spec.js';

export function candidatesOf(suggestions: Several<Suggestion | string>): DescribedCandidate[] {
  return listOf(suggestions).flatMap((each) => {
    const suggestion: Suggestion = typeof each === 'string' ? { name: each } : each;
    const { insertValue, hidden, description } = suggestion;
    // An insertValue is keys for a terminal, so it is a value only if it holds nothing special.
    const values = typeof insertValue === 'string' && PLAIN.test(insertValue) ? [insertValue] : namesOf(suggestion);
    return hidden
      ? []
      : values.map((value) => ({ value, description: description ?? undefined, noSpace: /[/=]$/.test(value) }));
  });
}

class GeneratorSource extends Source<string> {
  readonly outline: Outline = { kind: 'provider' };

  constructor(
    private readonly generator: Generator,
    private readonly program: string,
  ) {
    super();
  }

  read(word: string): string {
    return word;
  }

  override async offer(word: string, context: ProviderContext, { line = [] }: Reading): Promise<Offer> {
    const { scriptTimeout, getQueryTerm = (whole: string): string => whole } = this.generator;
    const generate = (signal: AbortSignal): Promise<DescribedCandidate[]> =>
      this.generate([this.program, ...line.slice(0, -1), word], { cwd: context.cwd, signal });
    const candidates = await (scriptTimeout
      ? within(scriptTimeout, generate, context.signal)
      : generate(context.signal));
    const term = typeof getQueryTerm === 'string' ? (word.split(getQueryTerm).at(-1) ?? '') : getQueryTerm(word);
    return { prefix: word.endsWith(term) ? word.slice(0, word.length - term.length) : '', candidates };
  }

  private async generate(tokens: string[], context: CaptureSettings): Promise<DescribedCandidate[]> {
    const { custom, script, splitOn, postProcess } = this.generator;
    const { cwd } = context;
    if (custom) {
      const shell = {
        currentWorkingDirectory: cwd,
        environmentVariables: process.env,
        currentProcess: '',
        sshPrefix: '',
      };
      return this.remembered([String(custom), this.generator.cache?.cacheKey ?? tokens], cwd, async (onFailure) => {
        const run = (each: Script): Promise<unknown> => execute(each, context, onFailure);
        return candidatesOf(await custom(tokens, run, { ...shell, searchTerm: tokens.at(-1) }));
      });
    }
    const wanted = typeof script === 'function' ? script(tokens) : script;
    if (!wanted || (Array.isArray(wanted) && !wanted.length)) return [];
    const stdout = await this.remembered(wanted, cwd, async (onFailure) => {
      return ((await execute(invocationOf(wanted), context, onFailure)) as { stdout: string }).stdout;
    });
    return candidatesOf(
      postProcess ? postProcess(stdout, tokens) : stdout.split(splitOn ?? '\n').map((part) => part.trim()),
    );
  }

  /** Nothing runs in the background to refresh a stale answer, so only a `ttl` can say how long one is kept. */
  private async remembered<T extends string | unknown[]>(
    key: unknown,
    cwd: string,
    make: (onFailure?: () => void) => Promise<T>,
  ): Promise<T> {
    const { ttl, cacheByDirectory } = this.generator.cache ?? {};
    if (!ttl) return make();
    const shelf = new CacheShelf<{ answer?: T }>(['fig', this.program, key], cacheByDirectory ? cwd : '');
    const [stored] = shelf.read(ttl / 1000);
    if (stored?.content.answer?.length) return stored.content.answer;
    const outcome = { hasFailed: false };
    const answer = await make(() => (outcome.hasFailed = true));
    // An empty answer is most often a failure too, which must not outlast its cause.
    if (answer.length && !outcome.hasFailed) shelf.add({ answer }, ttl / 1000);
    return answer;
  }
}

/** `topics` are the commands that the template `help` offers. */
export function sourceOf(arg: FigArg, program: string, topics: readonly FigCommand[]): Source {
  const generators = listOf(arg.generators);
  const templates = [arg, ...generators].flatMap(({ template }) => listOf(template));
  const words = candidatesOf([...listOf(arg.suggestions), ...(templates.includes('help') ? topics : [])]);
  const paths =
    templates.includes('filepaths') || (arg.isScript && !generators.length)
      ? [files()]
      : templates.includes('folders')
        ? [directories()]
        : [];
  return union([
    ...(words.length ? [new WordSource(words, false)] : []),
    ...generators.filter(({ script, custom }) => script ?? custom).map((it) => new GeneratorSource(it, program)),
    ...paths,
  ]);
}
