import type { english } from '../stores.js';
import { listOf } from './phrases.js';

export const stores: typeof english = {
  storeCommandsLabel: () => 'Commandes des collections',
  storesLabel: () => 'Collections',
  conversionsLabel: () => 'Conversions',
  storeOptionsLabel: ({ flag }) => `Options de ${flag}`,

  describeStoreFlag: ({ store }) => `La collection ${store}`,
  describeStore: () => "Lister les éléments d'une collection, ou en retirer",
  describeStorePop: () => "Retirer l'élément courant",
  describeStoreClear: () => 'Retirer tous les éléments',
  describeCurrent: () => "Choisir l'élément courant, ou afficher son numéro",
  describeCurrentIndex: () => 'Le numéro que store affiche',
  describePrint: () => "Afficher l'élément courant",
  describeStats: () => "Afficher les statistiques de l'élément courant",
  describeStatsAll: () => 'Celles de tous les éléments',
  describeConvert: () => "Ajouter l'élément courant d'une collection à une autre",
  describeConversion: ({ from, to }) => `De ${from} vers ${to}`,
  describeRead: ({ tag }) => `Ajouter un élément par fichier ${tag}`,
  describeReadFiles: () => 'Les fichiers à lire',
  describeWrite: ({ tag }) => `Écrire l'élément courant au format ${tag}`,
  describeWriteFile: () => 'Le fichier à remplacer',
  describeWriteLog: () => "Renvoyer le contenu, pour le journal ou l'appelant",
  describeShow: () => "Dessiner l'élément courant et ouvrir l'image",
  describeShowFile: () => "Écrire l'image ici, et non dans un fichier temporaire",
  describeShowProgram: () => 'La visionneuse et ses arguments, avec {} pour le fichier',
  describeShowSilent: () => 'Afficher le chemin du fichier sans lancer de visionneuse',

  emptyStore: ({ store }) => `la collection ${store} est vide`,
  noSuchElement: ({ store, index, last }) =>
    `la collection ${store} n'a pas d'élément ${index} ; le dernier est le ${last}`,
  needsStore: ({ command, flags }) => `${command} attend une seule collection : donnez ${listOf(flags)}`,
  needsFileOrLog: () => 'donnez un fichier, ou --log',
  storeFileTooLarge: () => 'il est trop volumineux',
  expectedViewer: () => 'il faut un programme, avec tous les guillemets fermés',
  pictureIsIn: ({ fault, file }) => `${fault} ; l'image est dans ${file}`,
};
