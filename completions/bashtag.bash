# shellcheck shell=bash
# TAB completion for bash 3.2 and newer. In ~/.bashrc: eval "$(bashtag --completions bash COMMAND...)"

_bashtag_complete() {
  builtin local answer reply spacing=''
  answer=$(builtin command bashtag --argc-compgen bash --line "${COMP_LINE:0:COMP_POINT}" \
    "${2-${COMP_WORDS[COMP_CWORD]-}}" "${COMP_TYPE-}" 2>/dev/null </dev/null) || answer=''
  COMPREPLY=()
  # The first line says whether a space follows the reply.
  while IFS='' LC_ALL=C builtin read -r reply; do
    if [[ -z $spacing ]]; then spacing=$reply; else COMPREPLY+=("$reply"); fi
  done <<<"$answer"
  builtin compopt -o nosort 2>/dev/null || builtin true
  if ((${#COMPREPLY[@]} == 0)); then
    # The names of variables are bash's to complete.
    [[ ${2-} != \$* || ${2-} == *[/\(\`]* ]] || builtin compopt -o bashdefault 2>/dev/null
  elif [[ $spacing == space ]] && ! builtin compopt +o nospace 2>/dev/null; then
    # bash 3.2 has no compopt. After a quote and a space, it would close the quote again.
    [[ ${COMPREPLY[0]} == *[\'\"] ]] || COMPREPLY[0]+=' '
  fi
  builtin return 0
}

builtin complete -o nospace -F _bashtag_complete 'bashtag' 'argc'
