import { defineCommand } from 'argvc';

const show = defineCommand({
  description: 'Describe a remote',
  options: { name: { names: 'name', default: 'origin' } },
  run({ values, host, setExitCode }) {
    if (values.name === 'origin') host.stdout.write('origin is up to date\n');
    else setExitCode(128);
  },
});

export const remote = defineCommand({ description: 'Manage remotes', minCommands: 1, commands: { show } });
