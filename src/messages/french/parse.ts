import type { english } from '../parse.js';
import { clause, countOf, didYouMean, listOf, quote, useOneOf } from './phrases.js';

export const parse: typeof english = {
  unknownOption: ({ name, near }) => `option inconnue ${quote(name)}${didYouMean(near)}`,
  optionOfChild: ({ name, owner }) =>
    `option inconnue ${quote(name)} ; c'est une option de la commande ${quote(owner)}`,
  optionTooLate: ({ name, owner, before }) =>
    `${name} est une option de ${owner} ; placez-la avant ${quote(before)}`,
  unknownCommand: ({ name, near, commands }) =>
    `commande inconnue ${quote(name)}${didYouMean(near) || useOneOf(commands)}`,
  ambiguousCommand: ({ name, commands }) => `${quote(name)} peut désigner ${listOf(commands)}`,
  tooManyCommands: ({ name, parent, most }) =>
    `${quote(name)} est une commande de trop : ${parent} en prend au plus ${most}`,
  unexpectedArgument: ({ text, near }) =>
    text === '' ? 'argument vide inattendu' : `argument inattendu ${quote(text)}${didYouMean(near)}`,
  longDash: ({ text }) =>
    `argument inattendu ${quote(text)} ; c'est un tiret long, et une option commence par - ou --`,
  needsValue: ({ name, count }) => `${name} attend ${count > 1 ? countOf(count, 'valeur') : 'une valeur'}`,
  takesNoValue: ({ name }) => `${name} ne prend pas de valeur`,
  onlyOnce: ({ name }) => `${name} ne peut figurer qu'une fois`,
  alsoGivenAt: ({ place }) => `figure aussi dans ${place}`,
  isDeprecated: ({ name, advice }) => `${name} est obsolète${advice && ` : ${advice}`}`,
  noDefault: ({ reason }) =>
    `aucune valeur n'est donnée, et le calcul de la valeur par défaut a échoué${reason && ` : ${reason}`}`,
  cannotAwait: ({ name }) =>
    `${name} a une fonction asynchrone, qu'une analyse synchrone ne peut pas attendre ; appelez main ou parseAsync`,
  causedBy: ({ reason }) => `cause : ${reason}`,
  thrownAt: ({ name }) => `cette ${name} a été levée`,
  takenAsFormat: ({ option, format }) =>
    `${quote(format)} est lu comme le format ; écrivez ${option}=${format}, ou placez un argument avant ${option}`,

  // A name may be of either gender, so no word about one has to agree with it.
  theCommand: ({ name }) => `la commande ${quote(name)}`,
  theArgument: ({ name }) => `l'argument <${name}>`,
  isRequired: ({ name, variable }) =>
    `${name} est obligatoire${clause(variable && `donnez sa valeur, ou définissez ${variable}`)}`,
  needsOther: ({ name, other }) => `${name} exige ${other}`,
  excludesOther: ({ name, other }) => `${name} est incompatible avec ${other}`,
  setAt: ({ name, place }) => `${name} figure dans ${place}`,
  tooManyOfGroup: ({ name, most, options }) =>
    `${name} est de trop : donnez au plus ${countOf(most, 'option')} parmi ${listOf(options, 'et')}`,
  tooFewOfGroup: ({ fewest, options }) =>
    `donnez au moins ${countOf(fewest, 'option')} parmi ${listOf(options, 'et')}`,
  needsCommand: ({ name, fewest, commands }) =>
    `${name} attend ${fewest === 1 ? 'une commande' : `au moins ${countOf(fewest, 'commande')}`}${useOneOf(commands)}`,
  brokenRule: ({ name }) => `${name} : ces valeurs ne vont pas ensemble`,

  unknownKey: ({ key, isSection, section, hint }) =>
    `${isSection ? 'section' : 'clé'} inconnue ${quote(key)}${section && ` dans [${section}]`}${clause(hint)}`,
  suggestedSection: ({ section }) => `vouliez-vous dire [${section}] ?`,
  belongsIn: ({ section }) =>
    section ? `sa place est dans [${section}]` : 'sa place est en tête du fichier, avant la première section',
  notConfigurable: ({ key, option }) =>
    `un fichier de configuration ne peut pas définir ${key} ; donnez plutôt ${option}`,
  commandNotConfigurable: ({ name }) =>
    `un fichier de configuration ne peut pas lancer ${name} ; donnez ses valeurs dans une seule section simple`,
  commandTakesSection: ({ key }) =>
    `${key} est une commande, qui prend une section de clés et non une valeur`,
  keySetTwice: ({ key, winner }) =>
    `la clé ${key} est définie deux fois${winner ? `, et la ${winner === 'first' ? 'première' : 'dernière'} valeur l'emporte` : ''}`,
  keyFirstSetAt: ({ place }) => `définie d'abord dans ${place}`,
  lacksSection: ({ section, index }) =>
    `rien n'est lu dans ce fichier : il n'a pas de section [${section}]${index ? ` numéro ${index}` : ''}`,
  configRequired: ({ files, flag, variable }) => {
    const cures = [
      ...files.map((file) => `créez ${quote(file)}`),
      flag && `donnez ${flag}`,
      variable && `définissez ${variable}`,
    ];
    return `un fichier de configuration est obligatoire : ${listOf(cures.flatMap((cure) => cure || []))}`;
  },
};
