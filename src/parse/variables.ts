// The values that options take from the environment.
import { scalar } from '../formats/items.js';
import { allCommands, type Option } from '../grammar/model.js';
import { variable } from '../host/host.js';
import { expandHome } from '../host/paths.js';
import { variableSource } from '../input/words.js';
import type { Context } from './context.js';
import { usesOf } from './item-values.js';
import { NONE } from './run.js';
import { ENVIRONMENT, ENVIRONMENT_BELOW_FILES, type Use } from './use.js';

/** The path in `X_FILE`, for a secret whose variable is `X`, unless that name is another's. */
function secretFile({ program, host }: Context, name: string): string | undefined {
  const path = variable(host, name);
  const isOwned = (): boolean =>
    program.config.env === name ||
    allCommands(program.root).some(({ options }) => options.some(({ env }) => env === name));
  return path === undefined || isOwned() ? undefined : expandHome(path, host);
}

/** An option's uses from its variable, which reads as INI's bare text does. */
export function variableUses(context: Context, option: Option): readonly Use[] {
  const { host, loader, program } = context;
  if (option.env === undefined) return NONE;
  const layer = program.config.beatsEnv ? ENVIRONMENT_BELOW_FILES : ENVIRONMENT;
  const own = variable(host, option.env);
  const path = own === undefined && option.secret ? secretFile(context, `${option.env}_FILE`) : undefined;
  const label = path === undefined ? option.env : `${option.env}_FILE`;
  const content = path === undefined ? (own ?? '') : loader.readExactly(path);
  if (typeof content !== 'string') {
    const at = variableSource(label, '').span(0);
    const special = { kind: 'fault', code: 'unreadable', message: content, at } as const;
    return [{ name: option.plain, label, at, words: [], layer, special }];
  }
  const source = variableSource(label, path === undefined ? content : content.replace(/\r?\n$/, ''));
  if (source.text === '') return NONE;
  const value = scalar('bare', source.text, 0, source.text.length);
  return usesOf(option.plain, label, source.span(0), value, { source, layer, separator: ',' });
}
