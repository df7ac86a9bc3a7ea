// Draws docs/zoo.svg: the README's first example, completed in a real zsh. Run it after a build.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectWith, ROOT } from '../test/support/folders.js';
import { withShell } from '../test/support/shells.js';

const LINES = ['zoo ', 'zoo walk --p', 'zoo walk --pace ', 'zoo open my'];
const [ROW, MARGIN] = [20, 16];

const [, source] = /^```js\n(.*?)^```$/ms.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
const cwd = projectWith({ 'zoo.js': source, "my zoo's map.txt": '' }, ['commander']);
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const prompt = (line, end = '') => `<tspan fill="#7ee787">$ </tspan><tspan fill="#fff">${escaped(line)}</tspan>${end}`;

const rows = await withShell('zsh', { program: join(cwd, 'zoo.js'), cwd, columns: 60 }, async (shell) => {
  const all = [];
  for (const line of LINES) {
    const after = await shell.lineAfterTab(line);
    const shown = after === line ? (await shell.listingAfterTab(line)).split('\n').map(escaped) : [prompt(after)];
    all.push(prompt(line, '<tspan fill="#79c0ff">‹TAB›</tspan>'), ...shown, '');
  }
  return all.slice(0, -1);
});

const height = rows.length * ROW + 2 * MARGIN;
const texts = rows.map(
  (row, at) => row && `  <text x="${MARGIN}" y="${MARGIN + (at + 0.75) * ROW}" xml:space="preserve">${row}</text>\n`,
);
writeFileSync(
  join(ROOT, 'docs/zoo.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="520" height="${height}" font-family="monospace" font-size="14" fill="#c9d1d9">
  <rect width="100%" height="100%" rx="8" fill="#161b22"/>\n${texts.join('')}</svg>\n`,
);
