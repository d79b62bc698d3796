# TAB completion for zsh. In ~/.zshrc, after compinit: eval "$(bashtag --completions zsh COMMAND...)"

_bashtag_complete() {
  local answer row
  local -a fields spaced spaced_shown joined joined_shown
  answer=$(command bashtag --argc-compgen zsh --line "${(j: :)words[1,CURRENT-1]} $QIPREFIX$PREFIX" 2>/dev/null </dev/null)
  # Each row: the text to insert, whether a space follows it, and LABEL:DESCRIPTION.
  for row in ${(f)answer}; do
    fields=("${(@ps:\t:)row}")
    if [[ $fields[2] == 1 ]]; then
      spaced+=("$fields[1]") spaced_shown+=("$fields[3]")
    else
      joined+=("$fields[1]") joined_shown+=("$fields[3]")
    fi
  done
  (($#spaced + $#joined)) || return 1
  _describe -V -t values value spaced_shown spaced -Q -- joined_shown joined -Q -S ''
}

(($+functions[compdef])) || { autoload -Uz compinit && compinit -i; }
compdef _bashtag_complete 'bashtag' 'argc'
