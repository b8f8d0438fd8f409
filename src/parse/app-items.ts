// Files of variables and of arguments are not written in an app's keys. This puts them in those terms.
import type { Document } from '../formats/document.js';
import { type Item, nest, type Step, valuesWithin } from '../formats/items.js';
import { allCommands, type Option } from '../grammar/model.js';
import { argumentItems } from './argument-items.js';
import type { Context } from './context.js';
import { findKey } from './keys.js';

export function inAppTerms(context: Context, document: Document): Document {
  const { holds } = document.format;
  if (!holds) return document;
  const { program, loader } = context;
  const items =
    holds === 'arguments'
      ? argumentItems(program.root, document, loader.limits.nesting)
      : variableItems(context, document);
  return { ...document, items };
}

/** Puts a subcommand's variable under that command, and passes over the variables of other programs. */
function variableItems({ program, sink }: Context, { source, items }: Document): Item[] {
  const { root, app, config } = program;
  const options = allCommands(root).flatMap((command) => command.options);
  const byVariable = new Map<string | undefined, Option>(
    options.toReversed().map((option) => [option.env, option]),
  );
  const prefix = app.envPrefix && `${app.envPrefix.replace(/_$/, '')}_`;
  const ownTables = [config.section?.split('.')[0], config.profiles && 'profile'];
  return items.flatMap((item) => {
    const { key, value, start, end } = item;
    const found = findKey(root, key, value.kind === 'table');
    if (found && ('option' in found || value.kind === 'table')) return [item];
    const path = byVariable.get(key)?.owner.path;
    const stepAt = (name: string): Step => ({ key: name, start, end });
    if (path) return [nest([...path, key].map(stepAt), value, start, end)];
    const isOwn = value.kind === 'table' ? ownTables.includes(key) : prefix && key.startsWith(prefix);
    if (isOwn || config.extras === 'keep') return [item];
    for (const each of valuesWithin(value)) sink.secrets.maskUnexplained(source.span(each.start, each.end));
    return [];
  });
}
