// The options that every command shares.
import { defineGroup, type HandlerContext, type ValuesOf } from 'argvc';
import { Repository } from './repository.js';

export const globals = defineGroup({
  options: {
    repository: {
      names: '-r,--repository',
      type: 'path',
      required: true,
      description: 'The folder that holds the snapshots',
    },
    passphrase: { secret: true, description: 'Encrypts the snapshots. It is asked for if it is not set' },
    verbose: { names: '-v,--verbose', type: 'bool', description: 'Say more' },
  },
});

/** What a helper needs of any command's context. */
type Context = HandlerContext<unknown, ValuesOf<typeof globals>>;

export function repositoryOf({ parentValues, origin }: Context): Repository {
  const { file, line, variable, layer } = origin('repository');
  const source = file ? `${file}:${line}` : (variable ?? `the ${layer}`);
  if (parentValues.verbose) console.error(`using ${parentValues.repository}, from ${source}`);
  return new Repository(parentValues.repository);
}

export async function passphraseOf({ parentValues, ask }: Context): Promise<string> {
  return parentValues.passphrase ?? ask.password('Passphrase');
}
