import { isAlias, isMap, isScalar, isSeq, Lexer, type ParsedNode, parseDocument } from 'yaml';
import { limits } from '../../../grammar/limits.js';
import { type Data, DEEPEST, type Field, memoryMeter, Mistake } from './data.js';

const TOO_DEEP = `nested too deeply. The limit is ${limits.nesting} levels of rules or tokens`;

/** A value, and how many values and how many levels it has once its aliases are expanded. */
interface Measured {
  readonly data: Data;
  readonly size: number;
  readonly height: number;
}

/** Refuses what would make the parser run out of memory: millions of levels, or more tokens than there is room for. */
function checkCost(text: string): void {
  const count = memoryMeter(text);
  let brackets = 0;
  // In `- - - a`, each sign opens a level.
  let signs = 0;
  let at = 0;
  let inScalar = false;
  for (const token of new Lexer().lex(text)) {
    if (!inScalar) {
      if (token === '[' || token === '{') brackets++;
      else if (token === ']' || token === '}') brackets = Math.max(0, brackets - 1);
      else if (token === '\n') signs = 0;
      else if (!brackets && (token === '-' || token === '?' || token === ':')) signs++;
      if (brackets + signs > DEEPEST) throw new Mistake(at, TOO_DEEP);
    }
    inScalar = token === '\x1f';
    // The lexer's own marks take no room in the text.
    if (!inScalar && token !== '\x02' && token !== '\x18') {
      at += token.length;
      count(at);
    }
  }
}

class Reader {
  private readonly anchors = new Map<string, Measured>();
  private expanded = 0;

  read(node: ParsedNode | null, at: number, depth: number): Measured {
    if (!node) return { data: { at, value: null }, size: 1, height: 0 };
    const [start] = node.range;
    const measured = isAlias(node)
      ? this.expand(node.source, start)
      : depth > DEEPEST
        ? undefined
        : this.readValue(node, depth);
    if (!measured || depth + measured.height > DEEPEST) throw new Mistake(start, TOO_DEEP);
    if (node.anchor) this.anchors.set(node.anchor, measured);
    return measured;
  }

  private expand(name: string, at: number): Measured {
    const measured = this.anchors.get(name);
    if (!measured) throw new Mistake(at, `the alias *${name} names no anchor that ends before it`);
    this.expanded += measured.size;
    if (this.expanded > limits.aliasedValues)
      throw new Mistake(at, `aliases expand to more than the limit of ${limits.aliasedValues} values`);
    return measured;
  }

  private readValue(node: ParsedNode, depth: number): Measured {
    const [at] = node.range;
    let size = 1;
    let height = 0;
    const child = (item: ParsedNode | null, near: number): Data => {
      const measured = this.read(item, near, depth + 1);
      size += measured.size;
      height = Math.max(height, measured.height + 1);
      return measured.data;
    };
    let value: Data['value'] = null;
    if (isScalar(node)) {
      value = node.type === 'PLAIN' && node.source === '' ? null : node.source;
    } else if (isSeq(node)) {
      value = node.items.map((item) => child(item, at));
    } else if (isMap(node)) {
      const fields = new Map<string, Field>();
      for (const pair of node.items) {
        const { value: key, at: keyAt } = child(pair.key, at);
        if (typeof key !== 'string') throw new Mistake(keyAt, 'a key must be text');
        if (fields.has(key)) throw new Mistake(keyAt, `the key "${key}" stands here twice`);
        const field = { ...child(pair.value, keyAt), keyAt };
        // In a list, `null` is a word like any other.
        const isNull = isScalar(pair.value) && pair.value.type === 'PLAIN' && ['null', '~'].includes(pair.value.source);
        fields.set(key, isNull ? { ...field, value: null } : field);
      }
      value = merged(fields);
    }
    return { data: { at, value }, size, height };
  }
}

/** Takes in the keys of `<<: *other`. */
function merged(fields: Map<string, Field>): Map<string, Field> {
  const base = fields.get('<<')?.value;
  if (!(base instanceof Map)) return fields;
  fields.delete('<<');
  return new Map([...(base as Map<string, Field>), ...fields]);
}

/** Reads YAML, and so JSON too. No scalar is converted, so `no`, `1.10` and `007` stay as they were written. */
export function parseData(text: string): Data {
  checkCost(text);
  // The parser's own check of keys takes quadratic time.
  const document = parseDocument(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'silent',
  });
  const [problem] = [...document.errors, ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED')];
  if (!problem) return new Reader().read(document.contents, 0, 0).data;
  const known: Partial<Record<string, string>> = {
    RESOURCE_EXHAUSTION: TOO_DEEP,
    MULTIPLE_DOCS: 'a definition file holds one document',
    TAG_RESOLVE_FAILED: 'tags are not read. Put a value that starts with "!" in quotes',
  };
  throw new Mistake(problem.pos[0], known[problem.code] ?? problem.message);
}
