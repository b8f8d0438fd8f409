// The inputs of the benchmark. They are generated, so that they are the same everywhere and take no room.
const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Sections of ten mixed keys, up to about `bytes` of the given format. */
export function configText(format, bytes) {
  const entries = (n) => [
    ['name', `service number ${n}`],
    ['host', `node-${n}.example.org`],
    ['port', 1024 + (n % 50_000)],
    ['ratio', (n % 997) / 8 + 0.125],
    ['enabled', n % 2 === 0],
    ['log_level', ['debug', 'info', 'warn'][n % 3]],
    ['work_dir', `/srv/app/${n}/data`],
    ['retries', n % 7],
    ['timeout_ms', 250 * (n % 40)],
    ['tags', ['web', `zone-${n % 12}`, 'stable']],
  ];
  const iniLine = ([key, value]) =>
    Array.isArray(value) ? value.map((each) => `${key}[] = ${each}\n`).join('') : `${key} = ${value}\n`;
  const tomlLine = ([key, value]) => `${key} = ${JSON.stringify(value).replaceAll('","', '", "')}\n`;
  const yamlLine = ([key, value]) =>
    Array.isArray(value)
      ? `  ${key}:\n${value.map((each) => `    - ${each}\n`).join('')}`
      : `  ${key}: ${value}\n`;
  const section = {
    yaml: (n) => `# Service ${n}\nservice_${n}:\n${entries(n).map(yamlLine).join('')}`,
    toml: (n) => `# Service ${n}\n[service_${n}]\n${entries(n).map(tomlLine).join('')}`,
    ini: (n) => `; Service ${n}\n[service_${n}]\n${entries(n).map(iniLine).join('')}`,
    json: (n) => `"service_${n}": ${JSON.stringify(Object.fromEntries(entries(n)), undefined, 2)}`,
  }[format];
  const sections = [];
  for (let size = 0; size < bytes; size += sections.at(-1).length + 1)
    sections.push(section(sections.length));
  // Through a buffer, so that each reader gets a flat string as it would from a file.
  return Buffer.from(format === 'json' ? `{\n${sections.join(',\n')}\n}\n` : sections.join('\n')).toString();
}

/** Ten options: four of text, three integers and three flags. */
export const OPTIONS = [
  ...['name', 'host', 'zone', 'label'].map((key) => [key, 'string']),
  ...['port', 'jobs', 'tries'].map((key) => [key, 'int']),
  ...['fast', 'quiet', 'force'].map((key) => [key, 'bool']),
];
export const COMMANDS = range(20).map((n) => `task${n}`);

export function scriptSpec() {
  const options = Object.fromEntries(OPTIONS.map(([key, type]) => [key, { type }]));
  return { name: 'app', commands: Object.fromEntries(COMMANDS.map((name) => [name, { options }])) };
}

/** Lines of eight words. */
export function scriptText(lines) {
  const line = (n) => {
    const [text, more, int, flag] = [n % 2, 2 + (n % 2), 4 + (n % 3), 7 + (n % 3)].map(
      (at) => OPTIONS[at][0],
    );
    return `${COMMANDS[n % 20]} --${text} item${n} --${int} ${n % 1000} --${more} z${n % 12} --${flag}\n`;
  };
  return range(lines).map(line).join('');
}

const repeat = (count, part, joint = '') => range(count).map(part).join(joint);
const table = (count, entry) => Object.fromEntries(range(count).map(entry));
const json = (spec) => JSON.stringify({ name: 'app', config: {}, ...spec });
const tags = json({ options: { tag: { list: true }, port: { type: 'int' } } });
const PARSE = ['parse', '--spec', 'spec.json', '--', '--config'];
const CHECK = ['compile', '--spec', 'spec.json', '--check', 'a.cli'];

/** Awkward shapes of input: the smaller count, the files for a count, the command and its exit status. */
export const SHAPES = {
  'a huge array': [
    100_000,
    (n) => ({ 'spec.json': tags, 'a.toml': `tag = [\n${repeat(n, (i) => `"t${i}",\n`)}]\n` }),
    [...PARSE, 'a.toml'],
    0,
  ],
  'one huge line of INI': [
    100_000,
    (n) => ({ 'spec.json': tags, 'a.ini': `tag = ${repeat(n, (i) => `t${i}`, ', ')}\n` }),
    [...PARSE, 'a.ini'],
    0,
  ],
  'one huge line of a script': [
    100_000,
    (n) => ({ 'spec.json': tags, 'a.cli': `--tag ${repeat(n, (i) => `"t ${i}"`, ' ')}\n` }),
    CHECK,
    0,
  ],
  'many sections': [
    20_000,
    (n) => ({ 'a.toml': repeat(n, (i) => `[s${i}]\nkey = ${i}\n`) }),
    ['convert', 'a.toml', '--to', 'json'],
    0,
  ],
  'many keys of YAML': [
    20_000,
    (n) => ({ 'a.yaml': repeat(n, (i) => `key${i}: ${i}\n`) }),
    ['convert', 'a.yaml', '--to', 'json'],
    0,
  ],
  'many anchors and merges of YAML': [
    5000,
    (n) => ({ 'a.yaml': repeat(n, (i) => `a${i}: &a${i} {k: 1}\nb${i}:\n  <<: *a${i}\n`) }),
    ['convert', 'a.yaml', '--to', 'json'],
    0,
  ],
  'YAML with every line wrong': [
    2000,
    (n) => ({
      'spec.json': tags,
      'a.yaml': repeat(n, (i) => `k${i}: ${['"open', "it's: x", '[1'][i % 3]}\n`),
    }),
    [...PARSE, 'a.yaml'],
    2,
  ],
  'many options': [
    2000,
    (n) => ({
      'spec.json': json({ options: table(n, (i) => [`key${i}`, { type: 'int' }]) }),
      'a.toml': repeat(n, (i) => `key${i} = ${i}\n`),
    }),
    [...PARSE, 'a.toml'],
    0,
  ],
  'many unknown keys against many options': [
    2000,
    (n) => ({
      'spec.json': json({ options: table(n, (i) => [`key${i}`, {}]) }),
      'a.toml': repeat(n, (i) => `kye${i} = 1\n`) + repeat(n, (i) => `[sec${i}]\n`),
    }),
    [...PARSE, 'a.toml'],
    2,
  ],
  'many unknown words against many options': [
    2000,
    (n) => ({
      'spec.json': json({ options: table(n, (i) => [`key${i}`, {}]) }),
      'a.cli': repeat(n, (i) => `--kye${i}=1 `),
    }),
    CHECK,
    2,
  ],
  'many options that need and exclude others': [
    2000,
    (n) => ({
      'spec.json': json({
        options: table(n, (i) => [
          `k${i}`,
          i % 2 ? { excludes: [`k${i - 1}`] } : { needs: [`k${(i + 2) % n}`] },
        ]),
      }),
      'a.toml': repeat(n / 2, (i) => `k${2 * i} = 1\n`),
    }),
    [...PARSE, 'a.toml', '--print-config'],
    0,
  ],
  'many unclosed variables': [
    50_000,
    (n) => ({
      'spec.json': json({ config: { expand: true }, options: { tag: {} } }),
      'a.toml': `tag = "${'${A:-'.repeat(n)}"\n`,
    }),
    [...PARSE, 'a.toml'],
    2,
  ],
  'many sections after many repeats, with a spec': [
    5000,
    (n) => ({
      'spec.json': json({ commands: { a: { configurable: true, needs: ['b'] }, b: { configurable: true } } }),
      'a.ini': '[[a]]\n'.repeat(n) + '[b]\n'.repeat(n),
    }),
    [...PARSE, 'a.ini'],
    0,
  ],
  'a long chain of profiles': [
    2000,
    (n) => ({
      'spec.json': json({ config: { profiles: true }, options: { port: {} } }),
      'a.toml': `${repeat(n, (i) => `[profile.p${i}]\ninherits = "p${i + 1}"\nport = ${i}\n`)}[profile.p${n}]\n`,
    }),
    [...PARSE, 'a.toml', '--profile', 'p0'],
    0,
  ],
  'a spec with every option wrong': [
    2000,
    (n) => ({ 'spec.json': json({ options: table(n, (i) => [`key${i}`, { tpye: 'int' }]) }), 'a.toml': '' }),
    [...PARSE, 'a.toml'],
    2,
  ],
  'a config with every line wrong': [
    10_000,
    (n) => ({ 'spec.json': tags, 'a.toml': repeat(n, (i) => (i % 2 ? `prot${i} = 1\n` : 'a = "open\n')) }),
    [...PARSE, 'a.toml'],
    2,
  ],
  'one line of JSON with every key wrong': [
    10_000,
    (n) => ({ 'spec.json': tags, 'a.json': `{${repeat(n, (i) => `"k${i}":1`, ',')}}` }),
    [...PARSE, 'a.json'],
    2,
  ],
  'a script with every line wrong': [
    20_000,
    (n) => ({ 'spec.json': tags, 'a.cli': repeat(n, (i) => `--port x${i} --tga 1\n`) }),
    CHECK,
    2,
  ],
};
