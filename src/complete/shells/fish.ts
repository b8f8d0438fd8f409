import { quoted, script } from './text.js';

export function fishScript(name: string, fn: string): string {
  return script`# Tab completion of ${name} in fish.

function ${fn}
    set -l words (commandline --current-process --cut-at-cursor --tokenize)
    set -l written (commandline --current-token --cut-at-cursor)
    # A quote that is still open has to be closed before the word can be read.
    set -l word (string unescape -- "$written" || string unescape -- "$written'" || string unescape -- "$written\"")
    set -l program ${quoted(name)}
    string match -q '*/*' -- $words[1]; and set program (string replace -r '^~(?=/)' -- $HOME $words[1])
    type -q -- $program; or return
    set -l rows ($program __complete $words[2..-1] "$word" 2>/dev/null </dev/null)
    set -l bits (string match -r '(?<=^:)[0-9]+$' -- $rows[-1]); or return
    set -e rows[-1]

    set -l lead (string match -r -- '^-[^=]{2,}=' "$word")
    if set -q rows[1]
        printf '%s\n' "$lead"$rows
    else if test (math "floor($bits / 4) % 2") = 0
        # For a command that it does not know, fish completes paths.
        set -l paths (complete --do-complete "${fn}_paths $written")
        test (math "floor($bits / 16) % 2") = 1; and set paths (string match -er '/(?:\t|$)' -- $paths)
        string join \n -- $paths
    end
end

complete --command ${quoted(name)} --erase
complete --command ${quoted(name)} --no-files --arguments '(${fn})'
`;
}
