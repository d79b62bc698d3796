# shellcheck shell=bash disable=SC2016,SC2034,SC2154
# What a built script has in place of the launcher and of Node.

# HEAD BODY WIDTH COLORED: one line of help. render/help.ts is its twin.
_bashtag_print_line() {
  builtin local _bashtag_word _bashtag_line _bashtag_rest _bashtag_room
  case $4/$1 in
    0/* | */'' | */'          ') builtin printf %s "$1" ;;
    */'  # '*) builtin printf '{{paint faint %s}}' "$1" ;;
    1/' '*) builtin printf '{{paint term %s}}' "$1" ;;
    *) builtin printf '{{paint heading %s}}%s' "${1%%:*}:" "${1#*:}" ;;
  esac
  _bashtag_room=$(($3 - ${#1} < 20 ? 20 : $3 - ${#1})) _bashtag_line=${2%% *} _bashtag_rest=${2:${#_bashtag_line}}
  ((${#2} > _bashtag_room)) || _bashtag_line=$2 _bashtag_rest=''
  while [[ -n $_bashtag_rest ]]; do
    _bashtag_word=${_bashtag_rest:1} _bashtag_word=${_bashtag_word%% *} _bashtag_rest=${_bashtag_rest:${#_bashtag_word}+1}
    if ((${#_bashtag_line} > 0 && ${#_bashtag_line} + ${#_bashtag_word} >= _bashtag_room)); then
      builtin printf '%s\n%*s' "$_bashtag_line" "${#1}" ''
      _bashtag_line=$_bashtag_word
    else
      _bashtag_line+=" $_bashtag_word"
    fi
  done
  builtin printf '%s\n' "$_bashtag_line"
}

# In the text, the first tab of a line marks where its wrapped part starts.
_bashtag_print_help() {
  builtin local REPLY _bashtag_width _bashtag_colored
  _bashtag_width=${TERM_WIDTH-} _bashtag_colored=0
  if [[ -z $_bashtag_width && -t 1 ]]; then
    _bashtag_width=$(builtin command stty size 2>/dev/null </dev/tty) || _bashtag_width=${COLUMNS-}
  fi
  _bashtag_width=${_bashtag_width#* }
  case $_bashtag_width in '' | 0* | *[!0123456789]* | ??????????*) _bashtag_width=999999999 ;; esac
  if _bashtag_has_color 1; then _bashtag_colored=1; fi
  while LC_ALL=C builtin read -r; do
    [[ $REPLY == *$'\t'* ]] || REPLY+=$'\t'
    _bashtag_print_line "${REPLY%%$'\t'*}" "${REPLY#*$'\t'}" "$_bashtag_width" "$_bashtag_colored"
  done <<<"$1"
}

# TITLE COMMAND MESSAGE [KIND WORD CHOICES]
_bashtag_print_error() {
  builtin local _bashtag_title _bashtag_hint _bashtag_list _bashtag_known _bashtag_secret
  _bashtag_title=$1 _bashtag_hint='' _bashtag_list='' _bashtag_known=() _bashtag_secret=''
  "_bashtag_about_$2"
  case ${4-} in
    note) _bashtag_list=$5 ;;
    option) _bashtag_each _bashtag_note_option ' ' "${_bashtag_help//[$'\t\n',=]/ }" ;;
    command)
      _bashtag_each _bashtag_note_known ' ' "$_bashtag_public"
      _bashtag_list=${_bashtag_public// /, }
      [[ -z $_bashtag_list ]] || _bashtag_list="{{commands commands=$_bashtag_list}}"
      ;;
    choice)
      _bashtag_list=${6:1:${#6}-2}
      _bashtag_each _bashtag_note_known "${6:0:1}" "$_bashtag_list"
      _bashtag_list=${_bashtag_list//"${6:0:1}"/, }
      _bashtag_list="{{possibleValues values=$_bashtag_list}}"
      ;;
  esac
  _bashtag_suggest "${5-}" "${_bashtag_known[@]}"
  _bashtag_fail "$3" "$_bashtag_hint" "$_bashtag_list"
}

_bashtag_note_known() { _bashtag_known+=("$1"); }

_bashtag_note_option() { [[ $1 != [-+]?* ]] || _bashtag_known+=("${1%...}"); }

# Prints the help, version or error that stopped the matcher, and writes the code that ends the script.
_bashtag_explain() {
  _bashtag_opening=__succeed__
  if [[ -n $_bashtag_wants_help ]]; then
    "_bashtag_about_$_bashtag_at"
    _bashtag_print_help "$_bashtag_help"
  elif [[ -n $_bashtag_version_of ]]; then
    "_bashtag_about_$_bashtag_version_of"
    builtin printf %s "$_bashtag_version"
  else
    _bashtag_print_error "${_bashtag_fault[@]}"
    _bashtag_opening=__fail__
  fi
}

# Runs the code on stdin. -N reads a pipe in one go, and came with bash 4.1.
_bashtag_define() {
  REPLY=
  LC_ALL=C builtin read -r -N 99999999 2>/dev/null || [[ -n $REPLY ]] || LC_ALL=C builtin read -r -d ''
  [[ -n $REPLY ]] && builtin eval "$REPLY"
}

_bashtag_match_here() {
  builtin local REPLY
  _bashtag_fixed_ifs=
  builtin local IFS 2>/dev/null || _bashtag_fixed_ifs=1
  #if script
  if [[ ${ARGC_COMPGEN-} == 1 && (${1-} == ___internal___ || $0 -ef ${ARGC_INNER_CALL-}) ]]; then
    # Completion started the script for a choice function, so bashtag is there. Nothing else may run.
    _bashtag_opening='' _bashtag_code=$(builtin command bashtag --argc-eval "$0" "$@")$'\nbuiltin exit'
    builtin return
  fi
  #end
  if _bashtag_match 0 "$@"; then
    _bashtag_argv=("$@")
    _bashtag_opening+=$'\n'"argc__args=( "__scriptName__' ${_bashtag_argv[@]+"${_bashtag_argv[@]}"} )'$'\n'$_bashtag_exports
  else
    _bashtag_opening=__fail__ _bashtag_code=''
    _bashtag_rare _bashtag_explain
  fi
}

# SCOPE WORD...: runs the matcher with the shell's options, which the block has noted, set aside.
_bashtag_parse() {
  _bashtag_folds=''
  builtin set +aeuxET -f
  if builtin shopt -q nocasematch; then builtin shopt -u nocasematch && _bashtag_folds=1; fi
  _bashtag_match_here "${@:2}" || :
  [[ -z $_bashtag_folds ]] || builtin shopt -s nocasematch
  builtin set +f ${_bashtag_options:+"-$_bashtag_options"}
}
