#compdef bashtag argc
# TAB completion for zsh. In ~/.zshrc, after compinit: eval "$(bashtag --completions zsh COMMAND...)"

_bashtag_tab_ask() { command bashtag --argc-compgen zsh --hook "${@:2}"; }

# KIND START PATTERN...: zsh lists paths itself, so that the user's styles hold. START stays in front of them.
_bashtag_tab_offer_paths() {
  local pattern="(${(j:|:)@[3,-1]})"
  [[ -z $2 ]] || compset -P "${(b)2}" || return
  case $1 in
    files) _files ;;
    folders) _files -/ ;;
    endings) _files -g "(#i)$pattern(-.)" ;;
    glob) _files -g "$pattern(-.)" ;;
  esac
}

_bashtag_complete() {
  local row expansion=${aliases[$words[1]]-} _bashtag_tab_depth=$((${_bashtag_tab_depth:-0} + 1)) found=$compstate[nmatches]
  local -a fields paths wrapped spaced spaced_shown joined joined_shown
  # A script may wrap itself.
  ((_bashtag_tab_depth < 8)) || return 1
  # Without this option, zsh has expanded the alias.
  [[ -o complete_aliases ]] || expansion=''
  # After the words of a wrapped program, one line tells which paths to offer. Each further row has the text to
  # insert, whether a space follows it, and LABEL:DESCRIPTION.
  for row in ${(f)"$(_bashtag_tab_ask "${${expansion%% *}:-${(Q)words[1]}}" "${(j: :)words[1,CURRENT-1]} $QIPREFIX$PREFIX" "$expansion" 2>/dev/null </dev/null)"}; do
    fields=("${(@ps:\t:)row}")
    if ((!$#paths)); then
      if [[ $fields[1] == wraps ]]; then wrapped+=("$fields[2]"); else paths=("${fields[@]}"); fi
    elif [[ $fields[2] == 1 ]]; then
      spaced+=("$fields[1]") spaced_shown+=("$fields[3]")
    else
      joined+=("$fields[1]") joined_shown+=("$fields[3]")
    fi
  done
  ((!($#spaced + $#joined))) || _describe -V -t values value spaced_shown spaced -Q -- joined_shown joined -Q -S ''
  if (($#wrapped)); then
    words=("${(@)wrapped[1,-2]}" "$words[CURRENT]")
    CURRENT=$#words
    _normal
  else
    _bashtag_tab_offer_paths "${paths[@]}"
  fi
  ((compstate[nmatches] > found))
}

(($+functions[compdef])) || { autoload -Uz compinit && compinit -i; }
compdef _bashtag_complete 'bashtag' 'argc'
# Saved in a folder of $fpath, this file is first read for a TAB.
if [[ ${zsh_eval_context[-1]-} == loadautofunc ]]; then _bashtag_complete; fi
