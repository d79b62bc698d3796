# shellcheck shell=sh disable=SC1090,SC1091,SC2034,SC2154
# Decides what the words ask for. The launcher sources this once a cached matcher is ruled out.
#
# A verb that shell can answer has a file in verbs/, which gets the words after the verb as "$@". It exits once it has
# answered. If it returns, Node answers.
#
# Where sh is bash, it has taken on the user's exported functions. They are kept for tasks, so lib/ says "command NAME".

_bashtag_lib=$_bashtag_home/bin/lib
case ${0##*/} in argc) _bashtag_as=argc ;; *) _bashtag_as=bashtag ;; esac
_bashtag_task_file='' _bashtag_own=${ARGC_SCRIPT_NAME-}
_bashtag_own=${_bashtag_own%.[sS][hH]}

# Each TAB comes this way, and is spared the rest of this file.
_bashtag_answer_tab() { shift && . "$_bashtag_lib/verbs/compgen.sh"; }
[ "${1-}" != --argc-compgen ] || _bashtag_answer_tab "$@"

. "$_bashtag_lib/task-file.sh"

# Sets _bashtag_verb if $1 is one.
_bashtag_read_verb() {
  _bashtag_verb=
  case $1 in
    --argc-*) _bashtag_verb=${1#--argc-} ;;
    --*) [ "$_bashtag_as" = argc ] || _bashtag_verb=${1#--} ;;
  esac
  case $_bashtag_verb in '' | eval | eval-in | eval-fn | compgen) return ;; esac
  # Without a build, node.sh says what is missing.
  [ -f "$_bashtag_home/dist/build.sh" ] || return
  # The build writes the names from the tables of verbs and flags.
  . "$_bashtag_home/dist/build.sh"
  case $1/" $_bashtag_verbs " in --argc-* | *" $_bashtag_verb "*) ;; *) _bashtag_verb= ;; esac
  case " $_bashtag_runner_flags " in *" ${_bashtag_verb%%=*} "*) _bashtag_verb= ;; esac
}

# A first word that is a file is a script, if it holds the line of argc 0.x or starts with our shebang.
_bashtag_read_file_word() {
  [ -f "$1" ] && [ -r "$1" ] || return
  # shellcheck disable=SC2016
  if LC_ALL=C command grep -Eq '^[^#]*\$\( *([^ ()]*/)?(argc|bashtag)"? +"?\$\{?(0|BASH_SOURCE)' <"$1"; then
    _bashtag_verb='eval'
    return
  fi
  # A shebang hands us a path, so a bare name is a task wherever there are tasks.
  case $1 in */*) ;; *) ! _bashtag_find_task_file || return ;; esac
  command read -r _bashtag_line <"$1"
  case "$_bashtag_line " in '#!'*[/\ ]bashtag[[:space:]]* | '#!'*[/\ ]argc[[:space:]]*) _bashtag_verb=run ;; esac
}

_bashtag_read_verb "${1-}"
if [ -n "$_bashtag_verb" ]; then shift; else _bashtag_read_file_word "${1-}"; fi
case $_bashtag_verb:${1-} in :[-+]*) . "$_bashtag_lib/divide.sh" && eval "$_bashtag_code" ;; esac

case $_bashtag_verb in
  '')
    if _bashtag_find_task_file; then
      # The task file's help and errors call the program by this name.
      export _bashtag_runner="$_bashtag_as"
      . "$_bashtag_lib/run.sh"
      _bashtag_run "$_bashtag_task_file" "$@"
    fi
    _bashtag_verb=no-task-file
    ;;
  eval-in) . "$_bashtag_lib/verbs/eval.sh" ;;
  */*) ;;
  *) [ ! -f "$_bashtag_lib/verbs/$_bashtag_verb.sh" ] || . "$_bashtag_lib/verbs/$_bashtag_verb.sh" ;;
esac

_bashtag_find_task_file
. "$_bashtag_lib/node.sh"
_bashtag_require_node || exit 1
_bashtag_exec_node "$_bashtag_verb" "$@"
