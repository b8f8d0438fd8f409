/** A template that keeps its backslashes, except the one that a `${` or a backtick needs in JavaScript. */
export function script({ raw }: TemplateStringsArray, ...values: string[]): string {
  return String.raw({ raw: raw.map((part) => part.replace(/\\(\$\{|`)/g, '$1')) }, ...values);
}

/** A word that bash, zsh and fish all read as text. A program's name has no backslash, on which they differ. */
export function quoted(name: string): string {
  return /^\w[\w.-]*$/.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`;
}
