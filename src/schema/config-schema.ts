import { localize } from '../grammar/language.js';
import type { Command, Grammar, Name, Option } from '../grammar/model.js';
import { spellValue } from '../grammar/shape.js';
import { findKey, ownsDefault } from '../parse/keys.js';
import { mayRepeat } from '../parse/lenient.js';
import type { Program } from '../parse/program.js';
import { anyOf, arrayOf, NULL, SCHEMA_DRAFT, type Schema, text } from './parts.js';
import { jsonOf, lenientSchemas, valueSchema } from './value-schema.js';

/** The keys that set an option in a file, the usual one first. */
export type KeysOf = (option: Option) => readonly string[];

type Properties = Map<string, Schema | boolean>;

const undashed = ({ text }: Name): string => text.replace(/^--?/, '');

class ConfigSchema {
  private readonly definitions: Record<string, Schema> = {};
  private defined = 0;
  private readonly config: NonNullable<Grammar['app']['config']>;

  constructor(
    private readonly grammar: Program,
    private readonly keysOf: KeysOf,
    private readonly language: string,
  ) {
    this.config = grammar.app.config ?? {};
  }

  build(): Schema {
    const { section, index } = this.config;
    let body =
      section === undefined ? this.topLevel('#') : this.define((self) => this.topLevel(String(self.$ref)));
    // Without an index, all the repeats of the section are read.
    const repeats =
      index === undefined ? arrayOf(body) : { type: 'array', items: [...Array(index).fill(true), body] };
    if (section !== undefined) body = anyOf(index ? { type: 'object' } : body, repeats, NULL);
    for (const step of section?.split('.').reverse() ?? [])
      body = { type: 'object', properties: { [step]: body } };
    return {
      $schema: SCHEMA_DRAFT,
      title: `${this.grammar.app.name} config`,
      ...body,
      definitions: this.definitions,
    };
  }

  /** Stores a schema among the definitions, and returns the reference that it is also given. */
  private readonly define = (schema: (self: Schema) => Schema): Schema => {
    const name = `part${this.defined++}`;
    const self = { $ref: `#/definitions/${name}` };
    this.definitions[name] = schema(self);
    return self;
  };

  private describe({ spec }: Option | Command): Schema {
    return { description: localize(spec.description, this.language) || undefined };
  }

  private table(properties: Properties): Schema {
    const additionalProperties = (this.config.extras ?? 'error') !== 'error';
    return { type: 'object', properties: Object.fromEntries(properties), additionalProperties };
  }

  /** The root command's keys, and the tables that hold the same keys again. */
  private topLevel(address: string): Schema {
    const { root } = this.grammar;
    const properties = this.properties(root);
    const again: Properties = new Map(
      [...properties.keys()].map((key) => {
        const step = encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'));
        return [key, { $ref: `${address}/properties/${step}` }];
      }),
    );
    // An option of the same name keeps the values that are no tables.
    const addTable = (key: string, schema: Schema): void => {
      const own = properties.get(key);
      properties.set(key, typeof own === 'object' ? { ...own, ...anyOf(own, schema) } : schema);
    };
    const lifted = ownsDefault(root) ? undefined : this.define(() => this.table(again));
    if (lifted) for (const key of ['default', 'Default', 'DEFAULT']) addTable(key, lifted);
    if (this.config.profiles) {
      const inherits = { description: 'The profile that lies under this one', ...anyOf(text(), NULL) };
      const profile = this.table(new Map([...again, ['inherits', inherits]]));
      addTable('profile', {
        description: 'Values by profile',
        type: 'object',
        additionalProperties: anyOf(profile, NULL),
      });
    }
    return this.table(properties);
  }

  private properties(command: Command): Properties {
    const properties: Properties = new Map([['$schema', text()]]);
    const includes = command.parent ? [] : command.builtIns.filter(({ role }) => role === 'config');
    for (const option of [...command.options, ...includes]) {
      const declared = [...option.names, ...option.negations].map(undashed);
      for (const key of [...(option.role ? [] : this.keysOf(option)), ...declared]) {
        // Of several options that could have a key, the parser says which one does.
        const name = findKey(command, key, false);
        if (name && 'option' in name && name.option === option && !properties.has(key))
          properties.set(key, this.option(name));
      }
    }
    for (const child of command.commands) {
      const table = this.define(() => this.table(this.properties(child)));
      const runs = arrayOf(table, undefined, child.spec.configurable ? undefined : 0);
      for (const key of [child.name, ...(child.spec.aliases ?? [])]) {
        const option = properties.get(key);
        // Where an option has the key too, only tables are the command's.
        const values =
          option === undefined ? [runs, NULL] : child.spec.configurable ? [{ ...runs, minItems: 1 }] : [];
        const ofOption = typeof option === 'object' ? [{ allOf: [option, { not: { type: 'object' } }] }] : [];
        properties.set(key, { ...this.describe(child), ...anyOf(table, ...values, ...ofOption) });
      }
    }
    return properties;
  }

  private option(name: Name): Schema | boolean {
    const { option, negated, gives } = name;
    if (option.role)
      return { description: 'Files to include', ...anyOf(text(), arrayOf(anyOf(text(), NULL)), NULL) };
    if (option.spec.configurable === false) return this.config.extras === 'ignore-all';
    const showsDefault = option.default !== undefined && !option.secret && !negated && gives === undefined;
    const value = valueSchema(name, { expands: this.config.expand ?? false, define: this.define });
    return {
      ...this.describe(option),
      default: showsDefault ? jsonOf(spellValue(option, option.default)) : undefined,
      ...anyOf(value, ...(mayRepeat(this.grammar, option) ? lenientSchemas(option, value) : []), NULL),
    };
  }
}

/** A JSON Schema of an app's config files. It takes each key as declared, and values in their own type. */
export function configSchema(grammar: Program, keysOf: KeysOf, language: string): Schema {
  return new ConfigSchema(grammar, keysOf, language).build();
}
