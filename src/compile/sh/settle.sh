# shellcheck shell=sh disable=SC2034,SC2154,SC3044
# After the last word: deals out the positionals, turns to the environment, and writes the code.
# match/settle.ts and emit/emit.ts are its twins.

# PHASE CODE
_bashtag_put() { builtin eval "_bashtag_in_$1=\$_bashtag_in_$1\$2\$_bashtag_newline"; }

# ID TRAITS PHASE: writes the assignment of a parameter's values.
_bashtag_write() {
  _bashtag_collect "_bashtag_of_$1"
  case $2 in
    #if maps
    *map*) "_bashtag_command_${1%%[x_]*}" "map $1" ;;
    #end
    *list*) _bashtag_put "$3" "argc_${1#*_}=($_bashtag_text )" ;;
    *) case $_bashtag_text in
      0) _bashtag_put "$3" "builtin unset argc_${1#*_}" && _bashtag_off="$_bashtag_off $1 " ;;
      *) _bashtag_put "$3" "argc_${1#*_}=${_bashtag_text# }" ;;
    esac ;;
  esac
}

# AFTER WORD...: gives the current positional its share, and leaves AFTER words for those that follow it.
_bashtag_deal() {
  _bashtag_taken=$(($# - 1)) _bashtag_text=''
  case $_bashtag_taken/$1/$_bashtag_separator$_bashtag_kind/$_bashtag_choices in
    0/*) builtin return 0 ;;
    #if positional-lists
    "$_bashtag_count"/0/list/) _bashtag_text="($_bashtag_words )" ;;
    #end
    *) case $_bashtag_kind/$2 in
      *\'*) ;;
      one/*)
        #if choices
        _bashtag_allows "$2" &&
          #end
          _bashtag_taken=1 _bashtag_text="'$2'"
        ;;
    esac ;;
  esac
  if [ -n "$_bashtag_text" ]; then
    _bashtag_given="$_bashtag_given$_bashtag_id "
    _bashtag_in_operands="${_bashtag_in_operands}argc_${_bashtag_id#*_}=$_bashtag_text$_bashtag_newline"
  else
    _bashtag_rare _bashtag_deal_share "$@"
  fi
}

_bashtag_deal_share() {
  _bashtag_taken=1 _bashtag_text=$1
  builtin shift
  case $_bashtag_kind in *list*) [ "$#" -le "$_bashtag_text" ] || _bashtag_taken=$(($# - _bashtag_text)) ;; esac
  #if divided
  case $_bashtag_kind/$_bashtag_dashes in *divided*/?*)
    _bashtag_taken=$((_bashtag_dashes - _bashtag_count + $#))
    [ "$_bashtag_taken" -ge 0 ] || _bashtag_taken=0
    ;;
  esac
  #end
  [ "$_bashtag_taken" != 0 ] || builtin return 0
  _bashtag_give
  #if positional-lists
  if [ "$_bashtag_taken" != 1 ]; then
    _bashtag_deal_many "$@"
    _bashtag_write "$_bashtag_id" "$_bashtag_kind" operands
    builtin return
  fi
  #end
  _bashtag_add_word "$1"
  _bashtag_write "$_bashtag_id" "$_bashtag_kind" operands
}

# Words with nothing to check or split are quoted in line.
_bashtag_deal_many() {
  _bashtag_left=$_bashtag_taken _bashtag_quick=1
  #if choices
  [ -z "$_bashtag_choices" ] || _bashtag_quick=0
  #end
  #if separators
  [ -z "$_bashtag_separator" ] || _bashtag_quick=0
  #end
  _bashtag_batch=
  for _bashtag_word; do
    _bashtag_left=$((_bashtag_left - 1))
    case $_bashtag_quick$((_bashtag_left < 0 ? 2 : _bashtag_left % 50 != 0))$_bashtag_word in
      ?2*) ;;
      0* | ?0* | *\'*)
        [ -z "$_bashtag_batch" ] || _bashtag_append "_bashtag_of_$_bashtag_id" "$_bashtag_batch"
        _bashtag_batch=
        _bashtag_add_word "$_bashtag_word"
        ;;
      *) _bashtag_batch="$_bashtag_batch '$_bashtag_word'" ;;
    esac
  done
}

# The environment variable $1, in _bashtag_text. In the script's own shell, only an exported variable counts.
_bashtag_get_exported() {
  builtin eval "_bashtag_text=\${$1+x}"
  case $_bashtag_text${BASH_VERSION-} in
    x) ;;
    x3.* | x4.[0-3].*) case $(builtin declare -p "$1") in 'declare -x'* | 'declare -'[a-z]x*) ;; *) builtin return 1 ;; esac ;;
    x*)
      builtin eval "_bashtag_text=\${$1@a}"
      case $_bashtag_text in *x*) ;; *) builtin return 1 ;; esac
      ;;
    *) builtin return 1 ;;
  esac
  builtin eval "_bashtag_text=\$$1"
}

_bashtag_get_variable() {
  #if dotenv
  case $_bashtag_loaded in *" $1 "*)
    builtin eval "_bashtag_text=\$_bashtag_loaded_$1"
    builtin return 0
    ;;
  esac
  #end
  _bashtag_get_exported "$1"
}

# VARIABLE [PHASE]: the current parameter takes that variable's value, if it is set.
_bashtag_bind() {
  _bashtag_get_variable "$1" || builtin return 0
  case $#$_bashtag_choices in
    1) _bashtag_given="$_bashtag_given$_bashtag_id " ;;
    *) _bashtag_rare _bashtag_take_variable "$@" ;;
  esac
}

_bashtag_take_variable() {
  _bashtag_give
  case $_bashtag_kind/$_bashtag_text in
    flag/true | flag/1) builtin eval "_bashtag_of_$_bashtag_id=1" ;;
    flag/false | flag/0) builtin eval "_bashtag_of_$_bashtag_id=0" ;;
    flag/*) _bashtag_reject "{{invalid value=$_bashtag_text label=$_bashtag_label}}" note "{{expectedBoolean}}" ;;
    *) _bashtag_add_word "$_bashtag_text" ;;
  esac
  [ "$#" = 1 ] || _bashtag_write "$_bashtag_id" "$_bashtag_kind" "$2"
}

# ID LABEL: a required parameter must be given, unless stdin or a prompt may still give it.
_bashtag_demand() {
  case $_bashtag_given$_bashtag_excused in *" $1 "*) ;; *) _bashtag_missing="$_bashtag_missing, $2" ;; esac
}

# Whether a subcommand declares the @env $1 anew.
_bashtag_is_replaced() { case $_bashtag_replaced in *" $1 "*) ;; *) builtin false ;; esac; }

# NONE [ID LABEL]...: at most one is given. NONE, unless empty, is the error for none.
_bashtag_relate() {
  _bashtag_clash=$1 _bashtag_first=
  while [ "$#" -gt 2 ]; do
    if _bashtag_is_on "$2"; then
      _bashtag_clash=
      if [ -n "$_bashtag_first" ]; then
        _bashtag_broken=${_bashtag_broken:-"{{conflict first=$_bashtag_first second=$3}}"}
      fi
      _bashtag_first=$3
    fi
    builtin shift 2
  done
  _bashtag_broken=${_bashtag_broken:-$_bashtag_clash}
}

_bashtag_settle_level() { [ "$_bashtag_level$_bashtag_handover" = "$_bashtag_at" ] || "_bashtag_command_$_bashtag_level" settle; }

_bashtag_settle() {
  _bashtag_in_setup='' _bashtag_in_exports='' _bashtag_in_values='' _bashtag_in_tools='' _bashtag_in_fills=''
  _bashtag_in_operands='' _bashtag_in_checks='' _bashtag_in_gates='' _bashtag_in_call=''
  _bashtag_missing='' _bashtag_broken='' _bashtag_opening='' _bashtag_code='' _bashtag_exports=''
  #if dotenv
  _bashtag_load_dotenv
  #end
  #if commands
  builtin eval "for _bashtag_level in $_bashtag_chain; do _bashtag_settle_level; done"
  #end
  #if handover
  if [ -n "$_bashtag_handover" ]; then
    _bashtag_rare _bashtag_collect _bashtag_before
    "_bashtag_command_$_bashtag_at" "$_bashtag_handover"
  else
    #end
    builtin eval "_bashtag_command_$_bashtag_at finish $_bashtag_words"
    #if handover
  fi
  #end
  [ -z "$_bashtag_missing" ] || _bashtag_reject "{{missing labels=${_bashtag_missing#??}}}"
  #if relations
  [ -z "$_bashtag_broken" ] || _bashtag_reject "$_bashtag_broken"
  #end
  _bashtag_code=$_bashtag_code$_bashtag_in_setup$_bashtag_in_exports$_bashtag_in_values$_bashtag_in_tools
  _bashtag_code=$_bashtag_code$_bashtag_in_fills$_bashtag_in_operands$_bashtag_in_checks$_bashtag_in_gates$_bashtag_in_call
  [ -z "$_bashtag_error" ]
}
