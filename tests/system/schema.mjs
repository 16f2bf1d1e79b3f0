// Checks a JSON file against a schema, and prints what is wrong with it.
import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';

const [schema, file] = process.argv.slice(2).map((name) => JSON.parse(readFileSync(name, 'utf8')));
const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
console.log(validate(file) ? 'valid' : JSON.stringify(validate.errors));
