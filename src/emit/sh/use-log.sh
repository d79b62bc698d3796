# shellcheck shell=bash disable=SC2154
# @use log. The words are the script's own, so they are printed as they are, and may hold colour or line breaks.

# PLAIN COLORED WORD...: the first two are the lead.
_bashtag_log() {
  builtin local _bashtag_words _bashtag_lead
  _bashtag_lead=$1
  if _bashtag_has_color 2; then _bashtag_lead=$2; fi
  builtin shift 2
  builtin printf -v _bashtag_words ' %s' "$@"
  builtin printf '%b%s\n' "$_bashtag_lead" "${_bashtag_words:1}" >&2
}

_bashtag_log_info() { _bashtag_log '' '' "$@"; }

_bashtag_log_warning() { _bashtag_log 'warning: ' '{{paint warning warning:}} ' "$@"; }

_bashtag_log_error() { _bashtag_log 'error: ' '{{paint error error:}} ' "$@"; }

# [-s STATUS] WORD...: it exits whatever goes wrong. Bash would turn a status of 256 into a success.
_bashtag_die() {
  builtin local _bashtag_status
  _bashtag_status=1
  if builtin test "x${1-}" = x-s; then
    if [[ ${2-} != *[!0123456789]* && (${2-} == ? || ${2-} == ?? || ${2-} == ???) ]] && ((10#$2 < 256)); then
      _bashtag_status=$((10#$2))
      builtin shift
    else
      _bashtag_complain "{{usage usage=die}} [-s 0..255] WORD..." || _bashtag_status=2
    fi
    builtin shift
  fi
  _bashtag_log_error "$@" || builtin true
  builtin exit "$_bashtag_status"
}
