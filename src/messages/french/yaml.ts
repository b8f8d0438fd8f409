import type { english } from '../yaml.js';
import { quote } from './phrases.js';

export const yaml: typeof english = {
  yamlSyntax: ({ reason }) => `ce n'est pas du YAML valide : ${reason}`,
  yamlUnexpected: () =>
    "ceci n'a pas sa place ici ; vérifiez l'indentation, ou mettez toute la valeur entre guillemets",
  yamlUnclosed: ({ mark }) => `ce ${mark} n'est jamais fermé ; une ligne qui le continue doit être indentée`,
  yamlMissingComma: () => 'il faut une virgule entre ceci et la clé suivante',
  yamlTab: () => "le YAML s'indente avec des espaces, et ceci est une tabulation",
  yamlOddSpace: () =>
    "le YAML s'indente et se sépare avec des espaces ordinaires, et celle-ci est d'un autre genre",
  yamlIndent: () => "cette ligne n'est pas alignée sur les précédentes",
  yamlExpectedKey: () => 'il faut une clé, un deux-points et une espace, comme dans « clé: valeur »',
  yamlNeedsQuotes: ({ mark }) =>
    `${quote(mark)} a un sens ici en YAML ; mettez toute la valeur entre guillemets`,
  yamlValueIsComment: () =>
    "ceci est un commentaire, et la clé n'a donc pas de valeur ; mettez entre guillemets une valeur qui commence par #",
  yamlValueIsAnchor: () =>
    "ceci est une ancre, et la clé n'a donc pas de valeur ; mettez entre guillemets une valeur qui commence par &",
  yamlSecondDocument: () =>
    "un second document YAML commence ici, et un fichier de configuration n'en contient qu'un",
  yamlTopLevelList: () => 'il faut des clés et leurs valeurs, et ce fichier est une liste',
  yamlKeyNotText: () =>
    'une clé doit être un texte ; mettez entre guillemets une valeur qui commence par { ou [',
  yamlDuplicateKey: ({ key }) => `la clé ${quote(key)} est définie deux fois`,
  yamlUnknownTag: () => 'étiquette inconnue ; mettez entre guillemets une valeur qui commence par !',
  yamlWrongTag: ({ tag }) => `la valeur ne correspond pas à l'étiquette ${tag}`,
  yamlUnknownAlias: () =>
    'aucune ancre précédente ne porte ce nom ; mettez entre guillemets une valeur qui commence par *',
  yamlAliasLoop: () => 'cet alias se trouve dans sa propre ancre',
  yamlBadMerge: () => '<< prend une table de clés, ou une liste de telles tables',
};
