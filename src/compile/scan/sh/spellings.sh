# shellcheck shell=sh disable=SC2034,SC2154,SC3044
# The rarer ways to write an option or a command: prefixes, clusters, abbreviations and sibling scripts.

# NAME...: reads a word that starts with one of these prefixed options, as -Dkey=value does.
_bashtag_read_prefixed() {
  for _bashtag_item; do
    case $_bashtag_word in "$_bashtag_item"*)
      _bashtag_attach "$_bashtag_item" "${_bashtag_word#"$_bashtag_item"}"
      builtin return 0
      ;;
    esac
  done
  builtin false
}

# FLAGS VALUED OPTIONAL: reads -abc, given the letters of flags, of options that need a value, and of those that do not.
_bashtag_read_cluster() {
  case $_bashtag_word in -[!-]?*) _bashtag_cluster=${_bashtag_word#-} ;; *) builtin return 1 ;; esac
  _bashtag_walk_cluster "$@" : && _bashtag_walk_cluster "$@" _bashtag_use_letter
}

# FLAGS VALUED OPTIONAL ACTION: calls ACTION LETTER [REST], and fails at a letter that is none of these.
_bashtag_walk_cluster() {
  _bashtag_letters=$_bashtag_cluster
  while [ -n "$_bashtag_letters" ]; do
    _bashtag_tail=${_bashtag_letters#?}
    _bashtag_letter=${_bashtag_letters%%"$_bashtag_tail"} _bashtag_letters=$_bashtag_tail
    case $1$2$3 in *"$_bashtag_letter"*) ;; *) builtin return 1 ;; esac
    case $2 in *"$_bashtag_letter"*) _bashtag_letters='' ;; esac
    case $3 in *"$_bashtag_letter"*) case $_bashtag_tail in =*) _bashtag_letters='' ;; esac ;; esac
    if [ -n "$_bashtag_letters" ]; then "$4" "$_bashtag_letter"; else "$4" "$_bashtag_letter" "$_bashtag_tail"; fi
  done
}

_bashtag_use_letter() {
  _bashtag_close
  _bashtag_name=-$1 _bashtag_word=-$1${2-}
  case ${2-} in '' | =*) "_bashtag_names_$_bashtag_at" ;; *) _bashtag_attach "-$1" "$2" ;; esac
}

# Reads a cluster whose first letter names a subcommand, which then gets the others.
_bashtag_read_command_letter() {
  case $_bashtag_word in -[!-]?*) _bashtag_tail=${_bashtag_word#??} ;; *) builtin return 1 ;; esac
  "_bashtag_command_$_bashtag_at" "${_bashtag_word%%"$_bashtag_tail"}" || builtin return 1
  _bashtag_word=-$_bashtag_tail _bashtag_again=1
}

# START MEANING=NAME...: fails if no name starts so. It sets _bashtag_meaning, unless the names differ in that.
_bashtag_lengthen() {
  _bashtag_start_of=$1 _bashtag_meanings=' ' _bashtag_found=''
  builtin shift
  for _bashtag_item; do
    case ${_bashtag_item#*=} in "$_bashtag_start_of"*)
      case $_bashtag_meanings in *" ${_bashtag_item%%=*} "*) ;; *)
        _bashtag_meanings="$_bashtag_meanings${_bashtag_item%%=*} "
        _bashtag_meaning=${_bashtag_item%%=*}
        [ -z "$_bashtag_found" ] || _bashtag_meaning=''
        _bashtag_found=${_bashtag_found:+$_bashtag_found, }${_bashtag_item#*=}
        ;;
      esac
      ;;
    esac
  done
  [ -n "$_bashtag_found" ] || builtin return 1
  [ -n "$_bashtag_meaning" ] || _bashtag_reject "{{ambiguous word=$_bashtag_start_of candidates=$_bashtag_found}}"
}

# MEANING=NAME...
_bashtag_read_abbreviation() {
  _bashtag_lengthen "$_bashtag_name" "$@" || builtin return 1
  [ -n "$_bashtag_meaning" ] || builtin return 0
  _bashtag_word=$_bashtag_found${_bashtag_word#"$_bashtag_name"} _bashtag_name=$_bashtag_found
  "_bashtag_names_$_bashtag_at" || :
}

# START FOLDER: looks for the script START-WORD.sh beside the name that this one was called by, then in its real FOLDER.
_bashtag_find_external() {
  case $_bashtag_word in '' | */*) builtin return 1 ;; esac
  case $_bashtag_script in */*) _bashtag_target=${_bashtag_script%/*} ;; *) _bashtag_target=. ;; esac
  _bashtag_target=$_bashtag_target/$1-$_bashtag_word.sh
  [ -f "$_bashtag_target" ] || _bashtag_target=$2/$1-$_bashtag_word.sh
  [ -f "$_bashtag_target" ]
}
