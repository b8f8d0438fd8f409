import type { english } from '../values.js';
import { clause, countOf, listOf, quote, suggestion } from './phrases.js';

const PATHS = {
  file: 'un fichier existant',
  directory: 'un dossier existant',
  any: 'un chemin existant',
  none: "un chemin qui n'existe pas encore",
};
const SHAPES = { null: 'null', list: 'une liste', table: 'une table' };

export const values: typeof english = {
  about: ({ name, fault }) => `${name} : ${fault}`,
  expectedGot: ({ expected, got, hint }) => `il faut ${expected}, et non ${quote(got)}${clause(hint)}`,
  refusedValue: ({ got, reason }) => `la valeur ${quote(got)} est refusée${reason && ` : ${reason}`}`,
  eitherReason: ({ reasons }) => reasons.join(', ou '),
  suggestion: ({ near }) => suggestion(near),

  aBoolean: () => 'true ou false',
  anInteger: () => 'un entier',
  aSafeInteger: ({ most }) => `un entier entre -${most} et ${most}`,
  aNumber: () => 'un nombre',
  aDouble: () => 'un nombre qui tient sur 64 bits',
  aComplexNumber: () => 'un nombre complexe tel que 1+2i',
  aSize: () => 'une taille telle que 512, 20kB ou 1.5GiB',
  aDuration: () => 'une durée telle que 250ms, 1.5s ou 1h30m',
  aHost: () => "un nom d'hôte ou une adresse IP",
  aSingleValue: () => 'une seule valeur',
  aKeyAndValue: () => 'clé=valeur',
  escapedText: () => 'un texte aux échappements valides',
  matchingText: ({ pattern }) => `un texte conforme à ${pattern}`,
  oneOf: ({ choices, hasMore }) =>
    listOf(hasMore ? [...choices, 'un autre choix'] : choices) ||
    "un choix (il n'y en a aucun pour l'instant)",
  between: ({ min, max }) => `de ${min} à ${max}`,
  atLeast: ({ min }) => `au moins ${min}`,
  atMost: ({ max }) => `au plus ${max}`,
  aPath: ({ exists }) => PATHS[exists],

  noThousandsMark: () => 'écrivez un nombre sans séparateur de milliers, avec un point avant les décimales',
  fractionTakesPoint: ({ mended }) => `les décimales suivent un point, comme dans ${mended}`,
  dashIsNoMinus: () => "ce tiret n'est pas un signe moins ; tapez -",
  doubleTheBackslash: () => 'écrivez \\\\ pour un antislash',
  noMonthsOrYears: () => "les mois et les années n'ont pas de durée fixe ; écrivez des jours, comme dans 30d",
  isFile: () => "c'est un fichier",
  lookedFor: ({ path }) => `chemin cherché : ${path}`,
  readAsDecimal: ({ text, digits }) =>
    `${text} est lu en décimal ; écrivez 0o${digits} pour de l'octal, ou ${digits}`,
  readAsMinutes: ({ text }) =>
    `${text} est lu en minutes, et non en mois ; écrivez m pour des minutes, ou d pour des jours`,

  values: ({ count }) => countOf(count, 'valeur'),
  wrongCount: ({ expected, got }) => `il faut ${expected}, et non ${got}`,
  wrongShape: ({ wantsTable, got }) =>
    `il faut ${wantsTable ? 'une table' : 'une seule valeur'}, et non ${SHAPES[got]}`,
  valueAfterKey: () => 'il faut une valeur après la clé',
  unsetInValue: ({ name }) =>
    `la variable ${name} n'est pas définie ; \${${name}:-texte} lui donne une valeur par défaut`,
  brokenVariableInValue: () => 'il faut un nom et } après ${ ; écrivez $${ pour ces deux signes eux-mêmes',
};
