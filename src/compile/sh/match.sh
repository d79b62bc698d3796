# shellcheck shell=sh disable=SC2034,SC2154,SC3030,SC3044
# What every call of the matcher needs. A shell pays for each line that it reads, so whatever a plain command line
# can do without is called through _bashtag_rare, and is read only then.
#
# Each command is a generated function, _bashtag_command_N. Its first argument is an option's name, to look that up,
# or one of: enter, prefix, symbol, wildcard, settle (on the way to a subcommand), finish (it is the one that runs).

# ROOT WORD...: leaves the code in _bashtag_opening, _bashtag_exports and _bashtag_code.
# It fails for help, a version or an error.
_bashtag_match() {
  _bashtag_root=$1 _bashtag_newline=__newline__ _bashtag_tab=__tab__ _bashtag_parts=0
  builtin shift
  [ "$#" -lt 100 ] && _bashtag_skim "$@" || _bashtag_rare _bashtag_scan "$@" && _bashtag_settle
}

_bashtag_begin() {
  _bashtag_error='' _bashtag_pending='' _bashtag_count=0 _bashtag_place=0 _bashtag_dashes='' _bashtag_index=0
  #if built
  _bashtag_wants_help='' _bashtag_version_of=''
  #end
  _bashtag_given=' ' _bashtag_off='' _bashtag_excused='' _bashtag_words='' _bashtag_chain=''
  #if commands or others
  _bashtag_replaced='' _bashtag_handover='' _bashtag_other_words=''
  #end
  _bashtag_enter "$_bashtag_root"
}

_bashtag_enter() {
  _bashtag_at=$1 _bashtag_chain="$_bashtag_chain $1" _bashtag_used=' ' _bashtag_traits='' _bashtag_ended='' _bashtag_rest_at=''
  #if commands
  _bashtag_commands='' _bashtag_default=''
  #end
  #if chunks
  _bashtag_load_command "$1"
  #end
  builtin eval "_bashtag_typed_$1="
  "_bashtag_command_$1" enter || :
}

_bashtag_enter_named() {
  _bashtag_place=$_bashtag_index
  _bashtag_enter "$1"
}

# Enters the subcommand named $1. The table reads " N=NAME N=NAME "; trimming from its end is the linear way.
_bashtag_find_command() {
  case $_bashtag_count/$1 in 0/*[\ =]* | [!0]*) builtin return 1 ;; esac
  case $_bashtag_commands in *"=$1 "*) ;; *) builtin return 1 ;; esac
  _bashtag_text=${_bashtag_commands%%"=$1 "*}
  _bashtag_enter_named "${_bashtag_text##* }"
}

# ID LABEL [TRAITS [MIN MAX [SEPARATOR [CHOICES]]]]: makes a parameter the current one.
# An ID is the number of its command, an underscore, and its variable less the prefix.
_bashtag_is() {
  _bashtag_id=$1 _bashtag_label=$2 _bashtag_kind=${3-one} _bashtag_min=${4-1} _bashtag_max=${5-1} _bashtag_separator=${6-} _bashtag_choices=${7-}
}

_bashtag_has() { case $_bashtag_given in *" $1 "*) ;; *) builtin false ;; esac; }

# Whether parameter $1 was given, and not turned off.
_bashtag_is_on() { _bashtag_has "$1" && case $_bashtag_off in *" $1 "*) builtin false ;; esac; }

# The choices stand between bars, or between newlines if one of them holds a bar.
_bashtag_allows() {
  case $_bashtag_choices in '') builtin return 0 ;; \|*) _bashtag_bar=\| ;; *) _bashtag_bar=$_bashtag_newline ;; esac
  case $1 in *"$_bashtag_bar"*) builtin return 1 ;; esac
  case $_bashtag_choices in *"$_bashtag_bar$1$_bashtag_bar"*) ;; *) builtin false ;; esac
}

# MESSAGE [KIND WORD CHOICES]: keeps the first error. The scan goes on, because a later --help wins.
_bashtag_reject() {
  #if built
  [ -n "$_bashtag_error" ] || _bashtag_fault=("$_bashtag_title" "$_bashtag_at" "$@")
  #end
  _bashtag_error=1
}

# The short cut for a plain command line: exact names, simple values, no quote. At anything else it gives up.
_bashtag_skim() {
  _bashtag_begin
  for _bashtag_word; do
    #if commands
    _bashtag_index=$((_bashtag_index + 1))
    #end
    case $_bashtag_pending/$_bashtag_word in
      *\'* | /--[-=]* | more/--[-=]* | value/[-+]*) builtin false ;;
      /-[!-]* | /--?* | more/-[!-]* | more/--?*) _bashtag_skim_option ;;
      /[-+@]* | more/[-+]* | /help) builtin false ;;
      /*) _bashtag_skim_word ;;
      *) _bashtag_skim_value "$_bashtag_word" ;;
    esac || builtin return 1
  done
  case $_bashtag_pending$_bashtag_traits$_bashtag_error in value* | *idle* | *default* | *1) builtin false ;; esac
}

# An ID with an x after its number shares its variable with another.
_bashtag_skim_option() {
  #if commands
  case $_bashtag_commands in *=-*) builtin return 1 ;; esac
  #end
  "_bashtag_command_$_bashtag_at" "${_bashtag_word%%=*}" || builtin return 1
  case $_bashtag_given in *" $_bashtag_id "*) _bashtag_adds=+ ;; *) _bashtag_adds='' _bashtag_given="$_bashtag_given$_bashtag_id " ;; esac
  _bashtag_level=${_bashtag_id%%_*}
  case $_bashtag_separator$_bashtag_adds$_bashtag_kind/$_bashtag_min/$_bashtag_max/$_bashtag_level in
    *x* | *off*) builtin false ;;
    flag*) case $_bashtag_word in *=*) builtin false ;; *) _bashtag_pending='' && _bashtag_note '=1' ;; esac ;;
    one/1/1/* | list,repeats/1/* | +list,repeats/1/*)
      _bashtag_pending=value
      case $_bashtag_word in *=*) _bashtag_skim_value "${_bashtag_word#*=}" && _bashtag_pending='' ;; esac
      ;;
    *) builtin false ;;
  esac
}

_bashtag_skim_value() {
  #if choices
  _bashtag_allows "$1" || builtin return 1
  #end
  case $_bashtag_max in 1) _bashtag_pending='' ;; many) _bashtag_pending='more' ;; *) builtin return 1 ;; esac
  case $_bashtag_kind in one) _bashtag_note "='$1'" ;; *) _bashtag_note "$_bashtag_adds=( '$1' )" && _bashtag_adds=+ ;; esac
}

# CODE: adds an assignment of the current parameter to the code of its command.
_bashtag_note() {
  #if levels
  builtin eval "_bashtag_typed_$_bashtag_level=\${_bashtag_typed_$_bashtag_level}argc_${_bashtag_id#*_}\$1\$_bashtag_newline"
  #end
  #if one-level
  _bashtag_typed_0=${_bashtag_typed_0}argc_${_bashtag_id#*_}$1$_bashtag_newline
  #end
}

_bashtag_skim_word() {
  case $_bashtag_traits$_bashtag_rest_at in
    #if commands
    *commands*) _bashtag_find_command "$_bashtag_word" ;;
    #end
    *others* | *extensible* | *[0123456789]) builtin false ;;
    *) _bashtag_words="$_bashtag_words '$_bashtag_word'" _bashtag_count=$((_bashtag_count + 1)) ;;
  esac
}
