// A 20-option app that reads a TOML file.
import { defineApp } from 'argvc';

const types = ['string', 'int', 'bool', 'float'];
const options = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`key${n}`, { type: types[n % 4] }]));
const { values } = defineApp({ name: 'app', config: {}, options }).parseOrExit();
console.log(values.key17);
