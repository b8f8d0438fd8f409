import type { english } from '../write.js';
import { quote } from './phrases.js';

export const write: typeof english = {
  thisFormat: () => 'ce format',
  noKeyLeft: ({ key }) => `${key} : tous les noms qu'un fichier pourrait lui donner sont pris`,
  barredFromFile: ({ key, option }) =>
    `un fichier de configuration ne peut pas définir ${key} ; retirez ${option}`,
  extraInFile: ({ text }) =>
    `un fichier de configuration ne peut pas contenir l'argument supplémentaire ${quote(text)}`,
  runsDiffer: ({ command }) =>
    `la commande ${command} figure plusieurs fois avec des valeurs différentes, et un fichier ne peut pas la lancer`,
  wouldNotReadBack: ({ format, reason }) =>
    `le texte écrit (${format}) ne pourrait pas être relu : ${reason}`,
  valueWouldChange: ({ key, format }) =>
    `${key} : ${format} ne peut pas contenir cette valeur sans la changer`,
  orderWouldChange: ({ command, format }) =>
    `${command} : ${format} ne peut pas contenir ces commandes dans cet ordre`,
  wouldRunCommand: ({ command, format }) =>
    `${command} : le texte écrit (${format}) lancerait une commande qui n'a pas été lancée`,
  noTemplate: ({ format }) => `${format} ne permet pas d'écrire un modèle qui ne définit rien`,
  secretNotPrinted: ({ key }) =>
    `${key} est un secret, qui n'est jamais affiché ; utilisez exec ou --run pour le transmettre`,
  tookSecret: ({ name }) => `${name} a pris une option secrète pour valeur ; donnez-lui sa propre valeur`,

  keyHeading: () => 'CLÉ',
  valueHeading: () => 'VALEUR',
  fromHeading: () => 'ORIGINE',
  overridesHeading: () => 'REMPLACE',
  fromCommandLine: () => 'ligne de commande',
  fromDefault: () => 'par défaut',
  notSet: () => '(sans valeur)',
};
