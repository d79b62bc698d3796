# shellcheck shell=sh disable=SC2034,SC2102,SC2154,SC3044
# The dotenv format. match/dotenv.ts is its twin. Only a file that is not ASCII starts a program: iconv.

_bashtag_is_reserved() { case $1 in __shellVariables__) ;; *) builtin false ;; esac; }

# Drops the blanks that _bashtag_rest starts with.
_bashtag_skip_blanks() {
  case $_bashtag_rest in [\ "$_bashtag_tab"]*) _bashtag_rest=${_bashtag_rest#"${_bashtag_rest%%[! "$_bashtag_tab"]*}"} ;; esac
}

# SEPARATOR TEXT: what follows the first separator, in _bashtag_rest. Trimming a long start off is quadratic.
_bashtag_cut() {
  if [ "${#2}" -lt 500 ] || [ -n "$_bashtag_fixed_ifs" ]; then
    _bashtag_rest=${2#*"$1"}
  else
    IFS=$1
    # shellcheck disable=SC2086
    builtin set -- $2$1
    builtin shift
    _bashtag_rest="$*"
  fi
}

# Adds what the reference that starts _bashtag_rest stands for to _bashtag_value. Its "$" is already read.
_bashtag_expand_reference() {
  _bashtag_fallback='' _bashtag_test=''
  case $_bashtag_rest in
    \{*\}*)
      _bashtag_inner=${_bashtag_rest%%\}*} _bashtag_inner=${_bashtag_inner#?}
      _bashtag_key=${_bashtag_inner%%[!__wordCharacters__]*} _bashtag_test=${_bashtag_inner#"$_bashtag_key"}
      case $_bashtag_test in *[\{\$]*) _bashtag_key= ;; '' | -* | :-*) _bashtag_fallback=${_bashtag_test#*-} ;; *) _bashtag_key= ;; esac
      _bashtag_inner="{$_bashtag_inner}"
      ;;
    *) _bashtag_key=${_bashtag_rest%%[!__wordCharacters__]*} _bashtag_inner=$_bashtag_key ;;
  esac
  case $_bashtag_key in '' | [0123456789]*)
    _bashtag_value=$_bashtag_value\$
    builtin return
    ;;
  esac
  _bashtag_rest=${_bashtag_rest#"$_bashtag_inner"}
  if _bashtag_is_reserved "$_bashtag_key" || ! _bashtag_get_variable "$_bashtag_key"; then
    _bashtag_text=$_bashtag_fallback
  fi
  case $_bashtag_test in :*) _bashtag_text=${_bashtag_text:-$_bashtag_fallback} ;; esac
  _bashtag_value=$_bashtag_value$_bashtag_text
}

# TEXT [quoted]: TEXT with its escapes and references replaced, in _bashtag_value.
_bashtag_expand_value() {
  _bashtag_rest=$1 _bashtag_value=''
  while case $_bashtag_rest in *[\\\$]*) ;; *) builtin false ;; esac do
    _bashtag_text=${_bashtag_rest%%[\\\$]*} _bashtag_value=$_bashtag_value$_bashtag_text
    case $_bashtag_rest in
      "$_bashtag_text"\$*)
        _bashtag_cut \$ "$_bashtag_rest"
        _bashtag_expand_reference
        ;;
      *)
        _bashtag_cut \\ "$_bashtag_rest"
        case $#$_bashtag_rest in
          ?\$*) _bashtag_text=\$ ;;
          2\"*) _bashtag_text=\" ;;
          2\\*) _bashtag_text=\\ ;;
          2n*) _bashtag_text=$_bashtag_newline ;;
          2r*) _bashtag_text=$_bashtag_return ;;
          2t*) _bashtag_text=$_bashtag_tab ;;
          *) _bashtag_text=\\ _bashtag_rest=\\$_bashtag_rest ;;
        esac
        _bashtag_value=$_bashtag_value$_bashtag_text _bashtag_rest=${_bashtag_rest#?}
        ;;
    esac
  done
  _bashtag_value=$_bashtag_value$_bashtag_rest
}

_bashtag_store_entry() {
  if ! _bashtag_is_reserved "$_bashtag_entry_name" && ! _bashtag_get_exported "$_bashtag_entry_name"; then
    builtin eval "_bashtag_loaded_$_bashtag_entry_name=\$_bashtag_value"
    case $_bashtag_loaded in *" $_bashtag_entry_name "*) ;; *) _bashtag_loaded="$_bashtag_loaded$_bashtag_entry_name " ;; esac
  fi
}

# Reads _bashtag_rest, which is inside the quote _bashtag_open, up to the closing quote or the end of the line.
_bashtag_read_quoted() {
  while [ -n "$_bashtag_open" ] && case $_bashtag_rest in *"$_bashtag_open"*) ;; *) builtin false ;; esac do
    _bashtag_inner=${_bashtag_rest%%"$_bashtag_open"*} _bashtag_raw=$_bashtag_raw$_bashtag_inner
    _bashtag_cut "$_bashtag_open" "$_bashtag_rest"
    _bashtag_test=$_bashtag_open
    while case $_bashtag_inner in *\\\\) ;; *) builtin false ;; esac do _bashtag_inner=${_bashtag_inner%??}; done
    case $_bashtag_open$_bashtag_inner in \"*\\) _bashtag_raw=$_bashtag_raw\" ;; *) _bashtag_open= ;; esac
  done
  if [ -n "$_bashtag_open" ]; then
    _bashtag_raw=$_bashtag_raw$_bashtag_rest$_bashtag_newline
  else
    _bashtag_skip_blanks
    case $_bashtag_rest in '' | \#*) ;; *)
      _bashtag_reject "{{dotenvTrailing file=$_bashtag_file line=$_bashtag_entry_line name=$_bashtag_entry_name}}"
      ;;
    esac
    if [ "$_bashtag_test" = \" ]; then _bashtag_expand_value "$_bashtag_raw" quoted; else _bashtag_value=$_bashtag_raw; fi
    _bashtag_store_entry
  fi
}

# Drops the blanks that _bashtag_rest ends with.
_bashtag_trim_blanks() {
  while case $_bashtag_rest in *[\ "$_bashtag_tab"]) ;; *) builtin false ;; esac do _bashtag_rest=${_bashtag_rest%?}; done
}

_bashtag_read_entry() {
  _bashtag_rest=${1%%=*}
  _bashtag_trim_blanks
  _bashtag_skip_blanks
  case $_bashtag_rest in export[\ "$_bashtag_tab"]*) _bashtag_rest=${_bashtag_rest#export} && _bashtag_skip_blanks ;; esac
  case $_bashtag_rest in '' | [0123456789]* | *[!__wordCharacters__]*) builtin return ;; esac
  _bashtag_entry_name=$_bashtag_rest _bashtag_entry_line=$_bashtag_line _bashtag_raw='' _bashtag_rest=${1#*=}
  _bashtag_skip_blanks
  case $_bashtag_rest in
    \"*) _bashtag_open=\" _bashtag_rest=${_bashtag_rest#?} ;;
    \'*) _bashtag_open=\' _bashtag_rest=${_bashtag_rest#?} ;;
    *)
      _bashtag_rest=${1#*=}
      case $_bashtag_rest in *[\ "$_bashtag_tab"]\#*) _bashtag_rest=${_bashtag_rest%%[ "$_bashtag_tab"]\#*} ;; esac
      _bashtag_trim_blanks
      _bashtag_skip_blanks
      _bashtag_expand_value "$_bashtag_rest"
      _bashtag_store_entry
      builtin return
      ;;
  esac
  _bashtag_read_quoted
}

# One line, behind the mark that kept it from vanishing as an empty field.
_bashtag_read_dotenv_line() {
  [ -n "$1" ] || builtin return 0
  _bashtag_line=$((_bashtag_line + 1)) _bashtag_rest=${1#?}
  case $_bashtag_rest in *"$_bashtag_return") _bashtag_rest=${_bashtag_rest%?} ;; esac
  if [ -n "$_bashtag_is_latin" ] && ! _bashtag_is_utf8 "$_bashtag_rest"; then
    _bashtag_rest=$(builtin printf %s "$_bashtag_rest" | builtin command iconv -f WINDOWS-1252 -t UTF-8 2>/dev/null) ||
      _bashtag_reject "{{dotenvUnreadable file=$_bashtag_file}}"
  fi
  if [ -n "$_bashtag_open" ]; then
    _bashtag_read_quoted
  else
    case $_bashtag_rest in \#*) ;; *=*) _bashtag_read_entry "$_bashtag_rest" ;; esac
  fi
}

# Where there is no iconv, bytes pass as they are.
_bashtag_is_utf8() {
  case $1 in *[!__asciiCharacters__]*)
    builtin printf %s "$1" | builtin command iconv -f UTF-8 -t UTF-16LE >/dev/null 2>&1 || [ "$?" = 127 ]
    ;;
  esac
}

# Stdin's lines, each behind a mark, in _bashtag_lines. bash's read needs the C locale to keep stray bytes apart.
_bashtag_slurp() {
  _bashtag_reset _bashtag_lines
  while _bashtag_read_line || [ -n "$_bashtag_rest" ]; do
    _bashtag_append _bashtag_lines ".$_bashtag_rest$_bashtag_newline"
  done
  _bashtag_collect _bashtag_lines
  _bashtag_lines=$_bashtag_text
}

_bashtag_read_line() {
  if [ -z "$_bashtag_fixed_ifs" ]; then
    IFS='' LC_ALL=C builtin read -r _bashtag_rest
  else
    # Only bash can have a read-only IFS, and its REPLY is not split. The driver makes that variable local.
    # shellcheck disable=SC3061
    LC_ALL=C builtin read -r
    builtin set -- "$?"
    _bashtag_rest=$REPLY
    builtin return "$1"
  fi
}

# Reads file $1 anew as UTF-16 in byte order $2. A pipe cannot be read twice.
_bashtag_slurp_utf16() {
  if [ -f "$1" ] && _bashtag_text=$(builtin command iconv -f "UTF-16$2" -t UTF-8 <"$1" 2>/dev/null); then
    _bashtag_slurp <<TEXT
$_bashtag_text
TEXT
  else
    _bashtag_reject "{{dotenvUnreadable file=$_bashtag_file}}"
  fi
}

# NUMBER FILE. What came from a pipe is exported, in case Node has to word an error.
_bashtag_read_dotenv() {
  _bashtag_file=$2 _bashtag_return=__return__ _bashtag_line=0 _bashtag_open='' _bashtag_is_latin=''
  [ -e "$2" ] && [ ! -d "$2" ] || builtin return 0
  if [ ! -r "$2" ]; then
    _bashtag_reject "{{dotenvUnreadable file=$2}}"
    builtin return
  fi
  _bashtag_slurp <"$2"
  #if cached
  [ -f "$2" ] || builtin export "_bashtag_piped_$1=$_bashtag_lines"
  #end
  case $_bashtag_lines in *[!__asciiCharacters__]*) _bashtag_decode "$2" ;; esac
  case $_bashtag_lines in
    *"$_bashtag_newline"?*) ;;
    *"$_bashtag_return"[!"$_bashtag_newline"]*)
      _bashtag_text=${_bashtag_lines#?} _bashtag_lines=
      _bashtag_each _bashtag_add_line "$_bashtag_return" "${_bashtag_text%?}"
      ;;
  esac
  _bashtag_each _bashtag_read_dotenv_line "$_bashtag_newline" "$_bashtag_lines"
  [ -z "$_bashtag_open" ] ||
    _bashtag_reject "{{dotenvUnclosed file=$_bashtag_file line=$_bashtag_entry_line name=$_bashtag_entry_name}}"
}

_bashtag_add_line() { _bashtag_lines=$_bashtag_lines.$1$_bashtag_newline; }

# Undoes UTF-16 and a byte-order mark, and notes Latin-1.
_bashtag_decode() {
  _bashtag_test=$(builtin printf '\377\376') _bashtag_inner=$(builtin printf '\376\377')
  case $_bashtag_lines in
    ."$_bashtag_test"*) _bashtag_slurp_utf16 "$1" LE ;;
    ."$_bashtag_inner"*) _bashtag_slurp_utf16 "$1" BE ;;
  esac
  _bashtag_test=.$(builtin printf '\357\273\277')
  case $_bashtag_lines in "$_bashtag_test"*) _bashtag_lines=.${_bashtag_lines#"$_bashtag_test"} ;; esac
  _bashtag_is_utf8 "$_bashtag_lines" || _bashtag_is_latin=1
}

_bashtag_export_entry() {
  [ -n "$1" ] || builtin return 0
  builtin eval "_bashtag_quote \"\$_bashtag_loaded_$1\""
  _bashtag_append _bashtag_exporting "$1=$_bashtag_quoted; builtin export $1$_bashtag_newline"
}

_bashtag_load_dotenv() {
  _bashtag_loaded=' '
  _bashtag_reset _bashtag_exporting
  __readDotenvFiles__
  _bashtag_each _bashtag_export_entry ' ' "$_bashtag_loaded"
  _bashtag_collect _bashtag_exporting
  _bashtag_exports=$_bashtag_text
}
