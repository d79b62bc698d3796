# shellcheck shell=bash disable=SC2015,SC2154
# The attributes that the script gave our variables. Bash runs a value that is stored in one declared with -i or -n.
# Scripts carry these functions whatever their tags, so they word their errors without report.sh.

# Drops each variable that was only inherited, so that an exported argc_force does not pass for --force.
_bashtag_claim() {
  for _bashtag_name in "${!argc_@}" "${_bashtag_ours[@]}"; do
    case $(builtin declare -p "$_bashtag_name" 2>/dev/null) in
      declare\ -x\ *) builtin unset -v "$_bashtag_name" ;;
      "" | declare\ -[-aA][\ x]*) ;;
      *) builtin echo "error: {{declaredOutside name=$_bashtag_name}}" >&2; builtin exit 1 ;;
    esac
  done
}

# -forget|-keep|-watch VARIABLE...: notes the integers and, unless it only watches, makes each safe to assign.
# With -forget, an exported value is dropped. A reference is followed once, and only to a plain name.
_bashtag_set_aside() {
  builtin local _bashtag_var _bashtag_was _bashtag_has
  for _bashtag_var; do
    [[ $_bashtag_var != -* ]] && builtin declare -p "$_bashtag_var" &>/dev/null || builtin continue
    _bashtag_was=$(builtin declare -p "$_bashtag_var") _bashtag_has=${_bashtag_was#* } _bashtag_has=${_bashtag_has%% *}
    [[ $_bashtag_has != *i* ]] || _bashtag_integers+=("$_bashtag_var")
    if [[ $1 != -follow && $_bashtag_has == *n* && $_bashtag_was == *=* && $_bashtag_was != *\[* ]]; then
      _bashtag_was=${_bashtag_was#*\"} && _bashtag_set_aside -follow "${_bashtag_was%\"}" || builtin return 1
    elif [[ $_bashtag_has == *n* || ($_bashtag_has == *r* && $1 != -watch) ]]; then
      builtin echo "error: {{cannotSet name=$_bashtag_var flags=$_bashtag_has}}" >&2; builtin return 1
    elif [[ $1 != -watch ]]; then
      [[ $1 != -forget || $_bashtag_has != *x* || $_bashtag_has == *a* || -z ${!_bashtag_var+set} ]] || { builtin unset -v "$_bashtag_var"; _bashtag_has=${_bashtag_has/x/}; }
      [[ $_bashtag_has != *[ilucA]* ]] || _bashtag_take_off "$_bashtag_var" "$_bashtag_has" || builtin return 1
    fi
  done
}

# VARIABLE ATTRIBUTES: adds code that puts them back to _bashtag_aside. In a function, declare +i would make a local,
# so it unsets, which may reveal another variable. Bash 3 has no declare -g, and gives a bare declaration an empty value.
_bashtag_take_off() {
  builtin eval "_bashtag_was=(\${$1[@]+\"\${$1[@]}\"})" && builtin unset -v "$1" && _bashtag_set_aside -keep "$1" || builtin return 1
  case $2 in *a*) builtin eval "$1=(\${_bashtag_was[@]+\"\${_bashtag_was[@]}\"})" ;; *) builtin eval "${_bashtag_was:+$1=\$_bashtag_was}" ;; esac
  builtin set -- "$1" "${2//[!ilucx]/}"
  [[ -z $2 ]] || _bashtag_aside+="builtin declare -g$2 $1 2>/dev/null || [[ -n \${FUNCNAME-} || -z \${$1+set} ]] || builtin declare -$2 $1; [[ -z \${$1:+set} ]] || $1=\$$1; [[ -z \${$1[1]+set} ]] || $1=(\"\${$1[@]}\");"
}

# VARIABLE VALUE
_bashtag_export() { _bashtag_set_aside -keep "$1" && builtin eval "$1=\$2" && builtin export "${1?}"; }

# Bash would read 010 as 8, and wrap a long number around. An empty variable of the environment has no value.
_bashtag_check_integers() {
  builtin local _bashtag_var _bashtag_all _bashtag_value
  for _bashtag_var in ${_bashtag_integers[@]+"${_bashtag_integers[@]}"}; do
    builtin eval "_bashtag_all=(\${${_bashtag_var}[@]+\"\${${_bashtag_var}[@]}\"})"
    for _bashtag_value in ${_bashtag_all[@]+"${_bashtag_all[@]}"}; do
      [[ -n $_bashtag_value || $_bashtag_var == argc_* ]] || builtin continue
      case ${_bashtag_value#[-+]} in '' | 0?* | *[!0123456789]*) ;; *) [[ $((_bashtag_value)) != "${_bashtag_value#+}" ]] || builtin continue ;; esac
      builtin echo "error: {{needsInteger name=$_bashtag_var}}" >&2; builtin return 1
    done
  done
}
