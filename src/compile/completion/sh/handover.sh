# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# Where the rest of the line belongs to another program: an external or extension command, or a wrapped one.

# FILE: sets tab_about from its @describe.
tab_read_description() {
  tab_about=''
  while IFS=" $tab_tab$tab_return" read -r tab_sign tab_tag tab_text; do
    case $tab_sign in \#*) ;; *) continue ;; esac
    case $tab_tag in @describe | @description) tab_load screen && tab_disarm "$tab_text" && tab_about=$tab_text && break ;; @cmd) break ;; esac
  done 2>/dev/null <"$1"
}

# FOLDER START ENDING: offers the rest of the name of each such file. Those with an ending are scripts; others must be programs.
tab_offer_files() {
  set +f
  for tab_path in "$1/$2$tab_word"*"$3"; do
    tab_name=${tab_path#"$1/$2"} tab_about=''
    case ${tab_name%"$3"} in '' | *[[:cntrl:]/]*) continue ;; esac
    [ -f "$tab_path" ] || continue
    if [ -n "$3" ]; then tab_read_description "$tab_path"; else [ -x "$tab_path" ] || continue; fi
    tab_append "${tab_name%"$3"}$tab_field${tab_field}magenta$tab_field$tab_about"
  done
  set -f
  tab_flush
}

tab_offer_programs() {
  tab_may_repeat=1
  case $tab_programs in *beside*)
    tab_offer_files "${tab_file%/*}" "$tab_script_name-" .sh
    tab_offer_files "${tab_real_path%/*}" "$tab_script_name-" .sh
    ;;
  esac
  case $tab_programs in *path*)
    IFS=:
    set -- $PATH
    unset IFS
    for tab_folder; do [ -z "$tab_folder" ] || tab_offer_files "$tab_folder" "$tab_extension_start" ''; done
    ;;
  esac
}

# FILE: whether it looks like a script with tags. It spares a start of Node for each other program.
tab_has_tags() {
  LC_ALL=C grep -Eq '^#+[[:blank:]]*@(describe|description|cmd|flag|option|arg|meta|include|wraps|any)([[:space:]]|$)' "$1" 2>/dev/null
}

# FUNCTION ARGUMENT...: a script may hand its words to itself.
tab_follow() {
  tab_handovers=$((tab_handovers + 1))
  [ "$tab_handovers" -gt 16 ] || "$@"
}

# WORD...: they go to the wrapped program. If that has no tags, the user's shell may know it.
tab_hand_on() {
  IFS=$tab_end
  set -- ${tab_wraps%"$tab_end"} "$@"
  unset IFS
  [ -z "$tab_rows" ] || tab_may_repeat=1
  tab_is_wrapping=1
  tab_follow tab_of_command "$@" && return
  if [ "$tab_form" = hook ]; then
    for tab_text; do tab_wrapped=$tab_wrapped$tab_text$tab_end; done
  else
    tab_kind=path
  fi
}

# A line for each of the wrapped program's words, as it would be typed.
tab_print_wrapped() {
  tab_load text
  IFS=$tab_end
  set -- ${tab_wrapped%"$tab_end"}
  unset IFS
  for tab_value; do
    tab_escape "$tab_value" ''
    [ -n "$tab_escaped" ] || tab_escaped="''"
    printf 'wraps\t%s\n' "$tab_escaped"
  done
  case $tab_raw in *[[:cntrl:]]*) tab_escape "$tab_word" '' ;; *) tab_escaped=$tab_raw ;; esac
  printf 'wraps\t%s\n' "$tab_escaped"
}

# WORD...: all that the scan was given.
tab_hand_over() {
  if [ -z "$_bashtag_handover" ]; then
    shift "$(($# - _bashtag_other_count))"
    tab_hand_on "$@"
    return
  fi
  shift "$_bashtag_index"
  if [ "$_bashtag_handover" = external ]; then
    tab_follow tab_of_file "$_bashtag_target" "${_bashtag_target##*/}" "$@"
  elif [ -n "$tab_extension_program" ]; then
    tab_follow tab_of_command $tab_extension_program "$_bashtag_target" "$@"
  else
    tab_follow tab_of_command "$tab_extension_start$_bashtag_target" "$@"
  fi || tab_kind=path
}
