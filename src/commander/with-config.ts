// Every run of a program loads this file, so it only decides whether the run needs the rest.
import type { Command } from 'commander';
import { mayExist } from '../host/fs.js';
import { createHost } from '../host/host.js';
import { expandHome } from '../host/paths.js';
import { attachmentOf } from './attachment.js';
import { helpWithFlags, listFlags } from './help.js';
import { parseWithFiles } from './prepare.js';
import { checkSetup } from './settings.js';
import type { CommanderConfig, CommanderProgram } from './types.js';

const SWITCHES = ['beatsEnv', 'command', 'completion', 'expand', 'profiles', 'strict'];
/** Matches each of our flags, under its usual name or a spare one, and a shell's request for completions. */
const OUR_FLAG = /^--[^=]*(?:config|settings|profile|completion)|^__complete$/;

/**
 * Gives a commander program `--config`, `--no-config`, `--print-config`, `--config-template` and
 * `--explain-config`, and returns it. Call it once, on the top command, at any time before parsing.
 * If the program has a `--config` of its own, ours is `--settings`.
 */
export function withConfig<P extends CommanderProgram>(program: P, config: CommanderConfig = {}): P {
  const root = program as unknown as Command & { rawArgs?: string[] };
  const attachment = attachmentOf(root);
  const isSimple = Object.entries(config).every(isSimpleSetting);
  if (!isSimple || attachment.config || root.parent) checkSetup(root, config);
  attachment.config = config;

  const { createHelp, helpInformation, parseOptions } = root;
  if (createHelp) root.createHelp = () => listFlags(root, config, createHelp.call(root));
  root.helpInformation = (context) => helpWithFlags(root, config, () => helpInformation.call(root, context));

  const beforeAnyParse = root.rawArgs;
  let latest = beforeAnyParse;
  root.parseOptions = (words) => {
    const parse = (line: string[]) => parseOptions.call(root, line);
    // Each parse sets `rawArgs` anew. That tells it from a later call by the program, which is left alone.
    const isParse = root.rawArgs !== latest;
    const isLeftAlone = attachment.isPrepared || (!isParse && latest !== beforeAnyParse);
    attachment.isPrepared = false;
    // Older majors keep `process.argv` itself there, which is not ours to change.
    if (isParse) latest = root.rawArgs = root.rawArgs?.slice();
    if (isLeftAlone) return parse(words);
    attachment.undo?.();
    if (isSimple && !root.parent && !mayReadFiles(config, words)) return parse(words);
    return parseWithFiles(root, config, { words, rawArgs: isParse ? latest : undefined, parse });
  };
  return program;
}

/** Whether a setting is surely sound, and `mayReadFiles` knows what it can cause. */
function isSimpleSetting([key, value]: [string, unknown]): boolean {
  const isWord = (each: unknown): boolean => typeof each === 'string' && /^[^\s-]\S*$/.test(each);
  if (key === 'files') return Array.isArray(value) && value.every(isWord);
  return key === 'env' ? isWord(value) : SWITCHES.includes(key) && typeof value === 'boolean';
}

function mayReadFiles({ command, env, files = [] }: CommanderConfig, words: readonly string[]): boolean {
  return (
    words.some((word) => OUR_FLAG.test(word) || (command && word === 'config')) ||
    Boolean(process.env.ARGVC_DEBUG || (env && process.env[env])) ||
    files.some((file) => mayExist(file.startsWith('~') ? expandHome(file, createHost()) : file))
  );
}
