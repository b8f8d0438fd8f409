import type { english } from '../terminal.js';
import { quote } from './phrases.js';

export const terminal: typeof english = {
  question: ({ message, hint }) => `${message}${hint && ` [${hint}]`}${/[?:]$/.test(message) ? '' : ' :'} `,
  // The English words count too, for fingers and scripts that are used to them.
  yesWords: () => 'o oui y yes',
  noWords: () => 'n non no',
  yesOrNo: () => '« oui » ou « non »',
  aFiniteNumber: () => 'un nombre fini',
  refusedAnswer: () => 'cette réponse est refusée',
  unanswered: ({ question }) => `la question ${quote(question)} est restée sans réponse`,
  noTerminal: ({ question }) =>
    `il n'y a pas de terminal où poser la question ${quote(question)}, et elle n'a pas de réponse par défaut`,

  interrupted: () => 'commande interrompue',
  pagerKeys: () => '-- suite : Espace une page, Entrée une ligne, b reculer, q quitter --',
  lineTooLong: ({ most }) => `une ligne dépasse ${most} caractères`,
};
