import type { Menu } from '../../compile/step.js';
import { printable } from '../../diagnostics/text.js';
import { ruleContext } from '../../parse/values.js';
import type { MenuSpec, PromptContext, ShellSpec } from '../spec.js';
import type { SessionState } from './state.js';

export function menuSpecOf({ menus = {} }: ShellSpec, { run }: Menu): MenuSpec {
  const key = run.command.path.join(' ');
  return (Object.hasOwn(menus, key) && menus[key]) || {};
}

export function menuPath(menu: Menu | undefined): string {
  return printable(menu?.path ?? '/');
}

/** The prompt of the menu that the session is in, or of the top. */
export function promptOf({ definition, menus, command }: SessionState, context: PromptContext): string {
  const { program, spec } = definition;
  const usual = `${[program.app.name, ...command.path].join('/')}> `;
  const menu = menus.at(-1);
  if (!menu) return (typeof spec.prompt === 'function' ? spec.prompt(context) : spec.prompt) ?? usual;
  const { prompt } = menuSpecOf(spec, menu);
  const text =
    typeof prompt === 'function' ? prompt({ ...ruleContext(menu.run, context.host), ...context }) : prompt;
  return text ?? usual;
}
