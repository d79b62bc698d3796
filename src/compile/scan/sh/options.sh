# shellcheck shell=sh disable=SC2034,SC2154,SC3044
# What follows the name of a flag or option. match/typed-values.ts is its twin.

_bashtag_repeated() { _bashtag_reject "{{repeated label=$1}}"; }

# NAME: refuses a second use.
_bashtag_once() {
  case $_bashtag_used in *" $1 "*) _bashtag_rare _bashtag_repeated "$1" ;; *) _bashtag_used="$_bashtag_used$1 " ;; esac
}

# NAME: a flag that may be repeated.
_bashtag_switch() { case $_bashtag_word in ??*=*) _bashtag_rare _bashtag_reject "{{flagWithValue label=$1}}" ;; esac; }

_bashtag_flag() { _bashtag_once "$1" && _bashtag_switch "$1"; }

# NAME [MIN MAX TRAITS]: an option that may be repeated. Its value follows an =, or is the next word.
_bashtag_await() {
  _bashtag_wants=$1
  #if counts
  _bashtag_taken=0 _bashtag_min=${2-1} _bashtag_max=${3-1} _bashtag_traits=${4-} _bashtag_has_key=''
  case $_bashtag_word in ??*=*)
    _bashtag_take "${_bashtag_word#??*=}"
    [ -n "$_bashtag_stays_open" ] || [ -z "$_bashtag_wants" ] || _bashtag_close
    ;;
  esac
  #if assigned
  case $_bashtag_traits in *assigned*) _bashtag_close ;; esac
  #end
  #else
  case $_bashtag_word in ??*=*) _bashtag_take "${_bashtag_word#??*=}" ;; esac
  #end
}

_bashtag_option() { _bashtag_once "$1" && _bashtag_await "$@"; }

# VALUE: gives it to the pending option.
_bashtag_take() {
  #if tracks
  _bashtag_valued=$_bashtag_wants _bashtag_value=$1
  #end
  #if maps
  case $_bashtag_traits in *map*)
    _bashtag_take_pair "$1"
    builtin return 0
    ;;
  esac
  #end
  "_bashtag_store_$_bashtag_at" "$1"
  #if counts
  _bashtag_taken=$((_bashtag_taken + 1))
  [ "$_bashtag_taken" = "$_bashtag_max" ] || builtin return 0
  #end
  _bashtag_wants=''
}

# TEXT: KEY=VALUE, or a key, or the value that a key waits for.
_bashtag_take_pair() {
  if [ -z "$_bashtag_has_key" ]; then
    _bashtag_key=${1%%=*} _bashtag_has_key=1
    [ -n "$_bashtag_key" ] || _bashtag_reject "{{missingKey label=$_bashtag_wants}}"
    [ "$_bashtag_key" != "$1" ] || builtin return 0
    builtin set -- "${1#*=}"
  fi
  "_bashtag_store_$_bashtag_at" "$1"
  _bashtag_wants=''
}

# Ends the values of the pending option.
_bashtag_close() {
  #if counts
  [ -n "$_bashtag_wants" ] || builtin return 0
  if [ -n "$_bashtag_has_key" ]; then
    "_bashtag_store_$_bashtag_at" 1
  #if questions
  elif [ "$_bashtag_taken" = 0 ] && [ "${_bashtag_traits%%,*}" = help ]; then
    _bashtag_asks_help=1
  elif [ "$_bashtag_taken" = 0 ] && [ "${_bashtag_traits%%,*}" = version ]; then
    _bashtag_version=${_bashtag_version:-$_bashtag_own_version}
  #end
  elif [ "$_bashtag_taken" -lt "$_bashtag_min" ]; then
    #if tuples
    [ "$_bashtag_min" = 1 ] || _bashtag_rare _bashtag_reject "{{tooFewValues label=$_bashtag_wants count=$_bashtag_min}}"
    #end
    #if assigned
    case $_bashtag_traits in *assigned*) _bashtag_rare _bashtag_reject "{{missingAttachedValue label=$_bashtag_wants}}" ;; esac
    #end
    _bashtag_rare _bashtag_reject "{{missingValue label=$_bashtag_wants}}"
  fi
  _bashtag_wants=''
  #else
  _bashtag_rare _bashtag_reject "{{missingValue label=$_bashtag_wants}}" && _bashtag_wants=''
  #end
}

# NAME VALUE: a value in one word with its option's name and no =, as in -j8. More may follow it.
_bashtag_attach() {
  _bashtag_name=$1 _bashtag_word=$1=$2 _bashtag_stays_open=1
  "_bashtag_names_$_bashtag_at"
  _bashtag_stays_open=''
}
