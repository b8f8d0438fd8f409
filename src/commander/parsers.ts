import type { Argument, Option } from 'commander';

type Parser = NonNullable<Option['parseArg']>;

/** The start of a function's second parameter, and its name if it has a plain one. */
const SECOND_PARAMETER = /^[^(=]*\((?:\s*\.\.\.|[^),]*,\s*(?:([\w$]+)|[^\s)]))/;

/** The parser that the program gave, as opposed to the one that checks choices. */
export function ownParser({ parseArg, argChoices }: Option | Argument): Parser | undefined {
  return argChoices ? undefined : parseArg;
}

/**
 * Whether a parser builds on the previous value, so that each use of its option counts. This reads
 * its source: a trial call could have effects, and `length` misses `(value, all = [])` while
 * counting the unused parameter of `(value, _previous)`.
 */
export function collects(parser: Parser): boolean {
  if (parser === Number.parseInt) return false;
  const source = Function.prototype.toString.call(parser);
  const [parameter, name] = SECOND_PARAMETER.exec(source) ?? [];
  if (parameter === undefined) return parser.length > 1;
  return (
    name === undefined ||
    source
      .slice(parameter.length)
      .split(/[^\w$]+/)
      .includes(name)
  );
}
