import { refusal } from '../diagnostics/diagnostic.js';
import { printable } from '../diagnostics/text.js';
import { ConfigBase } from '../formats/config-base.js';
import { type Format, type Item, item, scalar, table } from '../formats/items.js';
import { json } from '../formats/json/format.js';
import type { FormatChoice } from '../formats/registry.js';
import { yaml } from '../formats/yaml/format.js';
import { formatValue } from '../grammar/convert.js';
import { languageOf, localize } from '../grammar/language.js';
import type { Command, Member, Option } from '../grammar/model.js';
import { isShown } from '../grammar/model.js';
import { type Leaf, leafOf, type Spelled } from '../grammar/shape.js';
import { choicesOf, factsOf } from '../help/rows.js';

import { say } from '../messages/write.js';
import type { FileValues } from '../parse/file-values.js';
import type { Parser } from '../parse/parser.js';

import { formatToWrite, readBack, writeItems } from './config.js';
import { itemValue, keyOf, placeItems } from './config-items.js';
import { spell } from './plan.js';

/** A value of the right shape, for an option that has no default to show. */
function placeholder(option: Option): Spelled {
  const leaf = (member: Member): Leaf => {
    const blank =
      member.type.kind === 'number' ? (member.min === undefined ? '0' : formatValue(member, member.min)) : '';
    return leafOf(
      member,
      member.type.kind === 'boolean' ? 'false' : (!option.secret && choicesOf(member)?.[0]) || blank,
    );
  };
  const leaves = option.members.map(leaf);
  if (option.list) return option.list === 'table' ? new Map([['key', leaves[0] as Leaf]]) : [];
  return option.isTuple ? leaves : (leaves[0] as Leaf);
}

function setsNothing({ uses, runs, defaults }: FileValues): boolean {
  return uses.size === 0 && runs.length === 0 && [...defaults.values()].every(setsNothing);
}

/** Writes items below the line by which editors find the schema, if the format has such a line. */
function withSchema(format: Format, items: readonly Item[], schema: string | undefined): string {
  if (schema === undefined) return writeItems(format, items);
  if (format === json) return writeItems(format, [item('$schema', scalar('string', schema)), ...items]);
  const lead =
    format === ConfigBase.toml ? '#:schema ' : format === yaml && '# yaml-language-server: $schema=';
  return (lead ? `${lead}${printable(schema)}\n\n` : '') + writeItems(format, items);
}

/** The whole program as a config file in which every key is commented out. */
export function writeTemplate(parser: Parser, choice: FormatChoice | undefined): string {
  const { program, host } = parser;
  const language = languageOf(host);
  const optionItem = (option: Option): Item => {
    const { default: _, ...facts } = factsOf(option, language);
    const comment = [
      localize(option.spec.description, language),
      Object.values(facts)
        .map((fact) => `(${fact})`)
        .join(' '),
    ];
    const value =
      option.default === undefined || option.secret
        ? placeholder(option)
        : spell(parser, option, option.default);
    return {
      ...item(keyOf(option), itemValue(value, 'inline', program)),
      comment: comment.filter(Boolean).join('\n'),
      disabled: true,
    };
  };
  // The header of a configurable command would run it, so its keys are dotted instead.
  const itemsOf = (command: Command, outer: 'section' | 'inline'): Item[] => [
    ...command.options
      .filter((option) => isShown(option) && option.spec.configurable !== false && !option.spec.deprecated)
      .map(optionItem),
    ...command.commands.filter(isShown).flatMap((child) => {
      const form = child.spec.configurable ? 'inline' : outer;
      const items = itemsOf(child, form);
      return items.length === 0
        ? []
        : [{ ...item(child.name, table(form, items)), comment: localize(child.spec.description, language) }];
    }),
  ];
  const format = formatToWrite(program, choice);
  const { schema } = program.config;
  const text = withSchema(
    format,
    placeItems(itemsOf(program.root, 'section'), program.root, format, program.config),
    schema,
  );
  const [reader, files] = readBack(parser, text, format, {});
  if (!reader.sink.failed && files.every(setsNothing)) return text;
  throw refusal('unwritable', say.noTemplate({ format: format.name ?? say.thisFormat() }));
}
