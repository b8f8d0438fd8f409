// A format of your own: lines of `key -> word word`, with dots for subcommands.
// Try: node examples/own-format.mjs --tag a b --print-config=arrows serve --workers 2
import { defineApp } from 'argvc';

const arrows = {
  name: 'arrows',
  extensions: ['.arrows'],

  read(text, context) {
    const items = [];
    for (const { 0: line, index: start } of text.matchAll(/^.+$/gm)) {
      const [lead, path] = /^(\S+) -> /.exec(line) ?? [];
      if (!path) {
        context.error('expected key -> value', start);
        continue;
      }
      const key = { start, end: start + path.length };
      // Bare text is split into a list if the option wants one.
      let value = {
        kind: 'bare',
        text: line.slice(lead.length),
        start: start + lead.length,
        end: start + line.length,
      };
      const [first, ...steps] = path.split('.');
      for (const step of steps.reverse())
        value = { kind: 'table', form: 'inline', items: [{ key: step, value, ...key }], ...key };
      items.push({ key: first, value, ...key });
    }
    return items;
  },

  // argvc reads this text back, and refuses any value that did not survive.
  write(items, prefix = '') {
    const words = (value) => (value.kind === 'list' ? value.values.map(words).join(' ') : value.text);
    const line = ({ key, value }) =>
      value.kind === 'table'
        ? arrows.write(value.items, `${prefix}${key}.`)
        : `${prefix}${key} -> ${words(value)}\n`;
    return items
      .filter(({ disabled }) => !disabled)
      .map(line)
      .join('');
  },
};

const { values, commands } = defineApp({
  name: 'own-format',
  config: { formats: [arrows] },
  options: { port: { type: 'int' }, tag: { list: true } },
  commands: { serve: { options: { workers: { type: 'int' } } } },
}).parseOrExit();

console.log(JSON.stringify([values, ...commands.map((command) => command.values)]));
