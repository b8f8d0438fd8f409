import { printable } from '../diagnostics/text.js';
import { isRecord } from '../grammar/fields.js';
import { localize } from '../grammar/language.js';
import { allCommands, type Command, type Grammar, type Member, type Option } from '../grammar/model.js';
import { TYPES } from '../grammar/types.js';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

const indented = (text: string): string => text.replace(/^/gm, '  ');
const block = (lines: readonly string[]): string =>
  lines.length > 0 ? `{\n${indented(lines.join('\n'))}\n}` : '{}';

/** JSON leaves the two line separators bare, and `printable` writes them as the escapes they need. */
const stringLiteral = (text: string): string => printable(JSON.stringify(text));

function propertyName(key: string): string {
  // Written plainly, this key would set an object's prototype.
  if (key === '__proto__') return '["__proto__"]';
  return IDENTIFIER.test(key) ? key : stringLiteral(key);
}

function literal(value: unknown): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (!isRecord(value)) return typeof value === 'bigint' ? `${value}n` : String(value);
  const fields = fieldsOf(value);
  const line = `{ ${fields.join(' ').slice(0, -1)} }`;
  return fields.length > 0 && line.length <= 80 && !line.includes('\n') ? line : block(fields);
}

function fieldsOf(record: Readonly<Record<string, unknown>>): string[] {
  return Object.entries(record).flatMap(([key, value]) =>
    value === undefined ? [] : [`${propertyName(key)}: ${literal(value)},`],
  );
}

function docComment({ spec }: Option | Command): string[] {
  const text = printable(localize(spec.description, 'en').replace(/\s+/g, ' ').trim());
  return text ? [`/** ${text.replaceAll('*/', '*\\/')} */`] : [];
}

function baseType({ type }: Member): string {
  if (type === TYPES.bigint) return 'bigint';
  if (type === TYPES.complex) return '{ readonly re: number; readonly im: number }';
  return type.kind === 'text' ? 'string' : type.kind;
}

function memberType(member: Member): string {
  const values = member.map ? [...member.map().values()] : member.choices?.();
  if (!values?.length) return baseType(member);
  const isLiteral = (value: unknown): boolean =>
    typeof value === 'number' ? Number.isFinite(value) : typeof value !== 'object';
  if (values.every(isLiteral)) return [...new Set(values.map(literal))].join(' | ');
  return member.type === TYPES.string ? 'unknown' : baseType(member);
}

function optionType(option: Option): string {
  const members = option.members.map(memberType).join(', ');
  const item = option.isTuple ? `[${members}]` : members;
  if (option.list === 'table') return `Record<string, ${item}>`;
  if (option.list)
    return (
      (/^\w+$/.test(item) || option.isTuple ? item : `(${item})`) + (option.list === 'nested' ? '[][]' : '[]')
    );
  return option.flag || option.required || option.default !== undefined ? item : `${item} | undefined`;
}

/** A type's name for each command: `Values`, `ServeValues`, `RemoteAddValues`. */
function typeNames(root: Command): Map<Command, string> {
  const taken = new Set<string>();
  return new Map(
    allCommands(root).map((command) => {
      const words = command.path.flatMap((name) => name.match(/[A-Za-z\d]+/g) ?? []);
      const stem = words
        .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
        .join('')
        .replace(/^\d/, '_$&');
      let name = `${stem}Values`;
      for (let count = 2; taken.has(name); count++) name = `${stem}Values${count}`;
      taken.add(name);
      return [command, name];
    }),
  );
}

function valuesType(command: Command, name: string): string {
  const fields = command.options.flatMap((option) => [
    ...docComment(option),
    `${propertyName(option.key)}: ${optionType(option)};`,
  ]);
  return `export type ${name} = ${fields.length > 0 ? block(fields) : 'Record<never, never>'};`;
}

/** @param above The type of `parentValues`, in which a nearer command's key hides a further one's. */
function handlersType(command: Command, names: ReadonlyMap<Command, string>, above?: string): string {
  const own = names.get(command) as string;
  const base = `HandlersOf<${own}${above ? `, ${above}` : ''}>`;
  const inherited = above ? `Omit<${above}, keyof ${own}> & ${own}` : own;
  const children = command.commands.flatMap((child) => [
    ...docComment(child),
    `${propertyName(child.name)}?: ${handlersType(child, names, inherited)};`,
  ]);
  return children.length > 0 ? `${base} & ${block([`commands?: ${block(children)};`])}` : base;
}

/** A command's spec as code, joined by the handlers that the expression `handlers` gives. */
function specLiteral(spec: unknown, handlers: string): string {
  const { commands, ...fields } = isRecord(spec) ? spec : {};
  const children = Object.entries(isRecord(commands) ? commands : {}).map(([name, child]) => {
    const step = IDENTIFIER.test(name) ? name : `[${stringLiteral(name)}]`;
    return `${propertyName(name)}: ${specLiteral(child, `${handlers}?.commands?.${step}`)},`;
  });
  return block([
    `...attach(${handlers}),`,
    ...fieldsOf(fields),
    ...(children.length > 0 ? [`commands: ${block(children)},`] : []),
  ]);
}

const HANDLERS_OF = `interface HandlersOf<V, P = Record<never, never>> {
  rules?: readonly Check<RuleContext<V, P>>[];
  beforeRun?(context: HandlerContext<V, P>): unknown;
  run?(context: HandlerContext<V, P>): unknown;
  afterRun?(context: HandlerContext<V, P>): unknown;
}`;

const ATTACH = `// Handlers are typed above, so their types are dropped here and the app's are inferred from its spec alone.
function attach<V, P>({ rules, beforeRun, run, afterRun }: HandlersOf<V, P> = {}): object {
  return { rules, beforeRun, run, afterRun };
}`;

/** A TypeScript module that holds a spec file's data, the types of its values, and a place for handlers. */
export function typedModule(
  spec: Readonly<Record<string, unknown>>,
  { app, root }: Grammar,
  file: string,
): string {
  const names = typeNames(root);
  const parts = [
    `// Written by \`argvc types\` from ${stringLiteral(file)}. Edit that file, not this one.\n` +
      'import { type Check, defineApp, type HandlerContext, type RuleContext } from "argvc";',
    ...[...names].map(([command, name]) => valuesType(command, name)),
    HANDLERS_OF,
    `export type Handlers = ${handlersType(root, names)};`,
    ATTACH,
    '/** The app, with these handlers attached. */\n' +
      `export function createApp(handlers?: Handlers) ${block([`return defineApp(${specLiteral({ ...spec, name: app.name }, 'handlers')});`])}`,
  ];
  return `${parts.join('\n\n')}\n`;
}
