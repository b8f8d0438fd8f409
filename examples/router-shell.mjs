// A router's console, with menus and questions. Try: node examples/router-shell.mjs
import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineApp, defineCommand } from 'argvc';
import { defineShell } from 'argvc/shell';

const PORTS = ['eth0', 'eth1', 'wlan0'];

const factorySettings = () => ({
  hostname: 'router',
  hasPassword: false,
  ports: Object.fromEntries(PORTS.map((name) => [name, { address: 'none', mtu: 1500, up: false }])),
});

let router = factorySettings();

const portLine = ([name, { address, mtu, up }]) =>
  `${name.padEnd(6)} ${up ? 'up  ' : 'down'} mtu ${mtu} address ${address}\n`;

const show = defineCommand({
  description: { en: 'Show the state of the router', fr: "Afficher l'état du routeur" },
  group: 'Status',
  options: { what: { names: 'what', choices: ['hostname', 'interfaces'], default: 'interfaces' } },
  async run({ values, session }) {
    if (values.what === 'hostname') await session.page(router.hostname);
    else await session.page(Object.entries(router.ports).map(portLine).join(''));
    return values.what === 'hostname' ? router.hostname : router.ports;
  },
});

const changePort = (parentValues, changes) => Object.assign(router.ports[parentValues.port], changes);

const portMenu = defineCommand({
  description: { en: 'Set up one interface', fr: 'Régler une interface' },
  menu: true,
  options: { port: { names: 'port', choices: PORTS, required: true } },
  commands: {
    address: defineCommand({
      description: { en: 'Give the interface an address', fr: "Donner une adresse à l'interface" },
      options: {
        ip: { names: 'ip', type: 'host', required: true },
        prefix: { keyword: 'prefix', type: 'int', min: 0, max: 32, default: 24 },
      },
      run: ({ values, parentValues }) =>
        changePort(parentValues, { address: `${values.ip}/${values.prefix}` }),
    }),
    mtu: defineCommand({
      description: { en: 'Set the largest packet', fr: 'Fixer la taille maximale des paquets' },
      options: { bytes: { names: 'bytes', type: 'int', min: 576, max: 9000, required: true } },
      run: ({ values, parentValues }) => changePort(parentValues, { mtu: values.bytes }),
    }),
    up: {
      description: { en: 'Turn it on', fr: "L'activer" },
      run: ({ parentValues }) => changePort(parentValues, { up: true }),
    },
    down: {
      description: { en: 'Turn it off', fr: 'La couper' },
      run: ({ parentValues }) => changePort(parentValues, { up: false }),
    },
  },
});

const configure = defineCommand({
  description: { en: 'Change the settings', fr: 'Modifier les réglages' },
  group: 'Settings',
  menu: true,
  commands: {
    hostname: defineCommand({
      description: { en: 'Name the router', fr: 'Nommer le routeur' },
      options: { name: { names: 'name', type: 'host', required: true } },
      run({ values }) {
        router.hostname = values.name;
      },
    }),
    password: defineCommand({
      description: { en: 'Set the password', fr: 'Choisir le mot de passe' },
      options: { text: { names: 'text', secret: true, description: 'Is asked for if left out' } },
      async run({ values, session }) {
        const check = (text) => text.length >= 8 || 'use at least 8 characters';
        router.hasPassword = Boolean(values.text ?? (await session.ask.password('New password', { check })));
      },
    }),
    interface: portMenu,
  },
});

const reset = defineCommand({
  description: { en: 'Go back to the factory settings', fr: "Revenir aux réglages d'usine" },
  group: 'Settings',
  async run({ session, host }) {
    const isSure = await session.ask.confirm('Erase all settings?', { default: false });
    if (isSure) router = factorySettings();
    host.stdout.write(isSure ? 'Erased.\n' : 'Nothing was erased.\n');
  },
});

const app = defineApp({
  name: 'router',
  version: '1.0',
  description: { en: 'The console of a small router.', fr: "La console d'un petit routeur." },
  abbreviate: true,
  commands: { show, configure, reset },
});

const shell = defineShell(app, {
  welcome: { en: 'Router console. Type ? at any point.', fr: 'Console du routeur. Tapez ? à tout moment.' },
  goodbye: { en: 'Goodbye.', fr: 'Au revoir.' },
  menus: {
    configure: {
      prompt: () => `${router.hostname}(config)# `,
      enter({ host }) {
        host.stdout.write('Changes take effect at once. Leave with exit.\n');
      },
      exit({ host }) {
        host.stdout.write(`${router.hostname} is configured.\n`);
      },
    },
    'configure interface': { prompt: ({ values }) => `${router.hostname}(config-${values.port})# ` },
  },
});

export default shell;

// Only when run, since `argvc --spec` imports this file.
if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) await shell.main();
