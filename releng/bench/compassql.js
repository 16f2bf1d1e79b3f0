// The peer's side of the benchmark: CompassQL ranks all charts of two fields, and prints its first ten without drawing.
const { readFileSync } = require('node:fs');
const { recommend, result, schema } = require('compassql');
const { csvParse } = require('d3-dsv');

const typed = (text) => (text === '' ? null : Number.isNaN(Number(text)) ? text : Number(text));
const table = [...csvParse(readFileSync(process.argv[2], 'utf8'), (record) => {
  Object.keys(record).forEach((name) => { record[name] = typed(record[name]); });
  return record;
})];
const open = ['channel', 'field', 'type', 'aggregate', 'bin', 'timeUnit'];
const encodings = [0, 1].map(() => Object.fromEntries(open.map((property) => [property, '?'])));
const ranking = ['aggregationQuality', 'effectiveness'];
const answer = recommend({
  spec: { data: { url: 'table' }, mark: '?', encodings },
  groupBy: 'field',
  orderBy: ranking,
  chooseBy: ranking,
  config: { autoAddCount: true },
}, schema.build(table));
answer.result.items.slice(0, 10).forEach((item) => console.log(JSON.stringify(result.getTopResultTreeItem(item).toSpec())));
