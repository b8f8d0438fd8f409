// Reads the examples in a Markdown page, for the tests of the docs and for check-runtimes.

/** A page's fenced blocks. One that opens with "toml file=a.toml" shows a file. */
export function blocksIn(page) {
  return [...page.matchAll(/^```(\w*)(?: file=(\S+))?\n(.*?)^```$/gms)].map(([, language, file, text]) => ({
    language,
    file,
    text,
  }));
}

/** The `$ ` lines of a console block, each with what it prints. */
export function commandsIn(transcript) {
  return [...transcript.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, command, output]) => ({
    command,
    output,
  }));
}
