# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# The files and folders that an offer asks for, where the user's shell cannot list them itself.

tab_load text

# TEXT IGNORES-CASE: sets tab_text to a pattern that matches only the text.
tab_pattern_for() {
  tab_text='' tab_left=$1
  while [ -n "$tab_left" ]; do
    tab_character=${tab_left%"${tab_left#?}"} tab_left=${tab_left#?}
    case $tab_character in
      \\) tab_character='[\\]' ;;
      \* | \? | \[ | \() tab_character=[$tab_character] ;;
      [A-Za-z])
        [ -z "$2" ] || for tab_pair in aA bB cC dD eE fF gG hH iI jJ kK lL mM nN oO pP qQ rR sS tT uU vV wW xX yY zZ; do
          case $tab_pair in *"$tab_character"*) tab_character=[$tab_pair] && break ;; esac
        done
        ;;
    esac
    tab_text=$tab_text$tab_character
  done
}

tab_widen_endings() {
  IFS=$tab_end
  set -- ${tab_patterns%"$tab_end"}
  tab_patterns=''
  for tab_pattern; do
    [ "$tab_pattern" = \* ] || { tab_pattern_for "${tab_pattern#?}" 1 && tab_patterns=$tab_patterns\*$tab_text$tab_end; }
  done
}

# PATH NAME
tab_is_wanted() {
  case $tab_paths in files) return 0 ;; folders) return 1 ;; esac
  for tab_pattern in ${tab_patterns%"$tab_end"}; do
    # shellcheck disable=SC2254
    case $tab_pattern in */*) case ${1#./} in $tab_pattern) return 0 ;; esac ;; *) case $2 in $tab_pattern) return 0 ;; esac ;; esac
  done
  return 1
}

# VALUE JOINS LABEL
tab_add_path() {
  tab_text=$3
  case $3 in *[![:print:]]*) tab_load screen && tab_disarm "$3" ;; esac
  # An item of a separated list may have another after it.
  tab_append "$1$tab_field${2:-${tab_separator:+1}}${tab_field}path$tab_field$tab_field$tab_text"
}

# Folders are always among them, as the way to the files.
tab_list_paths() {
  tab_typed=${tab_filter-$tab_stem}
  tab_name=${tab_typed##*/}
  if [ "$tab_typed" = \~ ] || [ "$tab_name" = .. ]; then
    tab_add_path "$tab_typed/" 1 "$tab_typed/"
    tab_flush
    return
  fi
  tab_typed_folder=${tab_typed%"$tab_name"}
  tab_expand_home "$tab_typed_folder" && tab_folder=$tab_text
  case $tab_folder in /*) ;; *) tab_expand_home "${tab_cd:-.}" && tab_folder=$tab_text/$tab_folder ;; esac
  [ "$tab_paths" != endings ] || tab_widen_endings
  tab_pattern_for "$tab_name" "$tab_ignores_case"
  tab_others=$tab_rows
  IFS=$tab_end
  set +f
  set -- "$tab_folder"$tab_text*
  set -f
  for tab_path; do
    tab_name=${tab_path##*/}
    tab_value=$tab_typed_folder$tab_name
    case $tab_name in
      . | .. | *["$tab_field$tab_end"]*) continue ;;
      # Alone in its word, such a name would be read as an option.
      -*) [ -n "$tab_start$tab_typed" ] || tab_value=./$tab_name ;;
    esac
    case $tab_end$tab_others in *"$tab_end$tab_value$tab_field"*) continue ;; esac
    if [ -d "$tab_path" ]; then
      tab_add_path "$tab_value/" 1 "$tab_name/"
    elif { [ -e "$tab_path" ] || [ -h "$tab_path" ]; } && tab_is_wanted "$tab_value" "$tab_name"; then
      tab_add_path "$tab_value${tab_suffix-}" "${tab_suffix_joins-}" "$tab_name"
    fi
  done
  unset IFS
  tab_flush
}
