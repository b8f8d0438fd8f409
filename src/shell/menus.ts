import type { Menu } from '../compile/step.js';

import { printable } from '../diagnostics/text.js';
import type { MenuSpec, ShellSpec } from './spec.js';

export function menuSpecOf({ menus = {} }: ShellSpec, { run }: Menu): MenuSpec {
  const key = run.command.path.join(' ');
  return (Object.hasOwn(menus, key) && menus[key]) || {};
}

export function menuPath(menu: Menu | undefined): string {
  return printable(menu?.path ?? '/');
}
