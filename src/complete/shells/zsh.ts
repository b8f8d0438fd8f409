import { quoted, script } from './text.js';

/** It works both when it is sourced and as a file in `$fpath`. */
export function zshScript(name: string, fn: string): string {
  return script`#compdef ${name}
# Tab completion of ${name} in zsh.

${fn}() {
  local program=${quoted(name)} word=\${(Q)PREFIX} row value bits
  local -a rows offers spacing
  [[ $words[1] == */* ]] && program=\${(Q)words[1]}
  [[ $program == \~/* ]] && program=$HOME\${program:1}
  # Inside an open quote, the word lacks the quote that says how to read it.
  [[ $compstate[quote] == [\"\'] ]] && word=\${(Q)\${:-$compstate[quote]$PREFIX$compstate[quote]}}
  rows=("\${(@f)$("$program" __complete "\${(@Q)words[2,CURRENT-1]}" "$word" 2>/dev/null </dev/null)}")
  [[ $rows[-1] == :<-> ]] || return 1
  bits=\${rows[-1]#:}

  [[ $word == -[^=][^=]##=* ]] && compset -P 1 '*='
  for row in "\${(@)rows[1,-2]}"; do
    row=\${row//\\/\\\\}
    value=\${\${row%%$'\t'*}//:/\\:}
    [[ $row == *$'\t'* ]] && value+=:\${row#*$'\t'}
    offers+=("$value")
  done
  ((bits & 2)) && spacing=(-S '')
  if (($#offers)); then
    _describe value offers "$spacing[@]"
  # To find the folder of $(command)/, _files would run the command.
  elif ((bits & 4)) || [[ $PREFIX$SUFFIX == *('$('|'$['|'\${('|'\`')* ]]; then
    return 1
  elif ((bits & 16)); then
    _files -/
  else
    _files
  fi
}

if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  compdef ${fn} ${quoted(name)}
  ${fn} "$@"
else
  (($+functions[compdef])) || { autoload -Uz compinit && compinit; }
  compdef ${fn} ${quoted(name)}
fi
`;
}
