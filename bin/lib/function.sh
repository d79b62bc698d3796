# shellcheck shell=bash disable=SC1091,SC2034,SC2154
# FUNCTION WORD...: what --eval-fn has the calling shell source, since only that shell knows its file and function.
# It leaves the code in _bashtag_code. Names that start with `_bashtag` and no further `_` last from call to call.

# Lists the folders that this shell is known to have been in, other than the current one.
_bashtag_recall_folders() {
  builtin local REPLY
  if [[ -z ${_bashtagstart+x} ]]; then
    # An array, so that set -a does not hand it to another script.
    _bashtagstart=('')
    if [[ -z ${BASHTAG_NO_PROC-} && -r /proc/$$/environ ]]; then
      while LC_ALL=C builtin read -r -d ''; do
        [[ ${REPLY#PWD=/} == "$REPLY" ]] || _bashtagstart=("${REPLY#PWD=}")
      done <"/proc/$$/environ"
    fi
  fi
  _bashtag_folders=("${OLDPWD-}" "${_bashtagstart[0]}" "${ARGC_PWD-}" ${DIRSTACK[@]+"${DIRSTACK[@]}"})
  _bashtag_folders+=(${_bashtagfolders[@]+"${_bashtagfolders[@]}"})
  # If it has moved and nothing tells where it started, that may have been any folder above.
  [[ -z ${_bashtagstart[0]} && -n ${OLDPWD-} ]] || builtin return 0
  REPLY=${PWD-}
  while [[ $REPLY == /*/* ]]; do
    REPLY=${REPLY%/*}
    _bashtag_folders+=("$REPLY")
  done
}

# FILE FUNCTION: puts what decides how FILE's words are read in _bashtag_tags. It fails if FUNCTION cannot be there.
_bashtag_read_tags() {
  builtin local REPLY
  _bashtag_tags=''
  while LC_ALL=C builtin read -r || [[ -n $REPLY ]]; do
    case $REPLY in '#'*@* | *-eval-fn* | "$2"* | function*) _bashtag_tags+=$REPLY$'\n' ;; esac
  done <"$1"
  [[ $_bashtag_tags == *"$2"*-eval-fn* ]]
}

# PATH FUNCTION: bash keeps a relative path as it was written, and the shell may have moved since. It must not be
# taken for another file of that name.
_bashtag_find_file() {
  builtin local _bashtag_folders _bashtag_folder _bashtag_other _bashtag_found _bashtag_tags _bashtag_first
  _bashtag_found=''
  _bashtag_recall_folders
  for _bashtag_folder in "${PWD:-.}" "${_bashtag_folders[@]}"; do
    _bashtag_other=$_bashtag_folder/$1
    [[ -n $_bashtag_folder && -f $_bashtag_other && -r $_bashtag_other ]] || builtin continue
    if [[ -z $_bashtag_found ]] || ! { [[ $_bashtag_other -ef $_bashtag_file ]] || _bashtag_read_tags "$_bashtag_file" "$2"; }; then
      _bashtag_file=$_bashtag_other _bashtag_found=$_bashtag_folder
    elif [[ ! $_bashtag_other -ef $_bashtag_file ]]; then
      _bashtag_first=$_bashtag_tags
      if _bashtag_read_tags "$_bashtag_other" "$2" && ! builtin test "$_bashtag_tags" = "$_bashtag_first"; then
        builtin printf 'bashtag: error: %s may come from %q or from %q; source the file by its full path\n' \
          "$2" "$_bashtag_file" "$_bashtag_other" >&2
        builtin return 1
      fi
    fi
  done
  if [[ -z $_bashtag_found ]]; then
    builtin printf 'bashtag: error: cannot find %q for the tags of %s; source or run the file by its full path\n' "$1" "$2" >&2
    builtin return 1
  fi
  for _bashtag_folder in ${_bashtagfolders[@]+"${_bashtagfolders[@]}"}; do
    [[ ! $_bashtag_folder -ef $_bashtag_found ]] || builtin return 0
  done
  _bashtagfolders+=("$_bashtag_found")
}

# PATH: whether it is the running script, and not a file that was sourced.
_bashtag_is_script() {
  [[ ${FUNCNAME[${#FUNCNAME[@]} - 1]} == main && ${BASH_SOURCE[${#BASH_SOURCE[@]} - 1]} == "$1" ]]
}

# PATH: on Linux, bash's own descriptor for the running script says where that is.
_bashtag_ask_proc() {
  [[ -z ${BASHTAG_NO_PROC-} && -f /proc/$$/fd/255 ]] && _bashtag_is_script "$1" || builtin return 1
  [[ ! $1 -ef /proc/$$/fd/255 ]] || builtin return 0
  _bashtag_file=$(PATH=${PATH-}:/usr/bin:/bin builtin command readlink "/proc/$$/fd/255") &&
    [[ $_bashtag_file -ef /proc/$$/fd/255 ]]
}

# PATH: on macOS, lsof can say the same. It is slow, so it is asked last, and once.
_bashtag_ask_lsof() {
  _bashtag_is_script "$1" || builtin return 1
  [[ -n ${_bashtagscript+x} ]] ||
    _bashtagscript=("$(PATH=${PATH-}:/usr/bin:/usr/sbin builtin command lsof -a -p $$ -d 255 -Fn 2>/dev/null || builtin true)")
  _bashtag_file=${_bashtagscript[0]##*$'\n'n}
  [[ -f $_bashtag_file ]]
}

# PATH FUNCTION: sets _bashtag_file to the script whose tags describe the function.
_bashtag_locate() {
  builtin local _bashtag_included
  _bashtag_file=$1
  case $1 in
    /*) ;;
    '' | main | environment) [[ -z $2 || -f $1 ]] || _bashtag_file='' ;;
    # The search is silent until it is the last way left.
    *) [[ -z $2 ]] || _bashtag_ask_proc "$1" || _bashtag_find_file "$1" "$2" 2>/dev/null || _bashtag_ask_lsof "$1" ||
      _bashtag_find_file "$1" "$2" || builtin return 1 ;;
  esac
  # An included file is read as part of its script, which emit/functions.ts has noted.
  for _bashtag_included in ${_bashtagincluded[@]+"${_bashtagincluded[@]}"}; do
    [[ ! $_bashtag_included -ef $_bashtag_file ]] || _bashtag_file=$_bashtagincluder
  done
}

_bashtag_locate "${BASH_SOURCE[1]-}" "$1" || builtin return 1
_bashtag_in=1
# An included file may call the function while the script's own match is still needed.
# shellcheck disable=SC2168
[[ -z $1 ]] || builtin local _bashtag_at _bashtag_ending _bashtag_count _bashtag_place _bashtag_dashes _bashtag_others \
  _bashtag_other_count _bashtag_before _bashtag_next _bashtag_target _bashtag_valued
builtin source "${BASH_SOURCE[0]%/*}/../bashtag" "$@"
