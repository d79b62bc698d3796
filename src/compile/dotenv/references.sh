# shellcheck shell=sh disable=SC2034,SC2154,SC3044
# The references in a dotenv value. Its text comes piece by piece, and what it stands for goes to the rope.
# match/dotenv.ts is its twin.
#
# _bashtag_braces has a letter for each open brace: p if it is plain text, and for the word of a reference,
# u if that is used, s if it is skipped, and e if it is an error's message.

# Assigning these would change how the shell works, fail, or evaluate the value.
_bashtag_dotenv_is_reserved() { case $1 in __shellVariables__) ;; *) builtin false ;; esac; }

# NAME: whether it is set, and its value in _bashtag_text.
_bashtag_dotenv_look_up() {
  case $1 in UID | EUID) ;; *) ! _bashtag_dotenv_is_reserved "$1" || builtin return 1 ;; esac
  _bashtag_file_exported "$1" || _bashtag_dotenv_value "$1" || case $1 in
    UID | EUID) _bashtag_text=$(builtin command id -u) || builtin eval "_bashtag_text=\${$1-}" ;;
    HOSTNAME) _bashtag_text=$(builtin command uname -n) || builtin eval "_bashtag_text=\${$1-}" ;;
    *) builtin false ;;
  esac
}

_bashtag_dotenv_value() { builtin eval "_bashtag_text=\${_bashtag_loaded_value_$1-}; [ -n \"\${_bashtag_loaded_value_$1+set}\" ]"; }

_bashtag_dotenv_put() { case $_bashtag_braces in *s*) ;; *) _bashtag_file_add "$1" ;; esac; }

# TEXT, which has no escapes.
_bashtag_dotenv_expand() {
  _bashtag_lone_dollar=''
  _bashtag_file_split _bashtag_dotenv_plain _bashtag_dotenv_after_dollar \$ "$1"
}

# TEXT, which has no dollar sign either.
_bashtag_dotenv_plain() {
  if [ -z "$_bashtag_braces" ]; then
    _bashtag_file_add "$1"
  else
    _bashtag_file_split _bashtag_dotenv_unclosed _bashtag_dotenv_after_close \} "$1"
  fi
}

_bashtag_dotenv_unclosed() { _bashtag_file_split _bashtag_dotenv_put _bashtag_dotenv_after_open \{ "$1"; }

_bashtag_dotenv_after_open() {
  _bashtag_braces=${_bashtag_braces:+${_bashtag_braces}p}
  _bashtag_dotenv_put "{$1"
}

_bashtag_dotenv_after_close() {
  case $_bashtag_braces in
    '' | *p) _bashtag_dotenv_put \} ;;
    *e)
      _bashtag_file_join_rope
      _bashtag_text=$_bashtag_needed${_bashtag_rope:+: }$_bashtag_rope
      _bashtag_reject "{{dotenvRequired file=$_bashtag_path line=$_bashtag_entry_row name=$_bashtag_entry_name needed=$_bashtag_text}}"
      _bashtag_file_new_rope
      ;;
  esac
  _bashtag_braces=${_bashtag_braces%?}
  _bashtag_dotenv_unclosed "$1"
}

# TEXT, up to the next dollar sign. If it is empty, that next one is the second of a pair.
_bashtag_dotenv_after_dollar() {
  if [ -n "$_bashtag_lone_dollar" ]; then
    _bashtag_lone_dollar=''
    _bashtag_dotenv_plain "$1"
    builtin return
  fi
  case $1 in \{*) _bashtag_after=${1#?} ;; *) _bashtag_after=$1 ;; esac
  _bashtag_referred=${_bashtag_after%%[!A-Za-z0-9_]*} _bashtag_after=${_bashtag_after#"$_bashtag_referred"}
  case $1 in
    [A-Za-z_]*) _bashtag_dotenv_put_variable ;;
    \{[A-Za-z_]*)
      case $_bashtag_after in
        \}*) _bashtag_after=${_bashtag_after#?} && _bashtag_dotenv_put_variable ;;
        [-+?]* | :[-+?]*) _bashtag_dotenv_open_word ;;
        *) _bashtag_dotenv_put \$ && _bashtag_after=$1 ;;
      esac
      ;;
    '') _bashtag_dotenv_put \$ && _bashtag_lone_dollar=1 ;;
    *) _bashtag_dotenv_put \$ && _bashtag_after=$1 ;;
  esac
  _bashtag_dotenv_plain "$_bashtag_after"
}

_bashtag_dotenv_put_variable() { ! _bashtag_dotenv_look_up "$_bashtag_referred" || _bashtag_dotenv_put "$_bashtag_text"; }

# Reads the operator that _bashtag_after starts with.
_bashtag_dotenv_open_word() {
  _bashtag_is_set=1 _bashtag_brace=s
  _bashtag_dotenv_look_up "$_bashtag_referred" || _bashtag_is_set='' _bashtag_text=''
  case $_bashtag_after in :*) _bashtag_is_set=${_bashtag_text:+1} _bashtag_after=${_bashtag_after#?} ;; esac
  if [ -n "$_bashtag_is_set" ]; then
    case $_bashtag_after in +*) _bashtag_brace=u ;; *) _bashtag_dotenv_put "$_bashtag_text" ;; esac
  else
    case $_bashtag_after in -*) _bashtag_brace=u ;; \?*) _bashtag_dotenv_open_error ;; esac
  fi
  _bashtag_braces=$_bashtag_braces$_bashtag_brace _bashtag_after=${_bashtag_after#?}
}

_bashtag_dotenv_open_error() {
  case $_bashtag_braces in *s*) builtin return ;; esac
  _bashtag_brace=e _bashtag_needed=$_bashtag_referred
  _bashtag_file_new_rope
}
