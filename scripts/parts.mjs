// Which published file each module of src goes into. A part is loaded at the first use of a name in it,
// so a run pays only for the parts that it needs. test/start-up.test.ts says which those are.

/** The first part with a path that starts a module's has it. */
const PARTS = {
  // What tells a format's files from others, without reading them.
  formats: ['formats/yaml/format', 'formats/yaml/detect'],
  yaml: ['formats/yaml/'],
  // Needed only when something is wrong, or is said to a person.
  messages: [
    'messages/',
    'diagnostics/frame',
    'diagnostics/render',
    'diagnostics/report',
    'parse/unknown-words',
  ],
  base: [
    'diagnostics/',
    'host/disk',
    'host/fs',
    'host/host',
    'host/paths',
    'host/streams',
    'host/system-error',
    'input/',
    'formats/',
  ],
  help: ['help/'],
  write: ['write/', 'argv/'],
  core: ['index', 'grammar/', 'parse/', 'app/'],
  edit: ['edit/', 'host/'],
  manual: ['manual/', 'schema/', 'codegen/'],
};

/** Small modules that hold no state. Each part gets a copy, so that their constants are inlined. */
const COPIED = ['input/char', 'messages/phrases'];

/** The part of a path below src. A folder that the table does not name is a part of its own. */
export function partOf(path) {
  const isIn = (starts) => starts.some((start) => path.startsWith(start));
  return isIn(COPIED)
    ? undefined
    : (Object.keys(PARTS).find((part) => isIn(PARTS[part])) ?? path.split(/[/.]/)[0]);
}
