import type { english } from '../settings.js';
import { didYouMean, listOf, quote, useOneOf } from './phrases.js';

export const settings: typeof english = {
  rivalFiles: ({ files }) =>
    `${listOf(files.map(quote), 'et')} sont dans le même dossier, et un seul peut être lu ; n'en gardez qu'un`,
  shadowedFile: ({ file, by }) =>
    `les réglages de ${quote(file)} ne sont pas lus, car ${quote(by)} en contient aussi`,
  anothersFile: ({ file }) =>
    `${quote(file)} n'est pas lu, car il appartient à un autre utilisateur ; pour le lire, indiquez-le comme fichier de configuration`,
  notATable: ({ key }) => `la clé ${key} n'est pas lue, car ce n'est pas une table de réglages`,
  notTrusted: ({ key, option }) =>
    `un fichier de projet trouvé automatiquement ne peut pas définir ${key} ; donnez ${option}, ou utilisez votre fichier de configuration personnel`,

  unknownProfile: ({ name, near, profiles }) =>
    `profil inconnu ${quote(name)}${didYouMean(near) || useOneOf(profiles) || " ; aucun fichier de configuration n'en contient"}`,
  profileLoop: ({ name }) => `le profil ${quote(name)} hérite de lui-même`,
  profileTakesSection: ({ name }) =>
    `${quote(name)} figure parmi les profils, et prend donc une seule section de clés et non une valeur`,
  inheritsTakesName: () => "inherits prend le nom d'un seul profil",

  inProfile: ({ place, profile }) => `${place} [${profile}]`,
  profileHeading: () => 'Profil',
  readHeading: () => 'Fichiers lus',
  searchedHeading: () => 'Emplacements examinés',
  noFiles: () => 'aucun',
  projectPlaces: ({ files, name }) =>
    `${listOf([...files, `la clé ${quote(name)} de package.json`, `[tool.${name}] de pyproject.toml`])}, ici ou dans le dossier parent le plus proche`,
};
