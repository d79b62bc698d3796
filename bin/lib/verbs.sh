# shellcheck shell=sh disable=SC1091,SC2034,SC2154
# Decides what the words ask for. The launcher sources this once a cached matcher is ruled out.

. "$_bashtag_home/bin/lib/node.sh"
. "$_bashtag_home/bin/lib/start.sh"

# Sets _bashtag_verb if $1 is one.
_bashtag_read_verb() {
  _bashtag_verb=
  case $1 in
    --argc-*) _bashtag_verb=${1#--argc-} ;;
    --*) [ "${0##*/}" = argc ] || _bashtag_verb=${1#--} ;;
  esac
  case $_bashtag_verb in '' | eval | eval-in | eval-fn) return ;; esac
  _bashtag_require_bundle || exit 1
  # The build writes the names from the table of verbs.
  . "$_bashtag_home/dist/build.sh"
  case $1/" $_bashtag_verbs " in --argc-* | *" $_bashtag_verb "*) ;; *) _bashtag_verb= ;; esac
}

# A first word that is a file is a script, if it holds the line of argc 0.x or starts with our shebang.
_bashtag_read_file_word() {
  [ -f "$1" ] && [ -r "$1" ] || return
  # shellcheck disable=SC2016
  if LC_ALL=C grep -Eq '^[^#]*\$\( *([^ ()]*/)?(argc|bashtag)"? +"?\$\{?(0|BASH_SOURCE)' <"$1"; then
    _bashtag_verb='eval'
    return
  fi
  # A shebang hands us a path, so a bare name is a task wherever there are tasks.
  case $1 in */*) ;; *) ! _bashtag_find_task_file || return ;; esac
  read -r _bashtag_line <"$1"
  case "$_bashtag_line " in '#!'*[/\ ]bashtag[[:space:]]* | '#!'*[/\ ]argc[[:space:]]*) _bashtag_verb=run ;; esac
}

_bashtag_task_file='' _bashtag_own=${ARGC_SCRIPT_NAME-}
_bashtag_own=${_bashtag_own%.[sS][hH]}
_bashtag_read_verb "${1-}"
if [ -n "$_bashtag_verb" ]; then shift; else _bashtag_read_file_word "${1-}"; fi

case $_bashtag_verb in
  eval | eval-in | eval-fn)
    . "$_bashtag_home/bin/lib/eval.sh"
    ;;
  get)
    . "$_bashtag_home/bin/lib/get.sh"
    ;;
  run)
    _bashtag_run "$@"
    ;;
  shell-path)
    if [ "$#" != 0 ]; then
      echo 'bashtag: error: --shell-path takes no argument' >&2
      exit 1
    fi
    _bashtag_find_shell && command -v -- "$_bashtag_shell"
    ;;
  '')
    _bashtag_find_task_file && _bashtag_run "$_bashtag_task_file" "$@"
    _bashtag_exec_node no-task-file "$@"
    ;;
  *)
    _bashtag_find_task_file
    _bashtag_exec_node "$_bashtag_verb" "$@"
    ;;
esac
