// A toolkit presets defaults for its users' apps by wrapping defineApp. A spec is plain data.
// Try: node examples/toolkit.mjs --Tag a,b --quiet
import { defineApp, defineGroup } from 'argvc';

const logging = defineGroup({
  title: 'Logging',
  maxOptions: 1,
  options: { quiet: { type: 'bool' }, debug: { type: 'bool' } },
});

function defineTool(spec) {
  return defineApp({
    ignoreCase: true,
    envPrefix: spec.name.toUpperCase(),
    config: { files: [`${spec.name}.toml`] },
    footer: 'Built with the toolkit.',
    ...spec,
    optionDefaults: { repeat: 'error', delimiter: ',', ...spec.optionDefaults },
    groups: [...(spec.groups ?? []), logging],
  });
}

const { values } = defineTool({ name: 'sync', options: { tag: { list: true }, host: {} } }).parseOrExit();
console.log(JSON.stringify(values));
