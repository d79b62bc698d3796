# shellcheck shell=bash
# TAB completion for bash 3.2 and newer. In ~/.bashrc: eval "$(bashtag --completions bash COMMAND...)"

_bashtag_tab_ask() { builtin shift && builtin command bashtag --argc-compgen bash --hook "$@"; }

# COMMAND: prints the answer. It runs in a subshell.
_bashtag_tab_answer() {
  builtin local IFS=' ' line="${COMP_LINE:0:COMP_POINT}" text='' name="$1" seen=' ' found ignores_case=''
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)); then
    # Before bash 4.3, COMP_POINT counts bytes.
    line=$(LC_ALL=C && builtin printf %s. "${COMP_LINE:0:COMP_POINT}") && line=${line%.}
  fi
  while [[ $seen != *" $name "* ]] && builtin alias -- "$name" >/dev/null; do
    found=$(builtin alias -- "$name") seen+="$name "
    builtin eval "found=${found#*=}"
    text=$found${text#"$name"} name=${found%% *}
  done
  [[ $(builtin bind -v) != *'completion-ignore-case on'* ]] || ignores_case=1
  _bashtag_tab_ask "$name" "$line" "$text" "${COMP_WORDBREAKS-}" "${COMP_TYPE-}" "$ignores_case"
}

# WORD...: sets COMP_WORDS and the like, as bash would have for a line of these words.
_bashtag_tab_pose_line() {
  builtin local word IFS=' ' breaks="${COMP_WORDBREAKS//[!=:]/}"
  COMP_LINE=$* COMP_WORDS=()
  COMP_POINT=${#COMP_LINE}
  for word; do
    while ((BASH_VERSINFO[0] > 3)) && [[ -n $breaks && ${word%%[\\\'\"]*} == *["$breaks"]* ]]; do
      [[ $word == ["$breaks"]* ]] || COMP_WORDS+=("${word%%["$breaks"]*}")
      word=${word#"${word%%["$breaks"]*}"}
      COMP_WORDS+=("${word%%[!"$breaks"]*}")
      word=${word#"${word%%[!"$breaks"]*}"}
      [[ -n $word ]] || builtin continue 2
    done
    COMP_WORDS+=("$word")
  done
  COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
}

# TEXT PROGRAM WORD...: completes as bash does for that program. It fails if bash knows no way. TEXT is to be replaced.
_bashtag_tab_hand_over() {
  builtin local text="$1" program="${2##*/}" spec='' loader reply='' actions
  actions=()
  builtin shift
  _bashtag_tab_pose_line "$@"
  for loader in : _comp_load __load_completion _completion_loader; do
    ! builtin declare -F "$loader" >/dev/null || "$loader" "$program" >/dev/null 2>&1
    spec=$(builtin complete -p -- "$program" 2>/dev/null) && builtin break
  done
  [[ -n $spec ]] || builtin return 1
  builtin compopt +o nospace 2>/dev/null
  builtin eval "builtin set -- ${spec#complete }"
  while (($# > 1)); do
    case $1 in
      -o) builtin compopt -o "$2" 2>/dev/null ;;
      -F) "$2" "$program" "$text" "${COMP_WORDS[COMP_CWORD - 1]}" ;;
      -C) reply=$(builtin export COMP_LINE COMP_POINT && builtin eval "$2"' "$program" "$text" "${COMP_WORDS[COMP_CWORD - 1]}"') ;;
      -[AGWXPS]) actions+=("$1" "$2") ;;
      *) actions+=("$1") && builtin shift && builtin continue ;;
    esac
    builtin shift 2
  done
  ((${#actions[@]} == 0)) || reply=$reply$'\n'$(builtin compgen "${actions[@]}" -- "$text")
  while IFS='' builtin read -r reply; do [[ -z $reply ]] || COMPREPLY+=("$reply"); done <<<"$reply"
}

_bashtag_complete() {
  builtin local answer line first='' replies wrapped _bashtag_tab_depth="$((${_bashtag_tab_depth:-0} + 1))"
  COMPREPLY=() replies=() wrapped=()
  # A script may wrap itself.
  ((_bashtag_tab_depth < 8)) || builtin return 0
  answer=$(_bashtag_tab_answer "${1-}" 2>/dev/null </dev/null) || answer=''
  # After the words of a wrapped program, one line says whether a space follows the reply, or which paths to offer.
  while IFS='' LC_ALL=C builtin read -r line; do
    if [[ -n $first ]]; then
      replies+=("$line")
    elif [[ $line == wraps$'\t'* ]]; then
      wrapped+=("${line#*$'\t'}")
    else
      first=$line
    fi
  done <<<"$answer"
  if ((${#wrapped[@]} > 0)) && ! _bashtag_tab_hand_over "${2-}" "${wrapped[@]}" && ((${#replies[@]} == 0)); then
    first=files
    # bash 3.2 has no compopt.
    ((BASH_VERSINFO[0] > 3)) || while IFS='' builtin read -r line; do
      if [[ -d $line ]]; then line+=/; fi
      [[ -z $line ]] || COMPREPLY+=("$(builtin printf %q "$line")")
    done <<<"$(builtin compgen -f -- "${2-}")"
  fi
  if [[ $first == files ]]; then
    builtin compopt +o nospace -o default 2>/dev/null
  elif [[ $first == folders ]]; then
    builtin compopt +o nospace -o dirnames
  elif ((${#replies[@]} > 0)); then
    COMPREPLY+=("${replies[@]}")
    builtin compopt -o nosort 2>/dev/null
    # After sudo or nice, bash-completion calls this, and then turns nospace on again.
    if [[ $first == space && ${#COMPREPLY[@]} == 1 ]] && { ! builtin compopt +o nospace 2>/dev/null || ((${#FUNCNAME[@]} > 1)); }; then
      # After a quote and a space, bash would close the quote again.
      [[ ${COMPREPLY[0]} == *[\'\"] ]] || COMPREPLY[0]+=' '
    fi
  fi
  # The names of variables are bash's to complete.
  [[ ${2-} != \$* || ${2-} == *[/\(\`]* ]] || builtin compopt -o bashdefault 2>/dev/null
  builtin return 0
}

builtin complete -o nospace -F _bashtag_complete 'bashtag' 'argc'
