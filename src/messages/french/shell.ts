import type { english } from '../shell.js';
import { didYouMean, quote } from './phrases.js';

export const shell: typeof english = {
  shellCommandsLabel: () => 'Commandes du shell',
  aliasesLabel: () => 'Alias',
  describeShellHelp: () => 'Lister les commandes, en expliquer une, ou en chercher avec -s',
  describeHelpTopic: () => 'La commande à expliquer',
  describeHelpSearch: () => 'Lister les commandes qui mentionnent ce texte',
  describePwm: () => 'Afficher le menu courant',
  describeHistory: () => 'Lister les lignes saisies',
  describeClear: () => "Effacer l'écran",
  describeEscape: () => 'Exécuter le reste de la ligne dans le shell du système',
  describeEndSession: () => 'Terminer la session',

  describeCommandFlag: () => 'Exécuter ces commandes, séparées par ;',
  describeFileFlag: () => "Exécuter les commandes d'un fichier",
  describeInteractiveFlag: () => "Rester à l'invite après -c et -f",
  describeEchoFlag: () => "Afficher chaque commande avant de l'exécuter",
  describeCounterFlag: () => 'Numéroter les invites',
  describeLogFlag: () => 'Ajouter à ce fichier une ligne de JSON par commande',
  describeJsonFlag: () => 'Répondre à une requête JSON par ligne',
  describeHistoryFlag: () => 'Garder les lignes saisies dans ce fichier',
  describeNoHistoryFlag: () => 'Ne les garder dans aucun fichier',
  describeLangFlag: () => 'La langue à utiliser, au lieu de celle du système',

  nothingFollows: () => 'rien ne peut suivre',
  noHelpTopic: ({ name, near }) => `il n'y a pas de commande ${quote(name)}${didYouMean(near)}`,
  nothingMentions: ({ text }) => `aucune commande ne mentionne ${quote(text)}`,
  seeHelp: () => 'help liste toutes les commandes',
  commandsGoInFlag: () => "donnez les commandes avec -c, ou saisissez-les à l'invite",
  escapeNotHere: () => "! ne fonctionne qu'en début de ligne, à une invite locale ou dans -c",
  notAMenu: ({ name }) => `${quote(name)} n'est pas un menu`,
  interruptAgain: () => "la commande ne s'est pas encore arrêtée ; un second Ctrl-C termine la session",
  historyNotKept: ({ reason }) => `l'historique n'est pas conservé : ${reason}`,
  pipeNotUtf8: () =>
    "l'entrée d'un tube doit être en UTF-8 ; pour un autre encodage, donnez un fichier avec -f",
  expectedRequest: () =>
    'il faut un objet JSON par ligne, avec "command" et au besoin "values", ou avec "line"',
  programNotStarted: ({ program, reason }) => `impossible de lancer ${quote(program)} : ${reason}`,
  programNotFound: () => "ce programme n'existe pas",
  programsAreOff: () => 'les programmes sont désactivés sur cette connexion',
  serverSettingsFault: () => 'les réglages du serveur ne permettent pas cette commande',
};
