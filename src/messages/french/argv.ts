import type { english } from '../argv.js';
import { clause, didYouMean, listOf, quote } from './phrases.js';

export const argv: typeof english = {
  keyNamesNoOption: ({ key }) => `${quote(key)} ne peut pas nommer une option`,
  keyNamesNoCommand: ({ key }) => `${quote(key)} ne peut pas nommer une sous-commande`,
  noSuchSection: ({ name, near, others }) =>
    `il n'y a pas de section ${quote(name)}${didYouMean(near) || clause(others.length > 0 && `il y a ${listOf(others, 'et')}`)}`,

  tableAsArgument: () => 'une table dans une liste ne peut pas devenir un argument',
  nulInArgument: () => 'un argument ne peut pas contenir le caractère NUL',
  jointInList: ({ joint }) =>
    `une valeur contient le séparateur de la liste (${joint}), et serait coupée en deux`,
  dashInSpreadList: ({ text }) => `${quote(text)} serait pris pour une option si les valeurs se suivaient`,
  secretInList: () => 'une valeur serait mal lue dans ce genre de liste',
  dashBeforeCommand: () =>
    'un argument qui commence par - demande --, ce qui cacherait la sous-commande suivante',
  commandAfterList: ({ option, command }) =>
    `${option} prendrait la sous-commande ${quote(command)} pour une valeur, d'où -- entre les deux ; si le programme le refuse, définissez une option de plus avant la section`,

  falseGivesNothing: ({ key, negation }) =>
    `${key} = false ne donne aucun argument, et le programme garde sa valeur par défaut ; --false negate écrit ${negation}, et --false omit confirme qu'il ne faut rien écrire`,
  noKnownNegation: ({ key }) =>
    `aucune négation de ${quote(key)} n'est connue, donc le programme garde sa valeur par défaut ; ajoutez-en une aux noms de l'option, ou indiquez par --false omit que c'est voulu`,
  emptyListGivesNothing: ({ key }) =>
    `${key} = [] ne donne aucun argument, donc le programme garde sa valeur par défaut ; "" lui donne une valeur vide`,
  passedKeyGivesNothing: ({ key }) =>
    `${quote(key)} n'est pas une option connue et cette valeur ne donne aucun argument : le programme garde sa valeur par défaut`,
  passedKeyIsNear: ({ key, isSection, hint }) =>
    `${isSection ? 'la sous-commande' : "l'option"} ${quote(key)} est inconnue, et transmise telle quelle ; ${hint}`,
  tooManyRepeats: ({ most }) => `une option sans valeur peut être donnée de 0 à ${most} fois`,

  noLineGivesResult: ({ reason }) => `aucune ligne de commande ne redonne ce résultat : ${reason}`,
};
