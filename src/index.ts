// Every type that a public signature mentions is exported, so that a user's declaration files can name it.

export type { AnyApp, App, ParseConfigOptions } from './app/app.js';
export { defineApp, defineCommand, defineGroup } from './app/define.js';
export type { AppSpec, CommandDefinition, ValuesOf, WrittenCommand, WrittenGroup } from './app/infer.js';
export type {
  CommandResult,
  ErrorResult,
  OkResult,
  OutputResult,
  Parsed,
  ParseResult,
} from './app/result.js';
export {
  ArgvcError,
  type Diagnostic,
  type DiagnosticCode,
  type FileRange,
  type Frame,
} from './diagnostics/diagnostic.js';
export type { Position } from './diagnostics/source.js';
export { ConfigBase, type ConfigBaseSettings } from './formats/config-base.js';
export {
  type ConvertOptions,
  convert,
  type ReadOptions,
  type ReadResult,
  readConfig,
} from './formats/convert.js';
export type { DialectSettings } from './formats/dialect/dialect.js';
export type { Extent, Format, Item, List, ReadContext, Scalar, Table, Value } from './formats/items.js';
export type { FormatChoice } from './formats/registry.js';
export { and, type CombinedCheck, not, or } from './grammar/checks.js';
export type { HandlerContext, Origin, Place, RuleContext, Values } from './grammar/handlers.js';
export type { Example, HelpLabel, HelpPage, HelpRow, HelpSection, HelpSpec } from './grammar/help-spec.js';
export type { Messages, Text } from './grammar/language.js';
export type {
  AsyncCheck,
  BuiltInValues,
  Check,
  Complex,
  GroupSpec,
  MemberSpec,
  OptionFields,
  OptionSpec,
  OptionSpecs,
  Printer,
  Spelling,
  TypeName,
  ValueSpec,
  ValueType,
  Verdict,
} from './grammar/option-spec.js';
export type { NumberQuestion, Question, Questions } from './grammar/questions.js';
export type { CommandFields, CommandSpec, ConfigFields } from './grammar/spec.js';
export type { SchemaResult, StandardSchema } from './grammar/standard-schema.js';
export type { Host, Output } from './host/host.js';
export type { Limits } from './input/limits.js';
export type { Catalogue } from './messages/catalogue.js';
export type { ConfigSpec } from './parse/program.js';
export type { WriteOptions } from './write/config.js';
