// Draws a Vega-Lite file with the real library, and prints its warnings and the number of data marks.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const vega = require('vega');
const problems = [];
const note = (...words) => problems.push(words.join(' '));
const logger = { level() { return this; }, warn: note, error: note, info() {}, debug() {} };
const compiled = require('vega-lite').compile(JSON.parse(readFileSync(process.argv[2], 'utf8')), { logger });
const view = new vega.View(vega.parse(compiled.spec), { renderer: 'none', logger });
await view.runAsync();

const count = (node) => node.role === 'mark' && node.marktype !== 'group'
  ? node.items.length
  : (node.items ?? []).reduce((sum, item) => sum + count(item), 0);
console.log(JSON.stringify({ problems, marks: count(view.scenegraph().root) }));
