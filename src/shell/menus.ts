import { withoutSecrets } from '../app/execute.js';
import type { Menu } from '../compile/script.js';
import { printable } from '../diagnostics/text.js';
import type { Run } from '../parse/run.js';
import type { MenuSpec, ShellSpec } from './spec.js';

export function menuSpecOf({ menus = {} }: ShellSpec, { run }: Menu): MenuSpec {
  const key = run.command.path.join(' ');
  return (Object.hasOwn(menus, key) && menus[key]) || {};
}

export function rootOf(run: Run): Run {
  return run.parent ? rootOf(run.parent) : run;
}

/** A menu as `pwm` prints it: `/configure/interface eth0`. */
export function menuPath(menu: Menu | undefined): string {
  const steps = (run: Run): string[] =>
    run.parent
      ? [...steps(run.parent), [run.command.name, ...run.operands.map(({ text }) => text)].join(' ')]
      : [];
  return menu ? printable(withoutSecrets(`/${steps(menu.run).join('/')}`, rootOf(menu.run))) : '/';
}
