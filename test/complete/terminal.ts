// A real shell in a real terminal, which tmux provides.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';

export const isInstalled = (program) => spawnSync('sh', ['-c', `command -v ${program}`]).status === 0;

/** Starts a shell in a folder, which is also its home. It is ended with the test. */
export function terminal(command, folder, env) {
  const tmux = (...args) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(folder, '.tmux'), ...args], {
      encoding: 'utf8',
      env: { HOME: folder, HISTFILE: '/dev/null', LC_ALL: 'C.UTF-8', ...env },
    });
  tmux('new-session', '-d', '-x', '120', '-y', '300', '-c', folder, ...command);
  // The folder that holds the socket may be removed first, so the server is ended by its id.
  const server = Number(tmux('display-message', '-p', '#{pid}'));
  onTestFinished(() => void process.kill(server));
  return {
    type: (keys) => tmux('send-keys', '-H', ...Buffer.from(keys).toString('hex').match(/../g)),
    /** Waits until the screen matches, and gives the match. */
    shows: (pattern) =>
      vi.waitFor(
        () => {
          const screen = tmux('capture-pane', '-p', '-J');
          const match = pattern.exec(screen);
          if (!match) throw new Error(`${pattern} is not on the screen:\n${screen.trimEnd()}`);
          return match;
        },
        { timeout: 30_000, interval: 25 },
      ),
  };
}
