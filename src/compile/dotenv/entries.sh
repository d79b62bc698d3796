# shellcheck shell=sh disable=SC1003,SC2034,SC2154,SC3044
# The lines of a dotenv file: names, quotes, escapes and comments. match/dotenv.ts is its twin.

_bashtag_dotenv_line() {
  if [ -n "$_bashtag_open_quote" ]; then
    _bashtag_dotenv_put "$_bashtag_newline"
    _bashtag_dotenv_quoted "$1"
  else
    case $1 in \#*) ;; *[=:]*) _bashtag_dotenv_simple_entry "$1" || _bashtag_dotenv_entry "$1" ;; esac
  fi
}

# The short cut for most lines: NAME=word and NAME="text". At anything else it fails.
_bashtag_dotenv_simple_entry() {
  _bashtag_entry_name=${1%%[=:]*}
  case $_bashtag_entry_name in '' | [0-9]* | *[!A-Za-z0-9_]*) builtin return 1 ;; esac
  _bashtag_rope=${1#"$_bashtag_entry_name"} _bashtag_strands='' _bashtag_braces=''
  case $_bashtag_rope in
    :* | *[\\\$]* | *\"*\"*\"*) builtin return 1 ;;
    =\"*\") _bashtag_rope=${_bashtag_rope#??} && _bashtag_rope=${_bashtag_rope%?} ;;
    *[\"\'\ "$_bashtag_tab"]*) builtin return 1 ;;
    *) _bashtag_rope=${_bashtag_rope#?} ;;
  esac
  _bashtag_dotenv_store
}

_bashtag_dotenv_entry() {
  _bashtag_file_trim "${1%%[=:]*}"
  case $_bashtag_text in export[\ "$_bashtag_tab"]*) _bashtag_file_trim "${_bashtag_text#export}" ;; esac
  case $_bashtag_text in '' | [0-9]* | *[!A-Za-z0-9_]*) builtin return ;; esac
  _bashtag_entry_name=$_bashtag_text _bashtag_entry_row=$_bashtag_row _bashtag_braces='' _bashtag_written=${1#*[=:]}
  case $1 in "${1%%[=:]*}":*) case $_bashtag_written in [\ "$_bashtag_tab"]*) ;; *) builtin return ;; esac ;; esac
  _bashtag_file_new_rope
  _bashtag_text=$_bashtag_written
  case $_bashtag_text in [\ "$_bashtag_tab"]*) _bashtag_text=${_bashtag_text#"${_bashtag_text%%[! "$_bashtag_tab"]*}"} ;; esac
  case $_bashtag_text in
    \"*) _bashtag_open_quote=\" && _bashtag_dotenv_quoted "${_bashtag_text#?}" ;;
    \'*) _bashtag_open_quote=\' && _bashtag_dotenv_single_quoted "${_bashtag_text#?}" ;;
    *) _bashtag_dotenv_bare "$_bashtag_written" ;;
  esac
}

_bashtag_dotenv_bare() {
  case $1 in *[\ "$_bashtag_tab"]\#*)
    _bashtag_in_comment=''
    _bashtag_file_split _bashtag_dotenv_before_comment _bashtag_dotenv_before_comment \# "$1"
    _bashtag_file_join_rope
    builtin set -- "$_bashtag_rope"
    _bashtag_file_new_rope
    ;;
  esac
  _bashtag_file_trim "$1"
  case $_bashtag_text in
    *\$*) _bashtag_file_split _bashtag_dotenv_expand _bashtag_dotenv_after_bare_backslash \\ "$_bashtag_text" ;;
    *) _bashtag_rope=$_bashtag_text ;;
  esac
  _bashtag_dotenv_store
}

_bashtag_dotenv_before_comment() {
  [ -n "$_bashtag_in_comment" ] || case $1 in
    *[\ "$_bashtag_tab"]) _bashtag_in_comment=1 && _bashtag_file_add "$1" ;;
    *) _bashtag_file_add "$1#" ;;
  esac
}

_bashtag_dotenv_after_bare_backslash() {
  case $1 in
    \$*) _bashtag_dotenv_put \$ && _bashtag_dotenv_expand "${1#?}" ;;
    *) _bashtag_dotenv_put \\ && _bashtag_dotenv_expand "$1" ;;
  esac
}

# The rest of the opening line. If its only quote ends it, that closes the value, as in 'C:\temp\'.
_bashtag_dotenv_single_quoted() {
  case $1 in *\'*\'*) ;; *\\\'*)
    _bashtag_text=${1#*\'}
    if _bashtag_dotenv_is_idle "$_bashtag_text"; then
      _bashtag_open_quote='' _bashtag_rope=${1%\'*}
      _bashtag_dotenv_store
      builtin return
    fi
    ;;
  esac
  _bashtag_dotenv_quoted "$1"
}

# TEXT: whether it is only blanks, or a comment.
_bashtag_dotenv_is_idle() {
  _bashtag_file_trim "$1"
  case $_bashtag_text in '' | \#*) ;; *) builtin false ;; esac
}

# A line inside _bashtag_open_quote.
_bashtag_dotenv_quoted() {
  _bashtag_file_split _bashtag_dotenv_unescape _bashtag_dotenv_after_quote "$_bashtag_open_quote" "$1"
  if [ -z "$_bashtag_open_quote" ]; then
    _bashtag_dotenv_is_idle "$_bashtag_trailing" ||
      _bashtag_reject "{{dotenvTrailing file=$_bashtag_path line=$_bashtag_entry_row name=$_bashtag_entry_name}}"
    _bashtag_dotenv_store
  elif [ -n "$_bashtag_escaping" ]; then
    _bashtag_dotenv_put \\
  fi
}

_bashtag_dotenv_after_quote() {
  if [ -z "$_bashtag_open_quote" ]; then
    # A further quote is stray text, unless a comment has begun.
    case $_bashtag_trailing in *\#*) ;; *) _bashtag_trailing=stray ;; esac
  elif [ -n "$_bashtag_escaping" ]; then
    _bashtag_dotenv_put "$_bashtag_open_quote"
    _bashtag_dotenv_unescape "$1"
  else
    _bashtag_open_quote='' _bashtag_trailing=$1
  fi
}

# TEXT, which has no quote. If it ends in a backslash that escapes what follows, _bashtag_escaping is set.
_bashtag_dotenv_unescape() {
  _bashtag_escaping=''
  _bashtag_file_split _bashtag_dotenv_in_quotes _bashtag_dotenv_after_backslash \\ "$1"
}

_bashtag_dotenv_in_quotes() { if [ "$_bashtag_open_quote" = \" ]; then _bashtag_dotenv_expand "$1"; else _bashtag_file_add "$1"; fi; }

_bashtag_dotenv_after_backslash() {
  if [ -n "$_bashtag_escaping" ]; then
    _bashtag_escaping=''
    if [ "$_bashtag_open_quote" = \" ]; then _bashtag_dotenv_put \\; else _bashtag_file_add '\\'; fi
    _bashtag_dotenv_in_quotes "$1"
  elif [ -z "$1" ]; then
    _bashtag_escaping=1
  elif [ "$_bashtag_open_quote" = \' ]; then
    _bashtag_file_add "\\$1"
  else
    case $1 in
      n*) _bashtag_dotenv_put "$_bashtag_newline" ;;
      r*) _bashtag_dotenv_put "$_bashtag_return" ;;
      t*) _bashtag_dotenv_put "$_bashtag_tab" ;;
      \$*) _bashtag_dotenv_put \$ ;;
      *) _bashtag_dotenv_put \\ && builtin set -- ".$1" ;;
    esac
    _bashtag_dotenv_expand "${1#?}"
  fi
}

# The rope is the entry's value. UID and EUID cannot be exported, but later entries may refer to them.
_bashtag_dotenv_store() {
  [ -z "$_bashtag_braces" ] ||
    _bashtag_reject "{{dotenvOpenReference file=$_bashtag_path line=$_bashtag_entry_row name=$_bashtag_entry_name}}"
  ! _bashtag_file_exported "$_bashtag_entry_name" || builtin return 0
  if ! _bashtag_dotenv_is_reserved "$_bashtag_entry_name" && ! _bashtag_dotenv_value "$_bashtag_entry_name"; then
    _bashtag_loaded_count=$((_bashtag_loaded_count + 1))
    builtin eval "_bashtag_loaded_name_$_bashtag_loaded_count=$_bashtag_entry_name"
  fi
  _bashtag_file_join_rope
  builtin eval "_bashtag_loaded_value_$_bashtag_entry_name=\$_bashtag_rope"
}
