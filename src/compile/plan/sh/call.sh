# shellcheck shell=bash disable=SC2034,SC2154
# One call of the script, from the task that its words name to its end. The script's own shell runs this.

# NUMBER
_bashtag_open_call() {
  builtin local _bashtag_saved
  _bashtag_suspend_options
  #if runner
  _bashtag_run_flags=" ${BASHTAG_RUN-} " _bashtag_task_script=__script__ _bashtag_call_is_agreed=''
  builtin unset BASHTAG_RUN
  [[ $_bashtag_run_flags != *' dry-run '* && $_bashtag_run_flags != *' yes '* ]] || _bashtag_call_is_agreed=1
  #end
  #if loads-dotenv
  _bashtag_skip_dotenv
  #end
  _bashtag_config_is_reread=1
  _bashtag_match_again "${argc__args[@]}"
  _bashtag_saved="_bashtag_task_values_$1 _bashtag_drop; "
  "_bashtag_task_values_$1" _bashtag_save
  _bashtag_call_undo="${_bashtag_saved}_bashtag_task_extras_$1 _bashtag_drop; builtin unset argc__positionals; "
  _bashtag_note_words
  #if chain
  _bashtag_match_chain
  #end
  _bashtag_resume_options
}

# PROGRAM WORD...: whichever matcher has read the words, the scheduler's own now holds what they gave.
_bashtag_match_again() {
  builtin shift
  _bashtag_keeps_root='' _bashtag_values_from=''
  _bashtag_match_task "$@"
}

# The files have been read once, and one may be a pipe.
_bashtag_skip_dotenv() { builtin eval '_bashtag_load_dotenv() { :; }; _bashtag_export_dotenv() { :; }'; }

# No task may be started from a condition, where bash would ignore its set -e. So a failure must not end this shell.
_bashtag_suspend_options() {
  _bashtag_call_options=${-//[!aeux]/} _bashtag_call_folds=''
  builtin set +aeux
  if builtin shopt -q nocasematch; then _bashtag_call_folds=1 && builtin shopt -u nocasematch; fi
}

_bashtag_resume_options() {
  [[ -z $_bashtag_call_folds ]] || builtin shopt -s nocasematch
  [[ -z $_bashtag_call_options ]] || builtin set "-$_bashtag_call_options"
}

# A mistake in the last word must come out before the first question. Help ends the subshell with 0, so success is 100.
_bashtag_match_chain() {
  builtin local _bashtag_matched=0
  ((${#_bashtag_next[@]})) || builtin return 0
  (
    while ((${#_bashtag_next[@]})); do
      _bashtag_match_task "${_bashtag_next[@]}"
      case $_bashtag_handover in
        external | extension) _bashtag_title='' _bashtag_fail "{{notInChain name=$_bashtag_target}}" || builtin exit 1 ;;
      esac
    done
    builtin exit 100
  ) || _bashtag_matched=$?
  ((_bashtag_matched == 100)) || builtin exit "$_bashtag_matched"
}

# NUMBER: it returns only if the script is to go on: to the task's function, or with _bashtag_task_has_run, past it.
_bashtag_run_call() {
  _bashtag_suspend_options
  _bashtag_call_status=0 _bashtag_call_failures='' _bashtag_call_count=0 _bashtag_call_stops=''
  _bashtag_done_keys=() _bashtag_failed_keys=() _bashtag_named_keys=() _bashtag_named_records=() _bashtag_named_entries=()
  _bashtag_task_depends=() _bashtag_task_finally=() _bashtag_task_status=0 _bashtag_task_has_run=''
  _bashtag_debts=() _bashtag_debts_from=0 _bashtag_surveys='' _bashtag_task_is_tracked=''
  _bashtag_take_traps
  _bashtag_keep_answers
  _bashtag_note_key "$1"
  _bashtag_note_task "$1"
  _bashtag_add_named
  #if chain
  while [[ ${#_bashtag_next[@]} -gt 0 && $_bashtag_task_status == 0 ]]; do
    _bashtag_task_state='' _bashtag_task_depends=() _bashtag_task_finally=()
    _bashtag_prepare_task '' "${_bashtag_next[@]}"
    _bashtag_add_named
  done
  _bashtag_call_status=$_bashtag_task_status
  ((_bashtag_call_status == 0)) || _bashtag_close_call
  #end
  #if shared
  _bashtag_count_awaited
  #end
  #if runner
  case $_bashtag_run_flags in
    *' dry-run '*) _bashtag_hand_tasks_over dry-run "${_bashtag_named_entries[@]}" ;;
    *' jobs='*) _bashtag_hand_tasks_over jobs "${_bashtag_named_entries[@]}" ;;
    *) _bashtag_visit_all named "${_bashtag_named_entries[@]}" ;;
  esac
  #end
  #if built
  _bashtag_visit_all named "${_bashtag_named_entries[@]}"
  #end
  #if finally
  _bashtag_pay_debts all
  #end
  _bashtag_close_call
}

# Each named task is prepared before any runs, and its record waits here. A second mention of one has no state.
_bashtag_add_named() {
  builtin local _bashtag_saved _bashtag_quoted
  [[ -n $_bashtag_task_state ]] || builtin return 0
  _bashtag_save_record
  _bashtag_named_keys+=("$_bashtag_task_key") _bashtag_named_records+=("$_bashtag_saved")
  _bashtag_quote_all "$_bashtag_task_number" '' named "$_bashtag_task_key"
  _bashtag_named_entries+=("$_bashtag_quoted")
}

_bashtag_close_call() {
  _bashtag_return_traps
  #if runner
  if [[ $_bashtag_run_flags == *' keep-going '* && -n $_bashtag_call_failures ]]; then
    _bashtag_title='' _bashtag_fail "{{tasksFailed names=$_bashtag_call_failures}}"
  fi
  #end
  # Whoever started us must see that Ctrl-C was the cause, or a loop around us would go on.
  if [[ $_bashtag_call_status == 130 && -n $_bashtag_call_stops ]] && ((BASH_SUBSHELL == 0)); then
    builtin kill -s INT "$$"
  fi
  [[ $_bashtag_call_status == 0 && -n $_bashtag_call_goes_on ]] || builtin exit "$_bashtag_call_status"
  _bashtag_resume_options
}
