# shellcheck shell=bash
# FILE NAMES: fills the array _from_file with the lines of FILE that start with one of NAMES. NAME= takes a value.
_read_argfile() {
  local name value
  _from_file=()
  # For completion the script is started with words that must stay first.
  [[ -f $1 && -z ${ARGC_COMPGEN-} ]] || return 0
  while IFS=$' \t\r' read -r name value || [[ -n $name ]]; do
    case $value in \"*\" | \'*\') value=${value:1:${#value}-2} ;; esac
    if [[ " $2 " == *" $name= "* ]]; then
      _from_file+=("$name" "$value")
    elif [[ $name == -* && " $2 " == *" $name "* ]]; then
      _from_file+=("$name")
    fi
  done <"$1"
}
