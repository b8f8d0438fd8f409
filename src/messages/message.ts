// A message is a kind and its facts. It is put into words last, by the catalogue of whoever reads it.

/** Something to say, not yet put into words. */
export interface Message {
  readonly kind: string;
  readonly facts: object;
  /** The words that are used unless a catalogue has others for this kind. */
  readonly english: (facts: never) => string;
}

/** A message, or text that someone else has already worded, such as the reason that a `check` gives. */
export type Saying = Message | string;

/** The wording of some kinds of message. */
export type Wordings = Readonly<Record<string, (facts: never) => string>>;

/** Where a wording takes text, its message may hold another message, which is worded first. */
type Fact<T> = string extends T ? T | Message : T extends readonly string[] ? T | readonly Saying[] : T;
type Facts<T> = { readonly [Name in keyof T]: Fact<T[Name]> };

type Makers<Part> = {
  readonly [Kind in keyof Part]: Part[Kind] extends () => string
    ? () => Message
    : Part[Kind] extends (facts: infer T) => string
      ? (facts: Facts<T>) => Message
      : never;
};

/** For each kind that a part of the English catalogue words, a function that makes such a message. */
export function messagesOf<Part extends Wordings>(part: Part): Makers<Part> {
  const makers: Record<string, (facts?: object) => Message> = {};
  for (const [kind, english] of Object.entries(part))
    makers[kind] = (facts = {}) => ({ kind, facts, english });
  return makers as Makers<Part>;
}

function isMessage(fact: unknown): fact is Message {
  return typeof fact === 'object' && fact !== null && 'english' in fact;
}

/** Puts a message into words: the catalogue's if it has the kind, and otherwise English. */
export function inWords(saying: Saying, catalogue?: Partial<Wordings>): string {
  if (typeof saying === 'string') return saying;
  const worded = (fact: unknown): unknown =>
    Array.isArray(fact) ? fact.map(worded) : isMessage(fact) ? inWords(fact, catalogue) : fact;
  const facts = Object.fromEntries(Object.entries(saying.facts).map(([name, fact]) => [name, worded(fact)]));
  return (catalogue?.[saying.kind] ?? saying.english)(facts as never);
}

/** Puts messages into the words of one catalogue. */
export type Wording = (saying: Saying) => string;

export function wordingBy(catalogue: Partial<Wordings> | undefined): Wording {
  return (saying) => inWords(saying, catalogue);
}
