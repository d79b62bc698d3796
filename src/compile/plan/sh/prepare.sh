# shellcheck shell=bash disable=SC2034,SC2154
# Takes one task up to the point at which its function would be called, and notes all that the scheduler needs of it.
#
# _bashtag_task_mode tells a task's steps who has started them: empty for the command line, `prepare` for a subshell
# that only prints the task's record, and `run` for one that goes straight on to the function.

# NUMBER: the first step of a task, before it has any values.
_bashtag_open_task() {
  case ${_bashtag_task_mode-} in
    '') _bashtag_open_call "$1" ;;
    prepare)
      _bashtag_suspend_options
      _bashtag_note_key "$1"
      _bashtag_note_words
      if _bashtag_is_known_task; then _bashtag_print_record; fi
      _bashtag_resume_options
      ;;
  esac
}

# NUMBER: the last step before a task's function.
_bashtag_reach_task() {
  case ${_bashtag_task_mode-} in
    '') _bashtag_run_call "$1" ;;
    prepare)
      _bashtag_suspend_options
      _bashtag_note_task "$1"
      _bashtag_print_record
      ;;
    run) _bashtag_task_mode='' ;;
  esac
}

# WORD...: what was typed for the root's options stays. Help or an error ends this shell.
_bashtag_match_task() {
  builtin local _bashtag_globs _bashtag_chooser='' _bashtag_status=1
  _bashtag_globs=${-//[!f]/} _bashtag_next=() _bashtag_argv=("$@")
  builtin set -f
  if ! _bashtag_match 0 "$@"; then
    _bashtag_respond
    builtin exit "$_bashtag_status"
  fi
  [[ -n $_bashtag_globs ]] || builtin set +f
  _bashtag_keeps_root=1 _bashtag_values_from=''
}

# NUMBER: the key is made of what the words gave, so that it does not matter how they were spelled.
_bashtag_note_key() {
  builtin local _bashtag_saved
  _bashtag_saved=''
  _bashtag_typed_for_root _bashtag_save_typed
  _bashtag_task_root=$_bashtag_saved
  "_bashtag_task_typed_$1" _bashtag_save_typed
  _bashtag_task_number=$1 _bashtag_task_key="$1 $_bashtag_saved"
}

# Sets _bashtag_task_words to those after the task's name, for people to read.
_bashtag_note_words() {
  builtin local _bashtag_n
  _bashtag_task_words=''
  for ((_bashtag_n = _bashtag_place; _bashtag_n < _bashtag_index; _bashtag_n++)); do
    _bashtag_task_words+=" ${_bashtag_argv[_bashtag_n]}"
  done
  #if chain
  [[ $_bashtag_handover != next ]] || _bashtag_task_words=${_bashtag_task_words% :::}
  #end
}

# MARK [KIND HOLDER]
_bashtag_save_typed() {
  [[ ${!1-} == typed ]] || builtin return 0
  _bashtag_saved+="$1=typed; "
  (($# == 1)) || _bashtag_save "$2" "$3"
}

_bashtag_drop_typed() { builtin eval "$1=''"; }

# NUMBER: the first line of the state holds what may change the task's result, and the second the rest.
_bashtag_note_task() {
  builtin local _bashtag_saved
  _bashtag_saved=''
  _bashtag_root_envs _bashtag_save
  "_bashtag_task_values_$1" _bashtag_save
  _bashtag_saved+=$'\n'
  "_bashtag_task_extras_$1" _bashtag_save
  _bashtag_task_state=$_bashtag_saved
  "_bashtag_task_entries_$1"
}

_bashtag_print_record() {
  builtin local _bashtag_saved
  _bashtag_save_record
  builtin printf '#<task>\n%s' "$_bashtag_saved"
  builtin exit 0
}

_bashtag_save_record() {
  _bashtag_saved=''
  _bashtag_save value _bashtag_task_number _bashtag_task_key _bashtag_task_root _bashtag_task_state _bashtag_task_words
  _bashtag_save list _bashtag_task_depends _bashtag_task_finally
  #if chain
  _bashtag_save list _bashtag_next
  #end
}

# LIST NUMBER CLEANUP TRAIT: adds _bashtag_forwarded to the list as one entry. _bashtag_visit reads it.
_bashtag_add_entry() {
  builtin local _bashtag_quoted
  _bashtag_quote_all "$2" "$3" "$4" "$_bashtag_task_root" "$_bashtag_operands_from" "${_bashtag_forwarded[@]}"
  builtin eval "$1+=(\"\$_bashtag_quoted\")"
}

# NAME MOST repeats|once VALUE...: for an option that takes several values. Only after an = is any word a value.
_bashtag_hand_on_several() {
  builtin local "_bashtag_label=$1" "_bashtag_most=$2" "_bashtag_how=$3" _bashtag_item
  builtin shift 3
  for _bashtag_item; do
    [[ $_bashtag_item == [-+]*[!.0123456789]* || $_bashtag_item == ::: ]] || builtin continue
    if [[ $# == 1 || $_bashtag_how == repeats ]]; then
      _bashtag_forward_each "$_bashtag_label=" "$@"
      builtin return
    fi
    _bashtag_title='' _bashtag_fail "{{cannotHandOn label=$_bashtag_label}}" || builtin exit 1
  done
  _bashtag_forward_groups "$_bashtag_label" "$_bashtag_most" "$@"
}

# The words so far are the entry's command line, and those that follow are positionals, whatever they look like.
_bashtag_start_operands() { _bashtag_operands_from=$((${#_bashtag_forwarded[@]} + 1)); }

# Gives a subshell what the script had before it read its words, and the root's options as they were typed.
_bashtag_isolate() {
  builtin eval "$_bashtag_call_undo"
  _bashtag_typed_for_root _bashtag_drop_typed
  builtin eval "$_bashtag_task_root"
}

_bashtag_resume_script() {
  builtin eval "$_bashtag_call_err_trap"
  _bashtag_resume_options
}

# MODE FROM WORD...: for a subshell. From the word FROM on, all are positionals.
_bashtag_invoke_task() {
  _bashtag_task_mode=$1 _bashtag_values_from=$2
  builtin shift 2
  # An entry's paths are the author's, and start in the task's folder.
  [[ -z $_bashtag_values_from ]] || _bashtag_stood=.
  _bashtag_isolate
  _bashtag_match_task "$@"
  _bashtag_resume_script
  _bashtag_take_steps
}

# FROM WORD...: reads the task's record into our variables, or else sets _bashtag_task_status.
_bashtag_prepare_task() {
  builtin local _bashtag_record
  _bashtag_record=$(_bashtag_invoke_task prepare "$@")
  _bashtag_note_status "$?"
  if [[ $_bashtag_task_status == 0 && $_bashtag_record == *'#<task>'$'\n'* ]]; then
    builtin eval "${_bashtag_record#*'#<task>'$'\n'}"
  elif [[ $_bashtag_task_status == 0 ]]; then
    # Something has called exit, and it is not known whether the task may run.
    _bashtag_task_status=1
  fi
}
