// The least that does the job: Node's own parser and smol-toml, with no checks and no help.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { parse } from 'smol-toml';

const options = { config: { type: 'string' } };
for (let n = 0; n < 20; n++) options[`key${n}`] = { type: n % 4 === 2 ? 'boolean' : 'string' };
const typed = parseArgs({ options }).values;
const values = { ...parse(readFileSync(typed.config, 'utf8')), ...typed };
console.log(values.key17);
