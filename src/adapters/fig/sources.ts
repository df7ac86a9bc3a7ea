import { WordSource } from '../../grammar/plain-sources.js';
import {
  type DescribedCandidate,
  type Offer,
  type Outline,
  type ProviderContext,
  type Reading,
  Source,
} from '../../grammar/source.js';
import { PLAIN } from '../../line/quote.js';
import { capture, type CaptureSettings } from '../../system/capture.js';
import { directories, files } from '../../values/files.js';
import { union } from '../../values/union.js';
import {
  type FigArg,
  type Generator,
  type Invocation,
  listOf,
  namesOf,
  type Script,
  type Several,
  type Suggestion,
} from './spec.js';

function candidatesOf(suggestions: Several<Suggestion | string>): DescribedCandidate[] {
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

function invocationOf(script: Script): Invocation {
  if (typeof script === 'string') return { command: 'sh', args: ['-c', script] };
  return 'command' in script ? script : { command: script[0] ?? '', args: script.slice(1) };
}

/** Fig's executeCommand. Old specs pass a string for a shell, and get its output alone. */
export async function execute(script: Script, { cwd: here, signal }: CaptureSettings): Promise<unknown> {
  const { command, args = [], cwd = here, env } = invocationOf(script);
  const result = await capture(command, args, { cwd, signal, env: { ...process.env, ...env } });
  const stdout = result.stdout.replace(/^\n+|\n+$/g, '');
  return typeof script === 'string' ? stdout : { ...result, stdout };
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

  async offer(word: string, context: ProviderContext, { line = [] }: Reading): Promise<Offer> {
    const candidates = candidatesOf(await this.generate([this.program, ...line.slice(0, -1), word], context));
    const { getQueryTerm = (whole: string): string => whole } = this.generator;
    const term = typeof getQueryTerm === 'string' ? (word.split(getQueryTerm).at(-1) ?? '') : getQueryTerm(word);
    return { prefix: word.endsWith(term) ? word.slice(0, word.length - term.length) : '', candidates };
  }

  private async generate(tokens: string[], context: ProviderContext): Promise<Several<Suggestion | string>> {
    const { custom, script, splitOn, postProcess } = this.generator;
    if (custom) {
      const shell = {
        currentWorkingDirectory: context.cwd,
        environmentVariables: process.env,
        currentProcess: '',
        sshPrefix: '',
      };
      return custom(tokens, (each) => execute(each, context), { ...shell, searchTerm: tokens.at(-1) });
    }
    const wanted = typeof script === 'function' ? script(tokens) : script;
    if (!wanted || (Array.isArray(wanted) && !wanted.length)) return [];
    const { stdout } = (await execute(invocationOf(wanted), context)) as { stdout: string };
    return postProcess ? postProcess(stdout, tokens) : stdout.split(splitOn ?? '\n').map((part) => part.trim());
  }
}

export function sourceOf(arg: FigArg, program: string): Source {
  const generators = listOf(arg.generators);
  const templates = [arg, ...generators].flatMap(({ template }) => listOf(template));
  const words = candidatesOf(arg.suggestions);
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
