import type { english } from '../formats.js';
import { quote, useOneOf } from './phrases.js';

const PATH_CURE = 'mettez un chemin Windows entre apostrophes, ou doublez chaque antislash';

export const formats: typeof english = {
  unknownFormat: ({ name, known }) => `format inconnu ${quote(name)}${useOneOf(known)}`,

  // Faults of several formats.
  bracketNeverClosed: ({ mark }) => `ce ${mark} n'est jamais fermé`,
  quoteNeverClosed: () => "ce guillemet n'est jamais fermé",
  markdownFence: () => 'ceci délimite un bloc de code Markdown ; supprimez la ligne',
  expectedKey: () => 'il faut une clé',
  expectedValue: () => 'il faut une valeur',
  expectedAfterKey: ({ mark }) => `il faut ${mark} après la clé`,
  textAfterHeader: () => 'la ligne doit se terminer après cet en-tête',
  textAfterValue: () => 'la ligne doit se terminer après cette valeur',
  keySetAgain: ({ key }) => `la clé ${quote(key)} est redéfinie, et la dernière valeur l'emporte`,

  // TOML and INI.
  quoteClosedByCurly: () => "ce guillemet n'est jamais fermé ; un guillemet typographique ne le ferme pas",
  quoteEscapedByPath: () => `ce guillemet n'est jamais fermé ; ${PATH_CURE}`,
  unknownEscape: () => `cet échappement n'existe pas ; ${PATH_CURE}`,
  pathReadAsEscapes: () => `les antislashs de ce chemin ont été lus comme des échappements ; ${PATH_CURE}`,
  controlInComment: () => 'un commentaire ne peut pas contenir de caractère de contrôle',
  controlInString: () => 'un caractère de contrôle doit être échappé',
  expectedCommaOrClose: ({ comma, close }) => `il faut ${comma} ou ${close}`,
  curlyQuote: () => 'ce guillemet est typographique ; utilisez un guillemet droit, " ou \'',
  headerNeedsQuotes: () =>
    'il faut ] ici ; mettez entre guillemets un nom qui contient des espaces ou des signes',
  emptyValueNeedsQuotes: () => 'il faut une valeur ; écrivez "" pour une valeur vide',
  textNeedsQuotes: () =>
    "ce n'est ni un nombre, ni une date, ni un booléen ; un texte se met entre guillemets",
  marksNeedQuotes: () => 'un texte qui contient " ou = se met entre guillemets',
  keyAlreadyDefined: ({ key }) => `la clé ${quote(key)} est déjà définie`,
  expectedSectionName: () => 'il faut un nom',
  expectedSeparator: ({ mark }) => `il faut ${mark} entre la clé et sa valeur`,
  curlyQuotesKept: () =>
    'les guillemets typographiques font partie de la valeur ; pour la délimiter, utilisez " ou \'',
  headerNotClosed: () => 'il faut ] à la fin de cet en-tête',
  mixedBackslashes: () =>
    "certains antislashs ont été lus comme des échappements et d'autres gardés ; pour tous les garder, mettez le texte entre apostrophes",
  spaceAsSeparator: ({ mark }) =>
    `il faut ${mark} entre la clé et sa valeur ; si une espace les sépare, donnez --value-separator " "`,
  spaceOrColon: () =>
    'cette clé finit soit à l\'espace, soit au deux-points ; donnez --value-separator " " ou mettez une espace après le deux-points',
  optionAmongKeys: () =>
    "il faut = entre l'option et sa valeur ; si le fichier contient des arguments, donnez --format flags",
  keyOrOptionValue: ({ option }) =>
    `ceci est lu comme une clé ; si c'est la valeur de ${option}, donnez --format flags`,
  includeNotFollowed: ({ directive }) =>
    `la directive ${directive} n'est pas suivie, donc rien n'y est lu ; indiquez aussi ces fichiers`,

  // Other programs' formats.
  foreignLanguage: ({ language }) =>
    `le ${language} n'est pas pris en charge ; utilisez TOML, YAML, INI ou JSON`,
  javaKeepsComment: () =>
    'dans un fichier .properties, ceci fait partie de la valeur ; mettez un commentaire sur sa propre ligne, ou utilisez --format ini',
  javaKeepsSpaces: () =>
    'dans un fichier .properties, ces espaces font partie de la valeur ; supprimez-les, ou écrivez \\ avant la dernière',
  javaKeepsOddSpace: () =>
    'dans un fichier .properties, cette espace spéciale fait partie de la clé ou de la valeur ; remplacez-la par une espace ordinaire',
  javaDropsBackslash: () =>
    'dans un fichier .properties, un antislash seul est un échappement et disparaît ; doublez-le, ou utilisez --format ini',
  javaBadUnicodeEscape: () =>
    'il faut quatre chiffres hexadécimaux après \\u ; doublez un antislash pour le garder',
  javaKeyAlone: () =>
    'dans un fichier .properties, une clé seule vaut le texte vide ; écrivez = pour cela, ou =true pour activer une option',
  gitExpectedHeader: () => 'il faut un en-tête tel que [core] ou [remote "origin"]',
  gitUnknownEscape: () => 'cet antislash est gardé, mais git le refuse ; doublez-le',
  loneQuoteKept: () => "ce guillemet n'est jamais fermé, et fait donc partie du mot",

  // Merging.
  bothValueAndTable: ({ key }) => `${quote(key)} est à la fois une valeur et une table`,
  readerThrew: ({ reason }) => `impossible de lire ce fichier : ${reason}`,
  setTooDeep: () => 'la clé de --set a trop de niveaux',
  setTakesPair: () => '--set prend clé=valeur',
  noFormatToWrite: () => 'indiquez le format à écrire, par exemple --to json',

  // JSON.
  jsonExpectedObject: () => 'il faut {, car un fichier de configuration est un objet fait de clés',
  jsonTextAfterObject: () => 'le fichier doit se terminer après le } final',
  jsonCommentNeverClosed: () => "ce commentaire n'est jamais fermé",
  jsonExpectedComma: ({ close }) => `il faut , ou ${close} avant ceci`,
  jsonCurlyQuote: ({ expected }) => `${expected} ; un guillemet typographique ne délimite rien`,
  jsonHashComment: ({ expected }) => `${expected} ; un commentaire commence par //`,
  jsonBareText: ({ expected }) => `${expected} ; un texte se met entre guillemets`,
  jsonUnknownEscape: () => "cet échappement n'existe pas ; doublez un antislash pour le garder",
  jsonPathReadAsEscapes: () =>
    'les antislashs de ce chemin ont été lus comme des échappements ; doublez-les tous',

  // What a writer refuses.
  unwritableKey: ({ key, reason }) => `${key} : ${reason}`,
  tooManyLayers: ({ layers }) => `ce dialecte limite les niveaux de sections à ${layers}`,
  notUnicode: () => "le texte n'est pas de l'Unicode valide",
  formatHasNoNull: ({ format }) => `${format} n'a pas de null`,
  cannotHoldTableInList: ({ format }) => `${format} ne peut pas contenir de table dans une liste`,
  cannotHoldEmptyTable: ({ format }) => `${format} ne peut pas contenir de table vide ici`,
  cannotHoldSection: ({ format }) => `${format} ne peut pas contenir cette section`,
  cannotHoldKey: ({ format }) => `${format} ne peut pas contenir cette clé`,
  cannotHoldEmptyList: ({ format }) => `${format} ne peut pas contenir de liste vide`,
  cannotHoldNestedList: ({ format }) => `${format} ne peut pas contenir de liste imbriquée`,
  cannotHoldValue: ({ format }) => `${format} ne peut pas contenir cette valeur`,
  cannotHoldText: ({ format, text }) => `${format} ne peut pas contenir le texte ${quote(text)}`,
};
