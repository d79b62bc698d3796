# shellcheck shell=bash disable=SC2016,SC2034,SC2154
# Replacing an INI file: by rename, and by one writer at a time.
#
# A writer's draft, FILE.draft.PID.RANDOM.HOST with a dot in front, is also its lock. It goes ahead when it sees no
# other draft beside its own. No name is shared, so clearing a dead writer's draft away cannot hit a live one's.

# FILE: sets _bashtag_goal to it, with its links followed.
_bashtag_ini_follow() {
  case $1 in /*) _bashtag_goal=$1 ;; *) _bashtag_goal=./$1 ;; esac
  for ((_bashtag_row = 0; _bashtag_row < 40; _bashtag_row++)); do
    [[ -h $_bashtag_goal ]] || builtin break
    _bashtag_text=$(builtin command readlink "$_bashtag_goal") || builtin break
    case $_bashtag_text in /*) _bashtag_goal=$_bashtag_text ;; *) _bashtag_goal=${_bashtag_goal%/*}/$_bashtag_text ;; esac
  done
  [[ ! -h $_bashtag_goal && (! -e $_bashtag_goal || (-f $_bashtag_goal && -w $_bashtag_goal)) ]]
}

# Sets _bashtag_rival to the first other draft that may have a live writer. Only our own processes can be asked.
_bashtag_ini_find_rival() {
  _bashtag_rival=''
  for _bashtag_item in "$_bashtag_stem".[0-9]*; do
    [[ $_bashtag_item != "$_bashtag_draft" && -f $_bashtag_item ]] || builtin continue
    _bashtag_text=${_bashtag_item:${#_bashtag_stem}+1}
    if [[ -O $_bashtag_item && ${_bashtag_text#*.*.} == "$_bashtag_host" ]] && ! builtin kill -0 "${_bashtag_text%%.*}"; then
      builtin command rm -f "$_bashtag_item"
    else
      _bashtag_rival=${_bashtag_rival:-$_bashtag_item}
    fi
  done 2>/dev/null
}

# A draft that stays for ten seconds is taken for a dead writer's. If that one lives, its write fails.
_bashtag_ini_wait_for_rival() {
  [[ $_bashtag_rival == "$_bashtag_awaited" ]] || _bashtag_awaited=$_bashtag_rival SECONDS=0
  ((SECONDS < 10)) || builtin command rm -f "$_bashtag_rival" || builtin return 1
  builtin command sleep "0.0$((RANDOM % 4 + 1))" || builtin command sleep 1 || builtin true
}

# Of two that meet, the one whose name comes later steps back.
_bashtag_ini_take_turn() {
  _bashtag_awaited=''
  while builtin true; do
    _bashtag_ini_find_rival
    if [[ -z $_bashtag_rival ]]; then
      [[ ! -e $_bashtag_draft ]] || builtin return 0
      builtin true >"$_bashtag_draft" || builtin return 1
      _bashtag_ini_find_rival
      [[ -n $_bashtag_rival ]] || builtin return 0
    fi
    [[ ! -e $_bashtag_draft || $_bashtag_draft < $_bashtag_rival ]] || builtin command rm -f "$_bashtag_draft"
    _bashtag_ini_wait_for_rival || builtin return 1
  done
}

# FILE: holds until the draft is renamed, or the subshell ends. Bash 3 has no BASHPID.
_bashtag_ini_lock() {
  builtin set -C +f
  builtin shopt -u failglob
  builtin unset -v GLOBIGNORE 2>/dev/null
  _bashtag_ini_follow "$1" || _bashtag_complain "{{cannotWrite file=$1}}" || builtin exit 2
  _bashtag_text=${_bashtag_goal##*/} _bashtag_host=${HOSTNAME//[!A-Za-z0-9]/}
  _bashtag_stem=${_bashtag_goal%/*}/.${_bashtag_text:0:100}.draft
  _bashtag_draft=$_bashtag_stem.${BASHPID:-$(builtin exec "$BASH" -pc 'echo "$PPID"')}.$RANDOM.$_bashtag_host
  builtin trap '[[ ! -e $_bashtag_draft ]] || builtin command rm -f "$_bashtag_draft"' EXIT
  [[ ! -e $_bashtag_goal ]] || builtin umask 077
  _bashtag_ini_take_turn 2>/dev/null || _bashtag_complain "{{cannotWrite file=$1}}" || builtin exit 2
}

_bashtag_ini_print() {
  builtin printf %s "$_bashtag_mark" && { ((${#_bashtag_file_lines[@]} == 0)) || builtin printf "%s$_bashtag_end" "${_bashtag_file_lines[@]}"; }
}

# FILE COUNT: writes the lines, which are to hold COUNT keys. cp gives the new file the old one's mode.
_bashtag_ini_write() {
  [[ -e $_bashtag_draft ]] && { [[ ! -e $_bashtag_goal ]] || builtin command cp -p "$_bashtag_goal" "$_bashtag_draft"; } &&
    _bashtag_ini_print >|"$_bashtag_draft" || _bashtag_complain "{{cannotWrite file=$1}}" || builtin return 2
  if [[ -n $_bashtag_has_indent ]]; then
    (_bashtag_ini_read "$_bashtag_draft" 2>/dev/null && ((${#_bashtag_key_names[@]} == $2))) ||
      _bashtag_complain "{{unevenIni file=$1}}" || builtin return 2
  fi
  builtin command mv -f "$_bashtag_draft" "$_bashtag_goal" || _bashtag_complain "{{cannotWrite file=$1}}"
}
