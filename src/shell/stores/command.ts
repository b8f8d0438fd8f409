import type { HandlerContext, RuleContext } from '../../grammar/handlers.js';
import type { GroupSpec, OptionSpecs } from '../../grammar/option-spec.js';
import type { CommandSpec } from '../../grammar/spec.js';
import type { Wording } from '../../messages/message.js';
import { say } from '../../messages/stores.js';
import type { ShellSpec } from '../spec.js';
import { type Store, storesOf } from './store.js';

/** A command that acts on one store, chosen by a flag. */
export interface StoreCommand {
  readonly name: string;
  readonly description: string;
  /** The stores that can do it. */
  readonly stores: readonly Store[];
  readonly options?: OptionSpecs;
  /** Whether it refuses an empty store. */
  readonly needsElement: boolean;
  readonly rules?: CommandSpec['rules'];
  act(store: Store, context: HandlerContext): unknown;
  /** What it does when no store is chosen, or gives `undefined` if it needs one. */
  readonly unchosen?: (context: RuleContext) => (() => unknown) | undefined;
}

/** The options that stores add to a command, each store's under its own heading. */
export function addedOptions(stores: readonly Store[], command: string, word: Wording): GroupSpec[] {
  return stores.flatMap(({ name, spec }) => {
    const options = spec.options?.[command];
    return options ? [{ title: word(say.storeOptionsLabel({ flag: `--${name}` })), options }] : [];
  });
}

function flagOf({ name, spec: { short, description } }: Store, word: Wording): GroupSpec {
  const names = short ? `-${short},--${name}` : `--${name}`;
  return {
    title: word(say.storesLabel()),
    options: {
      [name]: {
        names,
        type: 'bool',
        description: description ?? word(say.describeStoreFlag({ store: name })),
      },
    },
  };
}

/** The command's name and spec, or nothing if no store can do it. */
export function storeCommand(
  { defaultStore }: ShellSpec,
  command: StoreCommand,
  word: Wording,
): [string, CommandSpec][] {
  const { name, description, stores, options = {}, needsElement, rules = [] } = command;
  const candidates = ({ values, host }: RuleContext): readonly Store[] => {
    const named = stores.filter((store) => values[store.name]);
    if (named.length > 0) return named;
    return stores.filter(
      (store) => stores.length === 1 || (defaultStore && store === storesOf(host)?.lastUsed),
    );
  };
  const isClear = (context: RuleContext): boolean | string => {
    const [store, rival] = candidates(context);
    if (store && !rival) return !needsElement || (store.notEmpty(context) ?? true);
    // Which store was used last is not known while a script is only being checked.
    if (!store && (command.unchosen?.(context) || (defaultStore && !storesOf(context.host)))) return true;
    return word(say.needsStore({ command: name, flags: stores.map((each) => `--${each.name}`) }));
  };
  const run = async (context: HandlerContext): Promise<unknown> => {
    const [store] = candidates(context);
    if (!store) return command.unchosen?.(context)?.();
    const value = await command.act(store, context);
    const all = storesOf(context.host);
    if (all) all.lastUsed = store;
    return value;
  };
  // Each flag has a group of its own. In one table, an option with a store's name would replace its flag unseen.
  const groups = [...stores.map((store) => flagOf(store, word)), ...addedOptions(stores, name, word)];
  const spec = {
    description,
    group: word(say.storeCommandsLabel()),
    options,
    groups,
    rules: [isClear, ...rules],
    run,
  };
  return stores.length > 0 ? [[name, spec]] : [];
}
