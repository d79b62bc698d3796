# shellcheck shell=bash disable=SC2034,SC2154
# In a script that is not built, the scheduler and each command come as text, and are defined when they are needed.

_bashtag_define_scheduler() {
  _bashtag_suspend_options
  builtin eval "$_bashtag_scheduler"
  builtin unset _bashtag_scheduler
  _bashtag_load_command 0
  _bashtag_resume_options
}

# NUMBER
_bashtag_load_command() { builtin eval "builtin eval \"\${_bashtag_task_code_$1-}\"; builtin unset _bashtag_task_code_$1"; }
