// The variables and files that an app reads, whichever command runs.
import type { HelpRow, HelpSection } from '../grammar/help-spec.js';
import { type Grammar, isShown, type Option, shownCommands } from '../grammar/model.js';
import { descriptionOf, worded } from '../help/wording.js';
import { say } from '../messages/manual.js';
import type { Message } from '../messages/message.js';
import { say as sayOfSettings } from '../messages/settings.js';
import { discoveredName } from '../parse/app-section.js';

type Entry = readonly [term: string, about?: Message, detail?: string];

function variablesOf({ app, root }: Grammar, language: string): Entry[] {
  const options = [
    ...shownCommands(root).flatMap(({ options }) => options.filter(isShown)),
    ...root.builtIns,
  ];
  const owned = new Set(options.map(({ env }) => env));
  const entriesOf = (option: Option): Entry[] => {
    const { env, owner, label, secret } = option;
    if (env === undefined) return [];
    const sets = say.variableSets({ option: [...owner.path, label].join(' ') });
    const own: Entry = [env, sets, descriptionOf(option, language)];
    const hasFile = secret && !owned.has(`${env}_FILE`);
    return hasFile ? [own, [`${env}_FILE`, say.variableNamesSecretFile({ variable: env })]] : [own];
  };
  return [
    ...options.flatMap(entriesOf),
    ...(app.envArgs ?? []).map((name): Entry => [name, say.variableHoldsWords()]),
  ];
}

/** The places of discovery as they are for any user. Help names them for the one who asks. */
function discoveredFiles(name: string): Entry[] {
  const under = (variable: string, folder: string, about: Message): Entry => [
    `$${variable}/${name}/config.*`,
    say.folderDefault({ about, variable, folder }),
  ];
  const files = [`${name}.*`, `.${name}.*`, `.${name}rc`];
  const places = sayOfSettings.projectPlaces({ files, name });
  return [
    [`/etc/${name}/config.*`, say.systemFile()],
    under('XDG_CONFIG_DIRS', '/etc/xdg', say.systemFile()),
    under('XDG_CONFIG_HOME', '~/.config', say.userFile()),
    [files.join(', '), say.projectFile({ places })],
  ];
}

export function appendicesOf(grammar: Grammar, language: string): HelpSection[] {
  const { config } = grammar.app;
  const words = (message: Message | undefined): string =>
    message ? worded(grammar.root, message, language) : '';
  const rowOf = ([term, about, detail]: Entry): HelpRow => ({
    term,
    description: [words(about), detail].filter(Boolean).join('. '),
  });
  const files = [
    ...(config?.discover ? discoveredFiles(discoveredName(grammar)) : []),
    ...(config?.files ?? []).map((file): Entry => [file]),
  ];
  return [
    {
      title: words(say.environmentHeading()),
      description: '',
      rows: variablesOf(grammar, language).map(rowOf),
    },
    { title: words(say.filesHeading()), description: words(say.laterFileWins()), rows: files.map(rowOf) },
  ].filter(({ rows }) => rows.length > 0);
}
