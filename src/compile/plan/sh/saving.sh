# shellcheck shell=bash disable=SC2154
# Variables as one line of code that sets them again. It is how values leave a subshell, and reach another.

# WORD...: sets _bashtag_quoted. In bash 3.2 %q leaves a tilde bare, and the empty quotes keep it from expanding.
_bashtag_quote_all() {
  _bashtag_quoted=''
  (($# == 0)) || builtin printf -v _bashtag_quoted " ''%q" "$@"
}

# KIND NAME...: adds those that are set to _bashtag_saved. KIND is value, env, list or map.
_bashtag_save() {
  builtin local _bashtag_saved_kind _bashtag_saved_name _bashtag_quoted
  _bashtag_saved_kind=$1
  builtin shift
  for _bashtag_saved_name; do
    builtin declare -p "$_bashtag_saved_name" >/dev/null 2>&1 || builtin continue
    builtin eval "builtin set -- \${${_bashtag_saved_name}[@]+\"\${${_bashtag_saved_name}[@]}\"}"
    [[ $# -gt 0 || $_bashtag_saved_kind == list ]] || builtin continue
    #if maps
    if [[ $_bashtag_saved_kind == map ]]; then
      _bashtag_saved+="builtin declare -gA $_bashtag_saved_name 2>/dev/null || builtin declare -A $_bashtag_saved_name; "
      builtin eval "builtin set -- \"\${!${_bashtag_saved_name}[@]}\" \"\$@\""
    fi
    #end
    _bashtag_quote_all "$@"
    _bashtag_saved+="_bashtag_restore $_bashtag_saved_kind $_bashtag_saved_name$_bashtag_quoted; "
  done
}

# KIND NAME VALUE...: a map has all its keys, then all its values. The script may have made an env read-only.
_bashtag_restore() {
  builtin local _bashtag_saved_kind _bashtag_saved_name
  _bashtag_saved_kind=$1 _bashtag_saved_name=$2
  builtin shift 2
  case $_bashtag_saved_kind in
    value) builtin eval "$_bashtag_saved_name=\$1" ;;
    env) builtin export "$_bashtag_saved_name=$1" 2>/dev/null || builtin true ;;
    list) builtin eval "$_bashtag_saved_name=(\${1+\"\$@\"})" ;;
    #if maps
    map)
      builtin local _bashtag_n
      for ((_bashtag_n = 1; _bashtag_n * 2 <= $#; _bashtag_n++)); do
        builtin eval "${_bashtag_saved_name}[\${$_bashtag_n}]=\${$((_bashtag_n + $# / 2))}"
      done
      ;;
      #end
  esac
}

# KIND NAME...
_bashtag_drop() {
  builtin shift
  builtin unset -v "$@" 2>/dev/null || builtin true
}
