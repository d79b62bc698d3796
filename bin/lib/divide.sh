# shellcheck shell=sh disable=SC1091,SC2034,SC2154,SC2317
# For a command line that starts with an option. If a word of it may be the runner's, Node divides it between us and the
# task file, and sets _bashtag_verb and "$@" anew. src/cli/runner/divide.ts has the rule.

# WORD...: the task file's entry lists the words of ours that it takes for itself.
_bashtag_may_be_ours() {
  _bashtag_takes='' _bashtag_script=$_bashtag_task_file
  [ -z "$_bashtag_script" ] || _bashtag_open || _bashtag_takes=''
  for _bashtag_word; do
    case $_bashtag_word in
      --argc-*) return 0 ;;
      --*) _bashtag_word=${_bashtag_word%%=*} ;;
      -??*)
        case $_bashtag_yielding in *" ${_bashtag_word%"${_bashtag_word#??}"} "*) return 0 ;; esac
        ;;
    esac
    case $_bashtag_takes in *" $_bashtag_word "*) continue ;; esac
    case $_bashtag_yielding in *" $_bashtag_word "*) return 0 ;; esac
  done
  return 1
}

_bashtag_find_task_file
# Without a build, node.sh says what is missing.
_bashtag_yielding='' _bashtag_global=''
[ ! -f "$_bashtag_home/dist/build.sh" ] || . "$_bashtag_home/dist/build.sh"
_bashtag_code=''
if _bashtag_may_be_ours "$@"; then
  # An entry is written only for the script that it was opened for, and with -g that is another.
  _bashtag_entry=''
  . "$_bashtag_lib/node.sh"
  _bashtag_require_node && _bashtag_ask_node divide "$@" || exit 1
fi
_bashtag_entry='' _bashtag_ready=''

# FILE: the code calls this for -g.
_bashtag_use_global() {
  export ARGC_STAYS="$1"
  _bashtag_global=$1
  _bashtag_find_task_file() { _bashtag_task_file=$_bashtag_global; }
}
