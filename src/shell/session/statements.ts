// The statements that a shell understands and a plain script does not.
import { isPlain } from '../../compile/definitions.js';
import type { Script } from '../../compile/script.js';
import { commandStep, type Step } from '../../compile/step.js';
import type { Sink } from '../../diagnostics/sink.js';
import { choosesFiles } from '../../grammar/built-ins.js';
import { hasConfigCommand } from '../../grammar/config-command.js';
import type { Word } from '../../input/words.js';
import { say as sayOfInput } from '../../messages/input.js';
import { say } from '../../messages/shell.js';
import { Parser } from '../../parse/parser.js';
import { explain } from './expectation.js';
import { listAliases, listVariables } from './listings.js';
import { SessionMux } from './mux.js';
import type { SessionState } from './state.js';

const LISTINGS = new Map([
  ['set', listVariables],
  ['alias', listAliases],
]);

/** Whether only comments and empty lines follow a word in its source. */
function endsSource({ source, end }: Word): boolean {
  return !/^[\s;]*[^\s;#]/m.test(source?.text.slice(end, end + 2 ** 16) ?? '');
}

export function shellStatements(state: SessionState, script: Script): NonNullable<Script['intercept']> {
  const { mux, parser, menus, definitions } = script;
  const own = new Parser(state.own, mux.loader, parser.mode);
  const isTyped = ({ source }: Word): boolean => mux instanceof SessionMux && source === mux.typed;

  const loneWord = (at: Word, sink: Sink): Step | undefined => {
    const text = LISTINGS.get(at.text)?.(definitions.defined, sink.secrets);
    if (text !== undefined)
      return definitions.canExpand(text.length, at) ? { kind: 'output', at, text } : { kind: 'none', at };
    if (at.text !== 'exit' || menus.length > 0) return undefined;
    // In a file, an `exit` too many stays an error if it would skip commands in silence.
    if (!isTyped(at)) return endsSource(at) ? { kind: 'none', at } : undefined;
    mux.close();
    return { kind: 'quit', at };
  };

  /** The app's `config` command has a grammar of its own, which reads the words when it runs. */
  const configStep = (words: readonly Word[], sink: Sink): Step => {
    const at = words[0] as Word;
    for (const word of words.slice(3)) sink.secrets.maskUnexplained(word);
    if (parser.mode.hidesFiles) sink.error('unreadable', sayOfInput.filesAreOff(), at);
    const chosen = (state.startUp?.line.requests ?? []).flatMap(({ role, at: flag, value }) =>
      choosesFiles(role) ? [`${flag.text.replace(/=.*/s, '')}=${value?.text}`] : [],
    );
    return { kind: 'config', at, args: [...chosen, ...words.slice(1).map(({ text }) => text)] };
  };

  return (words, sink) => {
    const [at, last] = [words[0] as Word, words.at(-1) as Word];
    if (last.text === '?' && isPlain(last) && isTyped(last)) {
      for (const word of words.slice(1, -1)) sink.secrets.maskUnexplained(word);
      return { kind: 'output', at, text: explain(state, words.slice(0, -1)) };
    }
    if (
      at.text.startsWith('!') &&
      state.definition.spec.shellEscape &&
      !script.command.commandNames.get(at.text)
    ) {
      for (const word of words.slice(1)) sink.secrets.maskUnexplained(word);
      sink.error('syntax', say.escapeNotHere(), at);
      return { kind: 'none', at };
    }
    if (at.text === 'config' && hasConfigCommand(script.command)) return configStep(words, sink);
    if (!state.isOwn(at.text, menus)) {
      const isLone = words.length === 1 && isPlain(at) && !script.command.commandNames.get(at.text);
      return isLone ? loneWord(at, sink) : undefined;
    }
    const line = own.bind(words);
    if (!line.request('help')) return commandStep(own, at, own.resolve(line, { sink }), words);
    return { kind: 'command', parser: own, at, words, line, resolved: undefined, failed: false };
  };
}
