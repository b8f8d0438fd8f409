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

export function usualPrompt({ program, command }: SessionState): string {
  return `${[program.app.name, ...command.path].join('/')}> `;
}

/** The prompt that the spec gives to the present menu, or to the top. */
export function authorsPrompt(
  { definition: { spec }, menus }: SessionState,
  context: PromptContext,
): string | undefined {
  const menu = menus.at(-1);
  if (!menu) return typeof spec.prompt === 'function' ? spec.prompt(context) : spec.prompt;
  const { prompt } = menuSpecOf(spec, menu);
  return typeof prompt === 'function'
    ? prompt({ ...ruleContext(menu.run, context.host), ...context })
    : prompt;
}
