# shellcheck shell=bash disable=SC2034,SC2154
# How the sourced launcher asks a cached matcher. It is given the code to run in _bashtag_code.

# WORD...: it fails if the launcher's own process has to answer. For --eval-fn, the first word is the function's name.
_bashtag_match_sourced() {
  #if function
  builtin shift
  #else
  case ${1-} in ___internal___ | ___parallel___) builtin return 1 ;; esac
  [[ -z ${ARGC_INNER_CALL-} ]] || builtin return 1
  #end
  if _bashtag_match __root__ "$@"; then
    _bashtag_argv=("$@") _bashtag_code=__running__
    #if graph
    _bashtag_load_graph
    #end
  elif [[ -n $_bashtag_ready ]] && _bashtag_load __answers__; then
    _bashtag_respond
    _bashtag_code="builtin __stop__ $_bashtag_status"
  fi
  [[ -n $_bashtag_ready ]]
}
