import { quoted, script } from './text.js';

/** It needs neither the bash-completion package nor anything newer than the bash 3.2 of macOS. */
export function bashScript(name: string, fn: string): string {
  return script`# Tab completion of ${name} in bash.

# Splits the line before the cursor into words, and expands nothing. COMP_WORDS will not do: it keeps
# quotes, and breaks --name=value and http://host apart. Readline replaces only what follows such a
# break or an open quote, and "kept" is the part of the last word before that.
${fn}_split() {
  local line=\${COMP_LINE:0:COMP_POINT} at char started= depth=0 before=
  for ((at = 0; at < \${#line}; at++)); do
    char=\${line:at:1}
    if [[ $char == \\ && $quote != \' ]]; then
      at=$((at + 1))
      char=\${line:at:1}
      [[ $quote == \" && $char != [\"\$\\] && $char != '\`' ]] && word+=\\
      word+=$char
    elif [[ $quote ]]; then
      if [[ $char == "$quote" ]]; then quote= kept=$before; else word+=$char; fi
    elif [[ $char == [\"\'] || $char == '\`' ]]; then
      quote=$char before=$kept kept=$word
    elif [[ $depth == 0 && $char == [[:space:]\<\>] ]]; then
      if [[ $started ]]; then
        # The 2 of 2>log, and the file of a redirection, are no words of the program's.
        [[ $redirected || $word$char == [0-9\&][\<\>] ]] || words+=("$word")
        redirected=
      fi
      [[ $char == [\<\>] ]] && redirected=1
      word= kept= started=
      continue
    else
      [[ $char == \( ]] && depth=$((depth + 1))
      [[ $char == \) && $depth != 0 ]] && depth=$((depth - 1))
      word+=$char
      [[ $COMP_WORDBREAKS == *"$char"* ]] && kept=\${word%[@$]}
    fi
    started=1
  done
}

# Adds a text to the replies, as it must be typed inside the open quote or outside any.
${fn}_add() {
  local typed= at char
  [[ $quote || ! $1 ]] || printf -v typed %q "$1"
  for ((at = 0; \${#quote} && at < \${#1}; at++)); do
    char=\${1:at:1}
    case $quote$char in
      \'\') typed+=\'\\\'\' ;;
      \"!) typed+=\"\\!\" ;;
      \"[\"\$\\] | '"\`') typed+=\\$char ;;
      *) typed+=$char ;;
    esac
  done
  COMPREPLY+=("$typed")
}

${fn}() {
  local words=() word= kept= quote= redirected= rows=() row bits value lead= width=0 program=${quoted(name)}
  COMPREPLY=()
  ${fn}_split
  [[ $redirected || $quote == '\`' ]] && return
  [[ \${words[0]-} == */* ]] && program=\${words[0]}
  [[ $program == \~/* ]] && program=$HOME\${program:1}
  while IFS= read -r row; do
    rows+=("$row")
  done < <("$program" __complete "\${words[@]:1}" "$word" 2>/dev/null </dev/null)
  ((\${#rows[@]})) && [[ \${rows[\${#rows[@]} - 1]} =~ ^:([0-9]+)$ ]] || return 0
  bits=\${BASH_REMATCH[1]}
  unset 'rows[\${#rows[@]} - 1]'

  ((bits & 2)) && compopt -o nospace 2>/dev/null
  ((bits & (4 | 16))) && compopt +o default 2>/dev/null
  ((bits & 16)) && compopt -o dirnames 2>/dev/null
  ((\${#rows[@]})) || return 0
  [[ $word =~ ^-[^=]{2,}= ]] && lead=\${BASH_REMATCH[0]}
  for row in "\${rows[@]}"; do
    value=\${row%%$'\t'*}
    ((\${#value} > width)) && width=\${#value}
  done
  for row in "\${rows[@]}"; do
    value=\${row%%$'\t'*}
    # The second Tab only lists, so there the replies can be for reading.
    if [[ \${COMP_TYPE-} == 63 ]]; then
      [[ $row != "$value" ]] && printf -v value "%-\${width}s  %s" "$value" "\${row#*$'\t'}"
      COMPREPLY+=("\${value:0:\${COLUMNS:-80} - 1}")
    else
      value=$lead$value
      ${fn}_add "\${value:\${#kept}}"
    fi
  done
}

complete -o bashdefault -o default -F ${fn} -- ${quoted(name)}
`;
}
