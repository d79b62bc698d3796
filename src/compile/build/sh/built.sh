# shellcheck shell=bash disable=SC2034,SC2154
# What a built script has in place of the launcher.

# Runs the code on stdin. -N reads it in one go, and came with bash 4.1.
_bashtag_define() {
  builtin local _bashtag_text=''
  builtin read -r -N 99999999 _bashtag_text 2>/dev/null || [[ -n $_bashtag_text ]] || builtin read -r -d '' _bashtag_text
  builtin eval "${_bashtag_text:-builtin false}"
}

_bashtag_load_command() { [[ $1 == 0 ]] || "_bashtag_define_$1"; }

# WORD...: completion has started the script for a choice function, so bashtag is there. Nothing else may run.
_bashtag_ask_bashtag() {
  builtin set +f
  builtin eval "$(builtin command bashtag --argc-eval "$0" "$@")"
  builtin exit
}

# SCOPE WORD...: begins the parse, with the shell's options set aside.
_bashtag_parse() {
  builtin set +euxET -f
  builtin shopt -q nocasematch && builtin shopt -u nocasematch && _bashtag_folds=1 || _bashtag_folds=''
  builtin shift
  #if inner
  _bashtag_chooser=''
  if [[ ${ARGC_COMPGEN-} == 1 && (${1-} == ___internal___ || $0 -ef ${ARGC_INNER_CALL-}) ]]; then
    #if choosers
    [[ $1 == ___internal___ && $# -gt 2 ]] || _bashtag_rare _bashtag_ask_bashtag "$@"
    _bashtag_chooser=$2
    builtin shift 3
    #else
    _bashtag_rare _bashtag_ask_bashtag "$@"
    #end
  fi
  #end
  _bashtag_argv=("$@")
}

# Bash skips text faster if it keeps none, so a command that no word names is not defined. Many words are not searched.
_bashtag_note_line() {
  _bashtag_line=''
  ((${#_bashtag_argv[@]} > 100)) || builtin printf -v _bashtag_line ' %s ' "${_bashtag_argv[@]}"
}
