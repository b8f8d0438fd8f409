import type { english } from '../input.js';
import { quote } from './phrases.js';

const SYSTEM_FAULTS = new Map(
  Object.entries({
    EACCES: "l'accès est refusé",
    EDQUOT: 'le quota du disque est dépassé',
    EISDIR: "c'est un dossier",
    ELOOP: 'les liens symboliques forment une boucle',
    ENAMETOOLONG: 'le nom est trop long',
    ENOENT: "ce fichier ou ce dossier n'existe pas",
    ENOSPC: 'le disque est plein',
    ENOTDIR: "une partie du chemin n'est pas un dossier",
    EPERM: "l'opération n'est pas permise",
    EROFS: 'le système de fichiers est en lecture seule',
  }),
);

export const input: typeof english = {
  cannotRead: ({ file, reason }) => `impossible de lire ${quote(file)} : ${reason}`,
  cannotWrite: ({ file, reason }) => `impossible d'écrire ${quote(file)} : ${reason}`,
  noSuchFile: () => "ce fichier n'existe pas",
  isDirectory: () => "c'est un dossier",
  permissionDenied: () => "l'accès est refusé",
  impossibleFileName: () => 'aucun fichier ne peut porter ce nom',
  noRegularFile: () => "ce n'est pas un fichier ordinaire",
  keepsChanging: () => 'un autre programme ne cesse de le modifier',
  hostCannotWrite: () => "l'hôte a son propre readFile, mais pas de writeFile",
  systemFault: ({ code, text }) => SYSTEM_FAULTS.get(code) ?? text,
  filesAreOff: () => 'les fichiers sont désactivés sur cette connexion',
  includesItself: ({ file }) => `${quote(file)} s'inclut lui-même`,

  pastLimit: ({ what, name, limit }) => `${what} : la limite ${quote(name)} est de ${limit}`,
  inputTooLarge: () => "l'entrée est trop volumineuse",
  tooMuchExpanded: () => 'les substitutions produisent trop de texte',
  tooMuchRepeated: () => 'trop de texte est répété pour une entrée aussi petite',
  beyondEngine: () => "l'entrée est trop imbriquée ou trop volumineuse pour Node ; abaissez les limites",
  includesTooDeep: () => 'les inclusions sont trop imbriquées',
  tooManyFiles: () => 'trop de fichiers sont ouverts',
  nestedTooDeeply: () => 'ceci est trop imbriqué',

  binaryData: () => "ce sont des données binaires ou de l'UTF-32, et non du texte UTF-8 ou UTF-16",
  damagedUtf16: () => "c'est de l'UTF-16 endommagé, ou des données binaires",
  strictUtf16: () => "c'est de l'UTF-16, et la lecture stricte n'accepte que l'UTF-8",
  notUtf8: () => "ce n'est pas de l'UTF-8 ; enregistrez le fichier en UTF-8",
  readAsWindows1252: () =>
    "ce n'est pas de l'UTF-8, et le fichier a été lu en Windows-1252 ; enregistrez-le en UTF-8",

  curlyQuoteInWord: () =>
    'un guillemet typographique est du simple texte ; pour délimiter un mot, utilisez " ou \'',
  quoteOpenAtLineEnd: () => "ce guillemet n'est pas fermé sur sa ligne",
  brokenVariableInWord: () => 'il faut un nom et } après ${ ; écrivez \\$ pour le signe dollar',

  error: () => 'erreur',
  warning: () => 'avertissement',
  note: () => 'note',
  commandLine: () => 'la ligne de commande',
  includedFrom: ({ place }) => `inclus depuis ${place}`,
  fromVariable: ({ name }) => `vient de la variable d'environnement ${name}`,
};
