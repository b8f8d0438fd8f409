// A shell with two stores. Try: node examples/stores.mjs -c "number 5; convert --number_to_str; print -s"
import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineApp, defineCommand } from 'argvc';
import { defineShell, defineStore } from 'argvc/shell';

const DIGITS = ['zero', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

function svg(text, size) {
  const escaped = text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<svg xmlns="http://www.w3.org/2000/svg"><text y="${size}" font-size="${size}">${escaped}</text></svg>\n`;
}

const strings = defineStore({
  name: 'str',
  short: 's',
  description: 'The store of strings',
  describe: (text) => `${text.length} characters`,
  print: (text) => text,
  stats: (text) => ({ characters: text.length, words: text.match(/\S+/g)?.length ?? 0 }),
  formats: { text: { read: (text) => text, write: (text) => text } },
  show: { extension: 'svg', draw: (text) => svg(text, 36) },
});

const numbers = defineStore({
  name: 'number',
  short: 'd',
  description: 'The store of numbers',
  print: (number) => String(number),
  stats: (number) => ({ digits: String(Math.abs(number)).length, even: number % 2 === 0 }),
  formats: {
    text: {
      read(text) {
        if (!/^-?\d{1,15}$/.test(text.trim())) throw new Error('expected one integer');
        return Number(text);
      },
      write: (number) => `${number}\n`,
    },
  },
  show: { extension: 'svg', draw: (number, { values }) => svg(String(number), values.fontSize) },
  options: {
    show: { fontSize: { type: 'int', min: 1, default: 72, description: 'The height of the digits' } },
  },
});

const app = defineApp({
  name: 'stores',
  description: 'Keeps strings and numbers, and turns one into the other.',
  commands: {
    number: defineCommand({
      description: 'Add a number to its store',
      options: { load: { names: 'N,--load', type: 'int', required: true, description: 'The number' } },
      run(context) {
        numbers.in(context).add(context.values.load);
        return context.values.load;
      },
    }),
    upper: defineCommand({
      description: 'Put the current string in capitals',
      rules: [strings.notEmpty],
      run(context) {
        const store = strings.in(context);
        store.current = store.current.toUpperCase();
      },
    }),
  },
});

const shell = defineShell(app, {
  welcome: 'Type help for the commands, or ? for what may come next.',
  stores: [strings, numbers],
  conversions: [numbers.to(strings, (number) => DIGITS[number] ?? 'many')],
  defaultStore: true,
});

export default shell;

// Only when run, since `argvc --spec` and the TCP example import this file.
if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) await shell.main();
