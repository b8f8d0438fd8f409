import type { english } from '../script.js';
import { didYouMean, quote } from './phrases.js';

export const script: typeof english = {
  usageOfSet: () => 'set NOM VALEUR',
  usageOfAlias: () => 'alias NOM MOT...',
  usageOfSource: ({ word }) => `${word} FICHIER`,
  describeSetWord: () => 'Donner une valeur à $NOM ; set seul liste les variables',
  describeAliasWord: () => "Remplacer NOM par ces mots au début d'une commande ; alias seul liste les alias",
  describeSourceWord: () => "Lire les commandes d'un fichier",
  describeExitWord: () => 'Quitter le menu',

  expectedUsage: ({ usage }) => `il faut écrire ${quote(usage)}`,
  badVariableName: () => "le nom d'une variable ne contient que des lettres sans accent, des chiffres et _",
  unsetVariable: ({ name, near }) => `la variable ${name} n'est pas définie${didYouMean(near)}`,
  inAlias: ({ name, place }) => `dans l'alias ${quote(name)}, défini dans ${place}`,
  aliasLoop: ({ name }) => `l'alias ${quote(name)} renvoie à lui-même`,
  tooMuchDefined: () => 'les variables et les alias contiennent trop de texte',
  noMenuToExit: () => "il n'y a aucun menu à quitter ; quit termine un script",
  notInMenu: ({ name, menu }) => `${quote(name)} n'est pas dans le menu ${quote(menu)} ; exit quitte le menu`,
  endedWithStatus: ({ status }) => `la commande s'est terminée avec le code ${status}`,
};
