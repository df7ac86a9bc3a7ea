import { type Offer, type Outline, type ProviderContext, type Reading, Source } from '../../../grammar/source.js';
import { generatedSpec } from './load.js';
import { candidatesOf } from './sources.js';
import { type FigCommand, listOf } from './spec.js';

/** The subcommands that `generateSpec` adds to those of a command, or after a dash its options. */
export class GeneratedNames extends Source<string> {
  readonly outline: Outline = { kind: 'provider', hasOptions: true };

  constructor(
    private readonly command: FigCommand,
    private readonly program: string,
  ) {
    super();
  }

  read(word: string): string {
    return word;
  }

  override async offer(word: string, _: ProviderContext, { line = [] }: Reading): Promise<Offer> {
    const { subcommands, options, args } = await generatedSpec(this.command, [this.program, ...line]);
    const words = [...listOf(subcommands), ...listOf(listOf(args)[0]?.suggestions)];
    return { prefix: '', candidates: candidatesOf(word.startsWith('-') ? options : words) };
  }
}
