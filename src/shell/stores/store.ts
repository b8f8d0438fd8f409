import { checkFields, type Fields, FUNCTION, TEXT } from '../../grammar/fields.js';
import type { HandlerContext } from '../../grammar/handlers.js';
import type { Text } from '../../grammar/language.js';
import type { Check, OptionSpecs } from '../../grammar/option-spec.js';
import type { Host } from '../../host/host.js';
import type { Wording } from '../../messages/message.js';
import { sayToAuthor } from '../../messages/shell.js';
import { say } from '../../messages/stores.js';
import { checkSpec } from '../../parse/program.js';
import { TABLE } from '../definition.js';

type Eventually<T> = T | Promise<T>;

/** How a store's elements are kept in one kind of file. */
export interface FileFormat<T> {
  /** Makes an element of a file, or throws to refuse it. */
  read?(
    text: string,
    context: HandlerContext & { readonly path: string; readonly bytes: Uint8Array },
  ): Eventually<T>;
  write?(element: T, context: HandlerContext): Eventually<string | Uint8Array>;
}

/** A store whose elements are `T`. Each function that it has brings a command. */
export interface StoreSpec<T> {
  /** `number` gives the flag `--number`. */
  readonly name: string;
  /** `d` gives the flag `-d`. */
  readonly short?: string;
  /** What help says of the flag. */
  readonly description?: Text;
  /** One line about an element, for the list that `store` prints. */
  describe?(element: T): string;
  /** The text that `print` prints. */
  print?(element: T, context: HandlerContext): Eventually<string>;
  /** The figures that `ps` prints and returns. */
  stats?(element: T, context: HandlerContext): Eventually<Readonly<Record<string, unknown>>>;
  /** Kinds of file by tag. `text` brings `read_text` and `write_text`. */
  readonly formats?: Readonly<Record<string, FileFormat<T>>>;
  /** The picture that `show` writes, and its file name's extension, such as `svg`. */
  readonly show?: {
    readonly extension: string;
    draw(element: T, context: HandlerContext): Eventually<string | Uint8Array>;
  };
  /** More options for the store's commands, by command name. They reach its functions in `values`. */
  readonly options?: Readonly<Record<string, OptionSpecs>>;
}

/** What a store holds in one session. */
export interface StoreContents<T> {
  readonly elements: readonly T[];
  /** The place of the current element, counting from 0, or -1 in an empty store. */
  index: number;
  /** Reading or replacing it throws if the store is empty. */
  current: T;
  /** Appends an element and makes it the current one. */
  add(element: T): void;
  /** Removes the current element and returns it. */
  pop(): T;
  clear(): void;
}

/** A flag of `convert`. */
export interface Conversion {
  readonly from: Store;
  readonly to: Store;
  convert(element: unknown, context: HandlerContext): unknown;
}

export interface Store<T = unknown> {
  readonly name: string;
  /** @internal */
  readonly spec: StoreSpec<T>;
  /** The store's contents in the session that runs a handler or rule. */
  in(context: { readonly host: Host }): StoreContents<T>;
  /** A rule that refuses a command while the store is empty: `rules: [store.notEmpty]`. */
  readonly notEmpty: Check<{ readonly host: Host }>;
  /** An entry for a shell's `conversions`. */
  to<U>(
    target: Store<U>,
    convert: (element: T, context: HandlerContext) => Eventually<NoInfer<U>>,
  ): Conversion;
}

/** The key of a session's stores on its host. They are kept there because rules and handlers both get the host. */
export const STORES = Symbol('stores');

/** All the stores of one session. */
export class Stores {
  lastUsed: Store | undefined;
  readonly contents: ReadonlyMap<Store, StoreContents<unknown>>;

  constructor(
    stores: readonly Store[],
    readonly word: Wording,
  ) {
    this.contents = new Map(stores.map((store) => [store, new Contents(store, this)]));
  }
}

export function storesOf(host: Host): Stores | undefined {
  return STORES in host ? (host[STORES] as Stores) : undefined;
}

class Contents implements StoreContents<unknown> {
  readonly elements: unknown[] = [];
  private place = -1;

  constructor(
    private readonly store: Store,
    private readonly stores: Stores,
  ) {}

  get index(): number {
    return this.place;
  }

  set index(index: number) {
    this.demandElement();
    if (!Object.hasOwn(this.elements, index)) {
      const facts = { store: this.store.name, index, last: this.elements.length - 1 };
      throw new RangeError(this.stores.word(say.noSuchElement(facts)));
    }
    this.place = index;
  }

  get current(): unknown {
    this.demandElement();
    return this.elements[this.place];
  }

  set current(element: unknown) {
    this.demandElement();
    this.elements[this.place] = element;
  }

  add(element: unknown): void {
    this.place = this.elements.push(element) - 1;
    this.stores.lastUsed = this.store;
  }

  pop(): unknown {
    const { current } = this;
    this.elements.splice(this.place, 1);
    this.place = Math.min(this.place, this.elements.length - 1);
    return current;
  }

  clear(): void {
    this.elements.length = 0;
    this.place = -1;
  }

  private demandElement(): void {
    if (this.place < 0) throw new Error(this.stores.word(say.emptyStore({ store: this.store.name })));
    this.stores.lastUsed = this.store;
  }
}

const matching = (expected: string, pattern: RegExp): Fields[string] => ({
  expected,
  test: (value) => typeof value === 'string' && pattern.test(value),
});

const STORE_FIELDS: Fields<StoreSpec<unknown>> = {
  name: matching('a word of letters, digits, - and _', /^[a-z][\w-]*$/i),
  short: matching('one letter', /^[a-z]$/i),
  description: TEXT,
  describe: FUNCTION,
  print: FUNCTION,
  stats: FUNCTION,
  formats: TABLE,
  show: {
    ...TABLE,
    fields: { extension: matching('an extension without its dot', /^\w[\w.]*$/), draw: FUNCTION },
  },
  options: TABLE,
};

/** Defines a list of typed elements, one of them current, that a shell's commands share. */
export function defineStore<T>(spec: StoreSpec<T>): Store<T> {
  checkSpec((report) => {
    const { formats = {} } = checkFields<StoreSpec<T>>(spec, STORE_FIELDS, [], report);
    if (spec?.name === undefined) report([], sayToAuthor.storeNeedsName());
    for (const [tag, format] of Object.entries(formats))
      checkFields(format, { read: FUNCTION, write: FUNCTION }, ['formats', tag], report);
  });
  const store: Store<T> = {
    name: spec.name,
    spec,
    in({ host }) {
      const contents = storesOf(host)?.contents.get(store);
      if (!contents) throw new Error(`the ${store.name} store exists only in a shell that has it in stores`);
      return contents as StoreContents<T>;
    },
    // A script that is only being checked has filled no store, and must pass.
    notEmpty(context) {
      const stores = storesOf(context.host);
      return !stores || store.in(context).index >= 0 || stores.word(say.emptyStore({ store: store.name }));
    },
    to: (target, convert) => ({ from: store, to: target, convert }),
  };
  return store;
}
