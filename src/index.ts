export type { App, ParseConfigOptions } from './app/app.js';
export { type AppSpec, defineApp, defineCommand, defineGroup } from './app/define.js';
export type { CommandDefinition } from './app/infer.js';
export type { CommandResult, ErrorResult, OkResult, OutputResult, ParseResult } from './app/result.js';
export { ArgvcError, type Diagnostic, type DiagnosticCode } from './diagnostics/diagnostic.js';
export { ConfigBase, type ConfigBaseSettings } from './formats/config-base.js';
export {
  type ConvertOptions,
  convert,
  type ReadOptions,
  type ReadResult,
  readConfig,
} from './formats/convert.js';
export type { Format, Item, ReadContext, Value } from './formats/items.js';
export { and, not, or } from './grammar/checks.js';
export type { HandlerContext, Origin, RuleContext } from './grammar/handlers.js';
export type { HelpSpec } from './grammar/help-spec.js';
export type { Messages } from './grammar/language.js';
export type { Check, Complex, GroupSpec, OptionSpec, ValueType } from './grammar/option-spec.js';
export type { NumberQuestion, Question, Questions } from './grammar/questions.js';
export type { CommandSpec } from './grammar/spec.js';
export type { Host } from './host/host.js';
export type { Limits } from './input/limits.js';
export type { Catalogue } from './messages/catalogue.js';

export type { ConfigSpec } from './parse/program.js';
export type { WriteOptions } from './write/config.js';
