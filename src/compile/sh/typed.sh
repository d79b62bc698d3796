# shellcheck shell=sh disable=SC2034,SC2154,SC3044
# Gathers the values of one parameter. match/typed-values.ts is its twin.

# Marks the current parameter as given, with no values yet.
_bashtag_give() {
  _bashtag_given="$_bashtag_given$_bashtag_id "
  _bashtag_reset "_bashtag_of_$_bashtag_id"
}

# Notes one use of the current flag, option or symbol.
_bashtag_start() {
  case $_bashtag_kind/$_bashtag_used in
    *repeats*/* | *last-wins*/*) ;;
    #if lenient
    */*" $_bashtag_id "*) ;;
    #end
    *" $_bashtag_id "*) _bashtag_reject "{{repeated label=$_bashtag_label}}" ;;
    *) _bashtag_used="$_bashtag_used$_bashtag_id " ;;
  esac
  if ! _bashtag_has "$_bashtag_id"; then
    _bashtag_give
    _bashtag_text=_bashtag_typed_${_bashtag_id%%[x_]*}
    builtin eval "$_bashtag_text=\"\$$_bashtag_text _bashtag_write $_bashtag_id $_bashtag_kind values;\""
  else
    case $_bashtag_kind in *repeats*) ;; *) _bashtag_reset "_bashtag_of_$_bashtag_id" ;; esac
  fi
  case $_bashtag_kind in
    #if toggles
    *off*) builtin eval "_bashtag_of_$_bashtag_id=0" ;;
    #end
    *flag*) builtin eval "_bashtag_of_$_bashtag_id=\$((\${_bashtag_of_$_bashtag_id:-0} + 1))" ;;
    *) _bashtag_pending=$_bashtag_kind _bashtag_taken=0 _bashtag_key= ;;
  esac
}

# Gives the pending option the word $1.
_bashtag_take() {
  #if maps
  case $_bashtag_kind in *map*)
    _bashtag_take_pair "$1"
    builtin return
    ;;
  esac
  #end
  _bashtag_add_word "$1"
  _bashtag_taken=$((_bashtag_taken + 1))
  [ "$_bashtag_taken" != "$_bashtag_max" ] || _bashtag_pending=
}

_bashtag_add_word() {
  #if separators
  if [ -n "$_bashtag_separator" ]; then
    _bashtag_each _bashtag_add "$_bashtag_separator" "$1"
    builtin return
  fi
  #end
  _bashtag_add "$1"
}

_bashtag_add() {
  #if maps
  case $_bashtag_kind in *map*)
    #if choices
    _bashtag_allows "$1" || _bashtag_allows "$_bashtag_key" || _bashtag_refuse "$_bashtag_key"
    #end
    _bashtag_push "_bashtag_of_$_bashtag_id" "$_bashtag_key"
    _bashtag_push "_bashtag_of_$_bashtag_id" "$1"
    builtin return
    ;;
  esac
  #end
  #if choices
  _bashtag_allows "$1" || _bashtag_refuse "$1"
  #end
  _bashtag_push "_bashtag_of_$_bashtag_id" "$1"
}

_bashtag_refuse() {
  case $_bashtag_kind in
    *secret*) _bashtag_reject "{{invalidSecret label=$_bashtag_label}}" choice '' "$_bashtag_choices" ;;
    *) _bashtag_reject "{{invalid value=$1 label=$_bashtag_label}}" choice "$1" "$_bashtag_choices" ;;
  esac
}

# A prefixed option takes KEY=VALUE, or KEY and then VALUE.
_bashtag_take_pair() {
  if [ "$_bashtag_taken" = 1 ]; then
    _bashtag_add_word "$1"
    _bashtag_pending=
  else
    _bashtag_key=${1%%=*} _bashtag_taken=1
    [ -n "$_bashtag_key" ] || _bashtag_reject "{{missingKey label=$_bashtag_label}}"
    case $1 in *=*) _bashtag_take_pair "${1#*=}" ;; esac
  fi
}

# Ends the values of the pending option.
_bashtag_close() {
  case $_bashtag_pending/$_bashtag_taken/$_bashtag_min in
    /*) ;;
    #if maps
    *map*/1/*) _bashtag_take_pair 1 ;;
    #end
    #if assigned
    *assigned*/0/1) _bashtag_reject "{{missingAttachedValue label=$_bashtag_label}}" ;;
    #end
    */0/1) _bashtag_reject "{{missingValue label=$_bashtag_label}}" ;;
    #if tuples
    *) [ "$_bashtag_taken" -ge "$_bashtag_min" ] ||
      _bashtag_reject "{{tooFewValues label=$_bashtag_label count=$_bashtag_min}}" ;;
    #end
  esac
  _bashtag_pending=
}
