// Which published file each module of src goes into. A part is loaded at the first use of a name in it,
// so a run pays only for the parts that it needs. test/start-up.test.ts says which those are.

const within = (folder, names) => names.split(' ').map((name) => `${folder}/${name}.ts`);

/** The first part with a path that starts a module's has it. */
const PARTS = {
  // All that reading a TOML file takes.
  base: [
    ...within('diagnostics', 'diagnostic secrets sink source suggest'),
    ...within('host', 'disk host paths streams'),
    ...within('input', 'budget decode limits loader'),
    ...within(
      'formats',
      'config-base convert document foreign items literals patterns registry reporter section',
    ),
    ...within('formats/dialect', 'dialect scanner sequence strings'),
    'formats/toml/',
  ],
  french: ['messages/french/'],
  // Needed only when something is wrong, or is said to a person.
  messages: ['messages/', 'diagnostics/', 'host/system-error', 'parse/unknown-words'],
  // Ways to find and read an app's files that most runs do without.
  settings: within('parse', 'argument-items discovery expand-variables'),
  // The rest of the other formats, and what tells a YAML file from them.
  formats: [...within('formats/yaml', 'detect format'), 'input/escapes'],
  yaml: ['formats/yaml/'],
  merge: ['formats/merge', 'argv/'],
  // The command as far as `argvc argv` needs it.
  cli: [...within('cli', 'argv local-copy main mapping output profile reading spec terminal'), 'jobs/mapper'],
  subcommands: ['cli/'],
  write: ['write/', 'formats/dialect/writer', ...within('parse', 'check-files origin'), 'app/spec-file'],
  edit: ['edit/', 'host/', 'app/config-'],
  core: ['index', 'input/words', 'grammar/', 'parse/', 'app/'],
  // All that a commander program loads when it reads no file.
  front: within('commander', 'attachment from-commander index with-config'),
  // What it needs only for help, scripts and the flags that print.
  checker: within('commander', 'help resolve run'),
  manual: ['manual/', 'schema/', 'codegen/'],
  shell: ['shell/', 'terminal/'],
};

/** Small modules that hold no state. Each part gets a copy, so that their constants are inlined. */
const COPIED = ['argv/spell', 'compile/shell-quote', 'host/fs', 'input/char', 'messages/phrases'];

export const NAMED_PATHS = [...Object.values(PARTS).flat(), ...COPIED];

/** The part of a path below src. A folder that the table does not name is a part of its own. */
export function partOf(path) {
  const isIn = (starts) => starts.some((start) => path.startsWith(start));
  return isIn(COPIED)
    ? undefined
    : (Object.keys(PARTS).find((part) => isIn(PARTS[part])) ?? path.split(/[/.]/)[0]);
}
