import type { english } from '../commander.js';
import { quote } from './phrases.js';

export const commander: typeof english = {
  beforeCommand: ({ name, owner }) => `${name} est une option de ${owner} ; placez-la avant la commande`,
  impliesConflict: ({ name }) => `${name} implique des options incompatibles`,
  needsEarlierArgument: ({ name, earlier }) => `${name} exige l'argument <${earlier}>, qui vient avant`,
  takenForCommand: ({ name, text }) => `${name} : ${quote(text)} serait pris pour la commande du même nom`,
  countRestarts: ({ name }) =>
    `un fichier de configuration ne peut pas contenir un compteur que ${name} remet à zéro`,
};
