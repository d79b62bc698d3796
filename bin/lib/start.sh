# shellcheck shell=sh disable=SC2034,SC2154,SC3013
# Starts scripts and tasks. It execs, so that they have the terminal and the signals, and their status is ours.
# Every task pays for this file, so nothing on a warm path forks.

_bashtag_find_shell() {
  _bashtag_shell=${ARGC_SHELL_PATH:-${ARGC_SHELL:-bash}}
  # A task starts in another folder, where a relative path would lead elsewhere.
  case $_bashtag_shell in /*) ;; */*) _bashtag_shell=$PWD/${_bashtag_shell#./} ;; esac
  case $_bashtag_shell in
    /*) [ -f "$_bashtag_shell" ] && [ -x "$_bashtag_shell" ] ;;
    *) command -v -- "$_bashtag_shell" >/dev/null ;;
  esac && return
  printf 'bashtag: error: cannot find the shell %s; set ARGC_SHELL_PATH to a bash\n' "$_bashtag_shell" >&2
  exit 1
}

# ARGUMENT...: whether or not they are installed, the script finds bashtag and argc.
_bashtag_exec_shell() {
  [ "${PATH##*:}/argc" -ef "$_bashtag_home/bin/path/argc" ] ||
    export PATH="$PATH:$_bashtag_home/bin:$_bashtag_home/bin/path"
  # Where sh is bash, an exported SHELLOPTS would hand our -f on.
  set +f
  exec "$_bashtag_shell" "$@"
}

# FOLDER: looks there and then upward. src/spec/task-file.ts knows the same names.
_bashtag_search() {
  _bashtag_folder=${1%/}
  set -- Argcfile.sh argcfile.sh ARGCFILE.SH ARGCFILE.sh Argcfile argcfile ARGCFILE \
    Argcscript.sh argcscript.sh ARGCSCRIPT.SH ARGCSCRIPT.sh Argcscript argcscript ARGCSCRIPT
  [ -z "$_bashtag_own" ] || set -- "$ARGC_SCRIPT_NAME" "$_bashtag_own.sh" "$_bashtag_lower.sh" "$_bashtag_upper.SH" \
    "$_bashtag_upper.sh" "$_bashtag_own" "$_bashtag_lower" "$_bashtag_upper" "$@"
  while :; do
    for _bashtag_name; do
      [ -f "$_bashtag_folder/$_bashtag_name" ] && _bashtag_task_file=$_bashtag_folder/$_bashtag_name && return
    done
    case $_bashtag_folder in */*) _bashtag_folder=${_bashtag_folder%/*} ;; *) return 1 ;; esac
  done
}

# Spells $_bashtag_own in lower case and in capitals.
_bashtag_spell_own_name() {
  _bashtag_lower='' _bashtag_upper='' _bashtag_rest=$_bashtag_own
  while [ -n "$_bashtag_rest" ]; do
    _bashtag_letter=${_bashtag_rest%"${_bashtag_rest#?}"} _bashtag_rest=${_bashtag_rest#?}
    for _bashtag_pair in aA bB cC dD eE fF gG hH iI jJ kK lL mM nN oO pP qQ rR sS tT uU vV wW xX yY zZ ''; do
      case $_bashtag_pair in *"$_bashtag_letter"*) break ;; esac
    done
    _bashtag_pair=${_bashtag_pair:-$_bashtag_letter$_bashtag_letter}
    _bashtag_lower=$_bashtag_lower${_bashtag_pair%?} _bashtag_upper=$_bashtag_upper${_bashtag_pair#?}
  done
}

# Below a link to a folder there are two ways up. The real one comes first, as for git and argc.
_bashtag_find_task_file() {
  _bashtag_task_file='' _bashtag_here=${PWD-}
  _bashtag_spell_own_name
  [ -d "$_bashtag_here" ] && cd -P . 2>/dev/null || return
  _bashtag_search "$PWD"
  if [ "$PWD" != "$_bashtag_here" ]; then
    cd "$_bashtag_here" || exit 1
    _bashtag_real=$_bashtag_task_file
    _bashtag_search "$PWD"
    [ -z "$_bashtag_real" ] || [ "${_bashtag_task_file%/*}/" -ef "${_bashtag_real%/*}/" ] || _bashtag_task_file=$_bashtag_real
  fi
  [ -n "$_bashtag_task_file" ]
}

# Moves before the script starts, so that the code above its parser line runs there too. -P keeps a .. from undoing a link.
_bashtag_enter_task_folder() {
  export ARGC_PWD="$PWD"
  case $_bashtag_path in */../*) cd -P "${_bashtag_path%/*}/" ;; *) cd "${_bashtag_path%/*}/" ;; esac || exit 1
}

# SCRIPT WORD...: how to start it is in its cached matcher, or else Node says.
_bashtag_run() {
  _bashtag_script=${1-} _bashtag_start=''
  if [ "$_bashtag_script" = - ] || ! _bashtag_open || [ "$_bashtag_start" = text ]; then
    _bashtag_code=$(_bashtag_exec_node run ${1+"$1"}) || exit 1
    eval "$_bashtag_code"
  fi
  shift
  _bashtag_find_shell
  case $_bashtag_script in /*) _bashtag_path=$_bashtag_script ;; *) _bashtag_path=${PWD%/}/${_bashtag_script#./} ;; esac
  # A job of --parallel stays where its caller is.
  [ "${1-}/${ARGC_PARALLEL-}" = ___parallel___/1 ] || case ${_bashtag_path%.[sS][hH]} in
    "${_bashtag_task_file%.[sS][hH]}" | */[Aa]rgcfile | */ARGCFILE | */[Aa]rgcscript | */ARGCSCRIPT | */"${_bashtag_own:-/}")
      _bashtag_enter_task_folder
      ;;
  esac
  [ "$_bashtag_start" != as-is ] || _bashtag_exec_shell -- "$_bashtag_path" "$@"
  # shellcheck disable=SC1091
  . "$_bashtag_home/bin/lib/supply.sh"
}
