// Bun and Deno lay out an object in their own ways. The examples show Node's.
import { format } from 'node:util';

const { log } = console;
console.log = (...values) => log('%s', format(...values));
