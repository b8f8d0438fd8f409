import type { english } from '../help.js';

const PLACEHOLDERS = new Map(
  Object.entries({
    choice: 'choix',
    command: 'commande',
    complex: 'complexe',
    duration: 'durée',
    file: 'fichier',
    float: 'nombre',
    host: 'hôte',
    int: 'entier',
    count: 'compte',
    bool: 'booléen',
    key: 'clé',
    language: 'langue',
    name: 'nom',
    path: 'chemin',
    size: 'taille',
    text: 'texte',
  }),
);

export const help: typeof english = {
  usageLabel: () => 'Utilisation',
  argumentsLabel: () => 'Arguments',
  optionsLabel: () => 'Options',
  globalOptionsLabel: () => 'Options globales',
  commandsLabel: () => 'Commandes',
  examplesLabel: () => 'Exemples',
  configLabel: () => 'Fichiers de configuration',
  contentsLabel: () => 'Sommaire',
  configKeysLabel: () => 'Clés de configuration',
  defaultLabel: () => 'par défaut',
  choicesLabel: () => 'choix',
  rangeLabel: () => 'plage',
  envLabel: () => 'env',
  requiredLabel: () => 'obligatoire',
  needsLabel: () => 'exige',
  excludesLabel: () => 'exclut',
  deprecatedLabel: () => 'obsolète',

  placeholder: ({ name }) => PLACEHOLDERS.get(name) ?? name,
  groupBounds: ({ fewest, most }) => {
    const bounds = [fewest > 0 && `au moins ${fewest}`, most !== undefined && `au plus ${most}`];
    return `(en donner ${fewest > 0 && fewest === most ? `exactement ${most}` : bounds.filter(Boolean).join(' et ')})`;
  },
  defaultFiles: ({ files }) =>
    files.length === 1
      ? `Lu s'il existe : ${files[0]}`
      : ["Lus s'ils existent, et le dernier l'emporte :", ...files].join('\n  '),
  foundFiles: ({ files }) => `${files.length === 1 ? 'Trouvé' : 'Trouvés'} : ${files.join(', ')}`,

  describeHelp: () => 'Afficher cette aide',
  describeHelpAll: () => "Afficher l'aide de toutes les commandes",
  describeHelpCommand: () => "Afficher l'aide d'une commande",
  describeVersion: () => 'Afficher la version',
  describeCompletion: () => 'Afficher un script qui complète cette commande avec Tab',
  describeConfig: () =>
    "Lire un fichier de configuration ; à répéter pour en superposer, - pour l'entrée standard",
  describeNoConfig: () => 'Ignorer les fichiers de configuration par défaut',
  describeProfile: () => 'Appliquer ce profil à chaque fichier de configuration',
  describePrintConfig: () => 'Afficher les valeurs définies sous forme de fichier de configuration',
  describeConfigTemplate: () => 'Afficher un modèle de fichier de configuration',
  describeExplainConfig: () => 'Afficher chaque valeur et son origine',
};
