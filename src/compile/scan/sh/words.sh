# shellcheck shell=sh disable=SC2034,SC2102,SC2154,SC3044
# What the word in _bashtag_word looks like. match/words.ts is its twin.

# Whether the word looks like an option, which a negative number does not. Its name is left in _bashtag_name.
_bashtag_is_option() {
  #if plus
  case $_bashtag_word in +*) [ -n "$_bashtag_has_plus" ] || builtin return 1 ;; esac
  #end
  case $_bashtag_word in
    __sign__==*) _bashtag_name=${_bashtag_word%%=*}= ;;
    __sign__=* | --=*) _bashtag_name=$_bashtag_word ;;
    __sign__?*) _bashtag_name=${_bashtag_word%%=*} ;;
    *) builtin return 1 ;;
  esac
  #if dash-options
  case $_bashtag_word in -*) builtin return 0 ;; esac
  #end
  case $_bashtag_name in ---* | ++* | *[__blanks__]*) builtin return 1 ;; esac
  #if numerals
  case $_bashtag_numerals in *" $_bashtag_word "*) builtin return 0 ;; esac
  #end
  case $_bashtag_word in *[!-+.eE0123456789]* | +* | -[!.0123456789]* | -. | -.[eE]* | *[.eE]*.* | *[eE]*[eE]* | -*[!eE][-+]* | *[-+eE]) ;; *) builtin false ;; esac
}

# Whether the pending option takes the word. If not, its values end here.
_bashtag_is_value() {
  #if lenient
  if [ "$_bashtag_taken" = 0 ] && [ -z "$_bashtag_has_key" ]; then builtin return 0; fi
  #end
  #if rest-options
  [ "$_bashtag_max" != rest ] || builtin return 0
  #end
  ! _bashtag_is_option || { _bashtag_rare _bashtag_close && builtin false; }
}

# Notes the word as a positional.
_bashtag_operand() { _bashtag_count=$((_bashtag_count + 1)) && _bashtag_push _bashtag_words "$_bashtag_word"; }

# Notes the word for @any or @wraps.
_bashtag_other() {
  _bashtag_other_count=$((_bashtag_other_count + 1))
  #if direct
  # shellcheck disable=SC3024,SC3030
  _bashtag_others+=("$_bashtag_word")
  #else
  _bashtag_push _bashtag_others "$_bashtag_word"
  #end
}

# SEPARATOR TEXT FUNCTION LABEL: calls FUNCTION ITEM LABEL for each item. The dot keeps an empty last one, in zsh too.
_bashtag_split() {
  _bashtag_each=$3 _bashtag_each_label=$4
  #if direct
  # shellcheck disable=SC3043
  if ! builtin local IFS 2>/dev/null; then
    # The script has made IFS read-only.
    while case $2 in *"$1"*) ;; *) builtin false ;; esac do
      "$3" "${2%%"$1"*}" "$4"
      builtin set -- "$1" "${2#*"$1"}" "$3" "$4"
    done
    "$3" "$2" "$4"
    builtin return
  fi
  #end
  IFS=$1 _bashtag_items=$2.
  # shellcheck disable=SC2086
  builtin set -- $_bashtag_items
  IFS=' ' _bashtag_items=$#
  for _bashtag_item; do
    _bashtag_items=$((_bashtag_items - 1))
    [ "$_bashtag_items" != 0 ] || _bashtag_item=${_bashtag_item%.}
    "$_bashtag_each" "$_bashtag_item" "$_bashtag_each_label"
  done
}
