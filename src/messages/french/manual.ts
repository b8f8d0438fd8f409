import type { english } from '../manual.js';

export const manual: typeof english = {
  nameHeading: () => 'Nom',
  synopsisHeading: () => 'Synopsis',
  descriptionHeading: () => 'Description',
  environmentHeading: () => 'Environnement',
  filesHeading: () => 'Fichiers',

  variableSets: ({ option }) => `Définit ${option}`,
  variableNamesSecretFile: ({ variable }) => `Désigne un fichier qui contient la valeur de ${variable}`,
  variableHoldsWords: () => 'Des mots placés avant ceux de la ligne de commande',

  laterFileWins: () => "Chacun est lu s'il existe, et le dernier l'emporte.",
  systemFile: () => 'Les réglages du système',
  userFile: () => "Les réglages de l'utilisateur",
  projectFile: ({ places }) => `Les réglages du projet : ${places}`,
  folderDefault: ({ about, variable, folder }) => `${about} ; ${variable} vaut ${folder} par défaut`,
};
