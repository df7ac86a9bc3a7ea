import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import * as open from 'tabrule';
import * as strict from 'tabrule/strict';
import ts from 'typescript';
import { typeErrors } from '../support/compile.js';
import { projectWithCopy, ROOT } from '../support/folders.js';

function errorsIn(code, file = 'tool.mts', ...flags) {
  return typeErrors([join(projectWithCopy({ [file]: code }), file)], '--declaration', ...flags);
}

function declaredNamesOf(entry) {
  const file = join(ROOT, 'dist/types', entry);
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map(({ name }) => name);
}

describe('tabrule/strict', () => {
  it('is the module that tabrule is', () => {
    expect(strict).to.equal(open);
  });

  it('declares the names of tabrule and no others', () => {
    expect(declaredNamesOf('strict.d.ts')).to.have.members(declaredNamesOf('index.d.ts'));
  });

  it('gives a handler the keys around it and no others, and asks for its context', () => {
    expect(errorsIn(readFileSync(join(ROOT, 'test/grammar/strict.ts'), 'utf8'))).to.equal('');
  });

  it('names the keys that there are, and the context that is missing', () => {
    const errors = errorsIn(`import { dispatcher, on, option, runCli, under } from 'tabrule/strict';
      const tool = dispatcher({ options: [option('--preview')] }, [
        under('db', [on('up', ({ options }, context: Date) => options.dryRun)]),
      ]);
      await runCli(tool, { name: 'tool' });`);
    expect(errors).to.include("Property 'dryRun' does not exist on type '{ preview: boolean | undefined; }'");
    expect(errors).to.include("Property 'context' is missing in type '{ name: string; }'");
    expect(errors.trim().split('\n')).to.have.length(3);
  });

  it('needs a newer `module` than node16 in CommonJS, but not in an ES module', () => {
    const code = "import { option } from 'tabrule/strict'; export const json = option('--json');";
    expect(errorsIn(code, 'tool.mts', '--module', 'node16')).to.equal('');
    expect(errorsIn(code, 'tool.cts', '--module', 'node16')).to.include('TS1479');
    expect(errorsIn(code, 'tool.cts', '--module', 'node20')).to.equal('');
  });
});
