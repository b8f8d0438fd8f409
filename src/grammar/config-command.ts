import type { Command } from './model.js';

/** Whether a command is an app that has the built-in command `config`. One of its own by that name wins. */
export function hasConfigCommand({ app, parent, commandNames }: Command): boolean {
  return app.config?.command === true && !parent && !commandNames.get('config');
}
