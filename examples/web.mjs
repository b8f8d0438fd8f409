// Typed options, a variable and config files from one definition.
import { defineApp, defineCommand } from 'argvc';

const serve = defineCommand({
  description: 'Start the server',
  options: { workers: { type: 'int', default: 1 }, root: { type: 'path' } },
  run({ values, parentValues }) {
    console.log(`${values.workers} workers on port ${parentValues.port}`);
  },
});

await defineApp({
  name: 'web',
  config: { files: ['web.toml'] },
  options: {
    port: { names: '-p,--port', type: 'int', min: 1, max: 65535, default: 8080, env: 'PORT' },
    logLevel: { choices: ['debug', 'info', 'warn'] },
    origin: { list: true },
  },
  commands: { serve },
}).main();
