// Takes the program out of a module that parses when it is imported, before any action can run.
import { EventEmitter } from 'node:events';
import { basename, extname } from 'node:path';
import { Command } from 'commander';
import { methodsOf, nameOf } from '../commander/internals.js';
import { patch, type Undo, undoAll } from '../commander/restore.js';

/** How long a module may take to parse after it has loaded, in milliseconds. */
const PATIENCE = 10_000;
/** Is thrown out of `parse`, since the lines after it are often the program's real work. */
const STOP = new Error('argvc has stopped this program where it parses its command line');

function stop(): never {
  throw STOP;
}

/**
 * Calls back in place of any program's parse. The module may use any copy of commander, even a bundled one,
 * and what they all share is that a command is an `EventEmitter` that sets `rawArgs`.
 */
function interceptParse(onParse: (program: Command) => void, undos: Undo[]): void {
  const instead = {
    parse(this: Command): never {
      onParse(this);
      stop();
    },
    parseAsync(this: Command): Promise<never> {
      onParse(this);
      return new Promise(() => {});
    },
  };
  function set(this: Command, value: string[] | null): void {
    const isCommand = 'parseOptions' in this;
    // Commander 5 and later set it in the constructor, and older ones only as they parse.
    if (isCommand && value?.length) instead.parse.call(this);
    if (isCommand && methodsOf(this).parse !== instead.parse) undos.push(patch(methodsOf(this), instead));
    Object.defineProperty(this, 'rawArgs', { value, writable: true, enumerable: true, configurable: true });
  }
  // Our own copy made the `program` that it exports before now.
  undos.push(patch(Command.prototype, instead));
  Object.defineProperty(EventEmitter.prototype, 'rawArgs', { set, configurable: true });
  undos.push(() => Reflect.deleteProperty(EventEmitter.prototype, 'rawArgs'));
}

/** A program may catch `STOP`, print it and exit, or leave it uncaught. None of that may reach the user. */
function silence(): Undo[] {
  const { exitCode, emit } = process as NodeJS.Process & NodeJS.EventEmitter;
  const mute = { write: () => true };
  return [
    patch(process.stdout, mute),
    patch(process.stderr, mute),
    // Node takes an error for handled if its event was heard.
    patch(process, {
      exit: stop,
      emit: (...args: [string]) => args.includes(STOP as never) || emit.apply(process, args),
    }),
    () => {
      process.exitCode = exitCode;
    },
  ];
}

/**
 * Loads a module, and gives the commander program that it starts to parse, or else its default export.
 *
 * @param isFinal Whether an export will do. If not, the module is given time to come to its parse.
 */
export async function programIn(
  path: string,
  load: () => Promise<unknown>,
  isFinal: (exported: unknown) => boolean,
): Promise<unknown> {
  // A banner must not end up in the output.
  const undos = [patch(process.stdout, { write: process.stderr.write.bind(process.stderr) })];
  const parsing = new Promise<Command>((resolve) =>
    interceptParse((program) => {
      // Commander would name it after the script that Node started, which is argvc.
      if (!nameOf(program)) Reflect.set(program, '_name', basename(path, extname(path)));
      undos.push(...silence());
      resolve(program);
    }, undos),
  );
  const idle = () =>
    new Promise<void>((resolve) => {
      process.once('beforeExit', () => resolve());
      setTimeout(resolve, PATIENCE).unref();
    });
  try {
    const loaded = load().then((exported) => (isFinal(exported) ? exported : idle().then(() => exported)));
    return await Promise.race([parsing, loaded]);
  } finally {
    // The program's own error handlers run first.
    await new Promise((resolve) => setImmediate(resolve));
    undoAll(undos);
  }
}
