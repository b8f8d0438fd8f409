// Reading YAML. No wording quotes a value, which may be a secret.
import { messagesOf } from './message.js';
import { quote } from './phrases.js';

export const english = {
  yamlSyntax: ({ reason }: { reason: string }) => `this is not valid YAML: ${reason}`,
  yamlUnexpected: () => 'this does not belong here; check the indentation, or put the whole value in quotes',
  yamlUnclosed: ({ mark }: { mark: string }) =>
    `this ${mark} is never closed; a line that continues it must be indented`,
  yamlMissingComma: () => 'expected a comma between this and the next key',
  yamlTab: () => 'YAML is indented with spaces, and this is a tab',
  yamlOddSpace: () => 'YAML is indented and separated with plain spaces, and this is another kind',
  yamlIndent: () => 'this line does not line up with those above it',
  yamlExpectedKey: () => 'expected a key, a colon and a space, as in "key: value"',
  yamlNeedsQuotes: ({ mark }: { mark: string }) =>
    `${quote(mark)} has a meaning here in YAML; put the whole value in quotes`,
  yamlValueIsComment: () =>
    'this is a comment, so the key has no value; put a value that starts with # in quotes',
  yamlValueIsAnchor: () =>
    'this is an anchor, so the key has no value; put a value that starts with & in quotes',
  yamlSecondDocument: () => 'a second YAML document starts here, and a config file can hold only one',
  yamlTopLevelList: () => 'expected keys and their values, and this file is a list',
  yamlKeyNotText: () => 'a key must be text; put a value that starts with { or [ in quotes',
  yamlDuplicateKey: ({ key }: { key: string }) => `${quote(key)} is set twice`,
  yamlUnknownTag: () => 'unknown tag; put a value that starts with ! in quotes',
  yamlWrongTag: ({ tag }: { tag: string }) => `the value does not fit the tag ${tag}`,
  yamlUnknownAlias: () => 'no anchor above has this name; put a value that starts with * in quotes',
  yamlAliasLoop: () => 'this alias stands inside its own anchor',
  yamlBadMerge: () => '<< takes a table of keys, or a list of such tables',
};

export const say = messagesOf(english);
