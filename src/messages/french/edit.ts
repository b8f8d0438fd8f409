import type { english } from '../edit.js';
import { clause, countOf, didYouMean, quote } from './phrases.js';

export const edit: typeof english = {
  cannotSetKey: ({ key, reason }) => `impossible de définir ${quote(key)} : ${reason}`,
  keyIsTable: ({ key }) =>
    `${quote(key)} est une table ; définissez une de ses clés, ou supprimez-la d'abord`,
  nameOneKey: ({ key }) => `${quote(key)} est une table ; nommez une de ses clés`,
  keyIsList: ({ key, count }) =>
    `${quote(key)} a ${countOf(count, 'élément')} ; désignez-en un par ${key}[0], ou un nouveau par ${key}[${count}]`,
  keyHoldsNoKeys: ({ key }) =>
    `${quote(key)} a une valeur, et ne peut donc pas contenir de clés ; supprimez-la d'abord`,
  keyIsBorrowed: ({ key }) =>
    `la clé ${quote(key)} vient d'une ancre YAML et ne peut pas changer seule ; modifiez le fichier à la main`,
  keyNeedsSection: ({ key }) => `dans ce fichier, une clé doit avoir une section, comme dans section.${key}`,
  keyIsEmpty: () => 'une clé ne peut pas être vide ; le nom vide s\'écrit ""',
  keySetTooOften: ({ key, most }) => `la clé ${quote(key)} est définie plus de ${most} fois`,
  keyNotSet: ({ key, file, near }) =>
    `la clé ${quote(key)} n'est pas définie dans ${file}${didYouMean(near)}`,
  keyUnknown: ({ key, hint }) => `clé inconnue ${quote(key)}${clause(hint)}`,
  editChangesOther: ({ key, other }) =>
    `modifier ${quote(key)} changerait aussi ${quote(other)} ; rien n'a été écrit`,
  editDoesNotReadBack: ({ key, format }) =>
    `en ${format}, cette modification de ${quote(key)} ne se relirait pas comme prévu ; rien n'a été écrit`,
  notInWindows1252: ({ key }) =>
    `le fichier est en Windows-1252, qui ne peut pas contenir le nouveau texte de ${quote(key)} ; enregistrez-le en UTF-8`,
  formatHasNoKeys: ({ format }) =>
    `un fichier au format ${format} contient des arguments, et aucune clé à modifier`,
  notAConfigValue: () =>
    'une valeur est un texte, un nombre, un booléen, null, ou bien une liste ou un objet qui en contient',

  valueNeeded: () => 'donnez une valeur ; "" est le texte vide, et --as list seul la liste vide',
  userOrNamedFile: ({ flag }) => `--user et ${flag} désignent chacun un fichier ; n'en donnez qu'un`,
  noUserFile: () => "il n'y a pas d'emplacement pour un fichier personnel",
  noProjectFile: () => "aucun fichier de configuration n'est lu par défaut ; indiquez le fichier à modifier",
  describeConfigCommand: () => 'Lire, définir et lister les réglages',
  describeGet: () => "Afficher la valeur d'un réglage",
  describeSet: () => 'Définir un réglage dans son fichier',
  describeUnset: () => 'Supprimer un réglage de son fichier',
  describeList: () => 'Afficher tous les réglages définis',
  describePath: () => 'Afficher le chemin du fichier que set et unset modifient',
  describeKey: () => "Le nom du réglage ; pour celui d'une commande, commande.nom",
  describeValue: () =>
    'Sa nouvelle valeur ; plusieurs forment une liste ; mettez -- avant celle qui commence par un tiret',
  describeUser: () => 'Utiliser votre fichier personnel, et non celui du projet',
  describeFile: () => 'Utiliser ce fichier, et non celui du projet',
  describeInProfile: () => 'Utiliser ce profil',
};
