# shellcheck shell=sh disable=SC2034,SC2154,SC3044
# Deals the entries of config files out to the options. match/config.ts is its twin.
#
# Each command has a generated function, _bashtag_keys_N, that looks a [SECTION] or a key up, and then asks its parent's.
# The numbers of an option's entries stand in _bashtag_config_rows_ID.

_bashtag_config_start() {
  _bashtag_loaded_entries=0 _bashtag_config_claimed=' ' _bashtag_config_dropped=' '
  #if direct
  # shellcheck disable=SC3030
  _bashtag_config_warnings=() _bashtag_config_noted=() _bashtag_config_listed=()
  #else
  # shellcheck disable=SC2178
  _bashtag_config_warnings='' _bashtag_config_warnings_parts='' _bashtag_config_noted='' _bashtag_config_noted_parts=''
  # shellcheck disable=SC2178
  _bashtag_config_listed='' _bashtag_config_listed_parts=''
  #end
}

# FUNCTION: the one of the running command.
_bashtag_config_sort() {
  _bashtag_config_lookup=$1 _bashtag_config_row=0 _bashtag_config_files=0
  while [ "$_bashtag_config_row" -lt "$_bashtag_loaded_entries" ]; do
    _bashtag_config_row=$((_bashtag_config_row + 1))
    _bashtag_config_fetch "$_bashtag_config_row"
    case $_bashtag_config_kind in
      file) _bashtag_config_files=$((_bashtag_config_files + 1)) && _bashtag_config_enter ;;
      heading) _bashtag_config_enter ;;
      more) _bashtag_config_add ;;
      *) _bashtag_config_id='' && _bashtag_config_key ;;
    esac
  done
}

# NUMBER
_bashtag_config_fetch() {
  builtin eval "_bashtag_config_kind=\$_bashtag_loaded_$1_kind _bashtag_config_name=\$_bashtag_loaded_$1_name"
  builtin eval "_bashtag_config_value=\$_bashtag_loaded_$1_value _bashtag_config_place=\$_bashtag_loaded_$1_place"
}

# Only the sections on the way to the running command have keys.
_bashtag_config_enter() {
  _bashtag_config_keys='' _bashtag_config_follows='' _bashtag_config_known=''
  "$_bashtag_config_lookup" "[$_bashtag_config_name]" ||
    _bashtag_config_warn "{{configSection place=$_bashtag_config_place name=$_bashtag_config_name}}"
}

_bashtag_config_key() {
  [ -n "$_bashtag_config_keys" ] || builtin return 0
  _bashtag_config_known=''
  if "$_bashtag_config_keys" "$_bashtag_config_name"; then
    [ "$_bashtag_config_kind$_bashtag_config_shape" = emptylist ] || _bashtag_config_add
  elif [ "$_bashtag_config_follows" = secret ]; then
    # It may be that secret, on a line of its own.
    _bashtag_config_warn "{{configHiddenKey place=$_bashtag_config_place}}"
  else
    _bashtag_config_warn "{{configKey place=$_bashtag_config_place name=$_bashtag_config_name}}" "$_bashtag_config_name" "$_bashtag_config_known"
  fi
}

_bashtag_config_refuse() {
  _bashtag_config_shape=''
  _bashtag_config_warn "{{configRefused place=$_bashtag_config_place name=$_bashtag_config_name}}"
}

# ID one|list [secret]: the key is that option's. A later file wins, and then a deeper section.
_bashtag_config_claim() {
  _bashtag_config_shape=$2 _bashtag_config_follows=${3-} _bashtag_config_held=0
  _bashtag_config_rank=$((_bashtag_config_files * 100 + _bashtag_config_depth))
  case $_bashtag_config_claimed in
    *" $1 "*) builtin eval "_bashtag_config_held=\$_bashtag_config_rank_$1" ;;
    *) _bashtag_config_claimed="$_bashtag_config_claimed$1 " ;;
  esac
  [ "$_bashtag_config_rank" -ge "$_bashtag_config_held" ] || builtin return 0
  _bashtag_config_id=$1
  [ "$_bashtag_config_rank$2" = "${_bashtag_config_held}list" ] ||
    builtin eval "_bashtag_config_rank_$1=$_bashtag_config_rank _bashtag_config_rows_$1=''"
}

_bashtag_config_add() {
  [ -z "$_bashtag_config_id" ] ||
    builtin eval "_bashtag_config_rows_$_bashtag_config_id=\${_bashtag_config_rows_$_bashtag_config_id}$_bashtag_config_row,"
}

# MESSAGE [WORD CANDIDATES]
_bashtag_config_warn() {
  for _bashtag_part in "$1" "${2-}" "${3-}"; do _bashtag_push _bashtag_config_warnings "$_bashtag_part"; done
}

# ID: whether the files give the option a value. Its entries are then up next.
_bashtag_config_has() {
  case $_bashtag_config_dropped in *" $1 "*) builtin return 1 ;; esac
  case $_bashtag_config_claimed in *" $1 "*) ;; *) builtin return 1 ;; esac
  builtin eval "_bashtag_config_left=\$_bashtag_config_rows_$1"
  _bashtag_config_count=0
  [ -n "$_bashtag_config_left" ]
}

# LABEL: the next entry, in _bashtag_config_value and _bashtag_config_label. It fails after the last.
_bashtag_config_next() {
  [ -n "$_bashtag_config_left" ] || builtin return 1
  _bashtag_config_fetch "${_bashtag_config_left%%,*}"
  _bashtag_config_left=${_bashtag_config_left#*,} _bashtag_config_count=$((_bashtag_config_count + 1))
  _bashtag_config_label="{{placed label=$1 place=$_bashtag_config_place}}"
}

# LABEL: all the entries as one, a line each.
_bashtag_config_whole() {
  _bashtag_config_next "$1"
  builtin set -- "$1" "$_bashtag_config_label" "$_bashtag_config_place"
  _bashtag_text=$_bashtag_config_value
  while _bashtag_config_next "$1"; do _bashtag_text=${_bashtag_text:+$_bashtag_text$_bashtag_newline}$_bashtag_config_value; done
  _bashtag_config_value=$_bashtag_text _bashtag_config_label=$2 _bashtag_config_place=$3
}

# A flag's count, in _bashtag_text. Python writes True.
_bashtag_config_boolean() {
  case $_bashtag_text in [Tt][Rr][Uu][Ee]) _bashtag_text=1 ;; [Ff][Aa][Ll][Ss][Ee]) _bashtag_text=0 ;; esac
  _bashtag_read_boolean "$_bashtag_config_label"
}

# LABEL: keeps the entry's place, for the checks that the script's bash makes.
_bashtag_config_note() {
  for _bashtag_part in "$1" "$_bashtag_config_value" "$_bashtag_config_place"; do _bashtag_push _bashtag_config_noted "$_bashtag_part"; done
}
