import type { Sink } from '../diagnostics/sink.js';
import type { Document } from '../formats/document.js';
import { typedWords, type Word } from '../input/words.js';
import { withProfile } from '../parse/profiles.js';

export const PROFILE_FLAG = [
  '--profile <name>',
  "lay each file's [profile.NAME] over its top level",
] as const;

export interface ProfileFlags {
  readonly profile?: string | undefined;
}

export function chosenProfile({ profile }: ProfileFlags): Word | undefined {
  return profile === undefined ? undefined : typedWords([profile])[0];
}

/** With no spec and no `--profile`, a table named `profile` is a section like any other. */
export function inProfile(
  documents: readonly Document[],
  flags: ProfileFlags,
  sink: Sink,
): readonly Document[] {
  const chosen = chosenProfile(flags);
  return chosen ? withProfile(documents, chosen, sink) : documents;
}
