import type { Command, Option } from 'commander';

/** A command and all those below it, parents first. */
export function treeOf(command: Command): Command[] {
  return [command, ...command.commands.flatMap(treeOf)];
}

/** An option's dashed names, the shorter first. */
export function flagsOf(option: Option | undefined): string[] {
  return [option?.short ?? [], option?.long ?? []].flat();
}

export function takesValue(option: Option): boolean {
  return option.required || option.optional;
}

export function isNegation(option: Option): boolean {
  return option.negate && !takesValue(option);
}

/** Whether a command has a listener for an event. The typings hide that it is an event emitter. */
export function listensTo(command: Command | null, event: string): boolean {
  return command !== null && (command as unknown as NodeJS.EventEmitter).listenerCount(event) > 0;
}
