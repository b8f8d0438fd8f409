import fc from 'fast-check';
import { wholeNumber } from './support.js';

const sometimes = (oneIn) => fc.nat(oneIn - 1).map((number) => number === oneIn - 1);
const rarely = (arbitrary, oneIn) =>
  fc.tuple(sometimes(oneIn), arbitrary).map(([has, value]) => (has ? value : undefined));

const NAMES = ['alpha', 'beta', 'gamma', 'dry-run'];
const KEYS = ['alpha', 'beta', 'gamma', 'dryRun'];
const COMMANDS = ['one', 'two', '*'];

const option = fc.record({
  name: fc.constantFrom(...NAMES),
  value: fc.constantFrom('', '', '', ' <v>', ' <v>', ' [v]', ' <v...>', ' [v...]'),
  short: fc.constantFrom('own', 'own', 'own', 'own', 'none', 'none', 'none', 'digit'),
  negation: rarely(fc.constantFrom('alone', 'before', 'after'), 4),
  parser: rarely(fc.constantFrom('number', 'choices', 'collect', 'sum'), 2),
  hasDefault: sometimes(4),
  hasPreset: sometimes(5),
  isMandatory: sometimes(10),
  hasEnv: sometimes(4),
  conflicts: rarely(fc.constantFrom(...KEYS), 4),
  implies: rarely(fc.constantFrom(...KEYS), 5),
});

const argument = fc.record({ isRequired: sometimes(3), isVariadic: sometimes(3), isNumber: sometimes(4) });

const command = (depth) =>
  fc.record({
    options: fc.uniqueArray(option, { selector: ({ name }) => name, maxLength: 4 }),
    args: fc.array(argument, { maxLength: 2 }),
    commands: depth === 0 ? fc.constant([]) : fc.array(command(depth - 1), { maxLength: 3 }),
    lacksAction: sometimes(3),
    isDefault: sometimes(6),
    allowsUnknown: sometimes(6),
    allowsExcess: sometimes(4),
    isPositional: sometimes(3),
    passesThrough: sometimes(5),
    splitsOptional: sometimes(6),
    lacksHelp: sometimes(8),
    hasVersion: sometimes(5),
    catchesAll: sometimes(12),
    isListenedTo: sometimes(12),
  });

/** Descriptions of programs that use every part of commander's grammar. */
export const programs = fc.oneof(command(0), command(1), command(2));

function parserOf(commander, { value, parser }) {
  if (parser === 'sum') return (text, sum) => (Number(sum) || 0) + (text?.length ?? 1);
  if (value && parser === 'number') return wholeNumber(commander);
  if (value && parser === 'collect') return (text, all) => [...(Array.isArray(all) ? all : []), text];
}

/** Each major is given as much of a plan as it has the methods for. */
function addOptions(commander, target, plan) {
  const { name, value, parser } = plan;
  // Commander 2 cannot negate an option that takes a value.
  const canPair = !value || 'negate' in new commander.Option('--a');
  const negation = canPair || plan.negation === 'alone' ? plan.negation : undefined;
  const short = { own: `-${name[0]}, `, none: '', digit: `-${NAMES.indexOf(name) + 1}, ` }[plan.short];
  const isNegative = negation === 'alone';
  const flags = isNegative ? `--no-${name}` : `${short}--${name}${value}`;
  const parse = isNegative ? undefined : parserOf(commander, plan);
  const initial = plan.hasDefault && !isNegative ? (value ? '7' : false) : undefined;
  if (negation === 'before') target.option(`--no-${name}`);
  if (target.addOption) {
    const main = new commander.Option(flags);
    if (parse) main.argParser(parse);
    if (value && !isNegative && parser === 'choices') main.choices(['x', '7']);
    if (initial !== undefined) main.default(initial);
    if (plan.hasPreset && main.optional) main.preset?.('7');
    if (plan.isMandatory) main.makeOptionMandatory();
    if (plan.hasEnv) main.env?.(`GENERATED_${name[0].toUpperCase()}`);
    if (plan.conflicts && plan.conflicts !== main.attributeName()) main.conflicts?.(plan.conflicts);
    if (plan.implies) main.implies?.({ [plan.implies]: 'implied' });
    target.addOption(main);
  } else {
    const declare = (plan.isMandatory && target.requiredOption) || target.option;
    declare.call(target, flags, '', ...(parse ? [parse] : []), initial);
  }
  if (negation === 'after') target.option(`--no-${name}`);
}

/** Builds a described program. Each action adds what it was given to `calls`. */
export function build(commander, plan, calls = [], target = new commander.Command('app')) {
  for (const each of plan.options) addOptions(commander, target, each);
  plan.args.forEach(({ isRequired, isVariadic, isNumber }, index) => {
    const name = `arg${index}${isVariadic && index === plan.args.length - 1 ? '...' : ''}`;
    const term = isRequired ? `<${name}>` : `[${name}]`;
    if (target.argument) target.argument(term, '', isNumber ? wholeNumber(commander) : undefined);
    else target.arguments(term);
  });
  target.allowUnknownOption(plan.allowsUnknown).allowExcessArguments?.(plan.allowsExcess);
  target.enablePositionalOptions?.(plan.isPositional);
  target.combineFlagAndOptionalValue?.(!plan.splitsOptional);
  if (plan.lacksHelp && target.combineFlagAndOptionalValue) target.helpOption(false);
  if (plan.hasVersion) target.version('1.0');
  if (plan.catchesAll) target.on('command:*', () => {});
  if (plan.passesThrough && !target.parent) target.passThroughOptions?.();
  if (!plan.lacksAction)
    target.action((...args) => calls.push(valuesOf(target, args.slice(0, plan.args.length))));
  // Before commander 5, commands do not nest, and only an executable one can be the default.
  const isFlat = 'normalize' in target;
  // Commander 2 looks for a program to start when an alias is among the arguments.
  if (isFlat) target.executeSubCommand = () => {};
  // There the program's action and a command named `*` are one event, so a program has only one of them.
  const children = !isFlat
    ? plan.commands
    : target.parent
      ? []
      : plan.commands.slice(0, plan.lacksAction ? 3 : 2);
  for (const [index, child] of children.entries()) {
    const settings = isFlat ? [] : [{ isDefault: child.isDefault }];
    const made = target.command(COMMANDS[index], ...settings).alias(`alias${index}`);
    if (child.passesThrough && plan.isPositional) made.passThroughOptions?.();
    if (child.isListenedTo && !(isFlat && child.lacksAction)) target.on(`command:${made.name()}`, () => {});
    build(commander, child, calls, made);
  }
  return target;
}

/** The values of a command and those above it, from the top down, with its arguments among them. */
function valuesOf(command, args) {
  // Older majors count the version among the values.
  const optionsOf = (each) => ({ ...each.opts(), version: undefined });
  const levels = [
    { ...optionsOf(command), ...Object.fromEntries(args.map((arg, index) => [`arg${index}`, arg])) },
  ];
  for (let above = command.parent; above; above = above.parent) levels.unshift(optionsOf(above));
  return levels;
}

const VALUES = ['x', '7', '7', '42'];
const ODD_WORDS = [
  ...[
    '',
    '-',
    '--',
    '--',
    '-5',
    '-1',
    '-1.5e3',
    '-2E3',
    '-z',
    '--zeta',
    '--zeta=1',
    '-ab',
    '-ba7',
    '-a-',
    '-a=7',
  ],
  ...[
    '-h',
    '--help',
    'help',
    '-V',
    'one',
    'two',
    'alias0',
    '--no-alpha',
    '--alpha=',
    '--beta',
    '++',
    '{}',
    'true',
  ],
];

/** Mostly words that the program knows, so that a good share of the lines are sound. */
function wordsFor(plan) {
  const value = fc.constantFrom(...VALUES);
  const uses = plan.options.map(({ name, value: takes, short, negation }) => {
    const flag = fc.constantFrom(`--${name}`, short === 'own' ? `-${name[0]}` : `--${name}`);
    if (negation === 'alone') return fc.constant([`--no-${name}`]);
    const forms = takes ? [fc.tuple(flag, value), value.map((text) => [`--${name}=${text}`])] : [];
    if (!takes.includes('<')) forms.push(fc.tuple(flag));
    return fc.oneof(...forms, ...(negation ? [fc.constant([`--no-${name}`])] : []));
  });
  const own = fc
    .array(fc.oneof(fc.tuple(value), ...uses, ...uses), { maxLength: 3 })
    .map((all) => all.flat());
  const tails = plan.commands.map((child, index) =>
    wordsFor(child).map((words) => [COMMANDS[index], ...words]),
  );
  return fc
    .tuple(own, fc.oneof(fc.constant([]), ...tails, ...tails), fc.boolean())
    .map(([words, tail, isAfter]) => (isAfter ? [...tail, ...words] : [...words, ...tail]));
}

export function linesFor(plan) {
  const oddities = fc.array(fc.tuple(fc.nat(8), fc.constantFrom(...ODD_WORDS)), { maxLength: 2 });
  return fc
    .tuple(wordsFor(plan), oddities)
    .map(([words, odd]) => odd.reduce((line, [place, word]) => line.toSpliced(place, 0, word), words));
}

export const environments = fc.dictionary(
  fc.constantFrom('GENERATED_A', 'GENERATED_B', 'GENERATED_G'),
  fc.constantFrom('', 'x', '7', '1,2'),
  { maxKeys: 2 },
);

/** A program, with some lines and variables to try on it. */
export const trials = programs.chain((plan) =>
  fc.tuple(fc.constant(plan), fc.array(linesFor(plan), { minLength: 8, maxLength: 8 }), environments),
);
