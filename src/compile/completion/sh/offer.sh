# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# What may stand at the cursor. It gives the words to the matcher's own scan, and asks that; it reads no word itself.
# offers.ts says what `tab_offers_N` sets for a command.

# NUMBER
tab_enter() {
  tab_at=$1 tab_commands='' tab_help='' tab_options='' tab_requests='' tab_used='' tab_ruled_out='' tab_prefixed='' tab_symbols=''
  tab_shape='' tab_default='' tab_has_plus='' tab_is_bare='' tab_other_words='' tab_programs='' tab_wraps=''
  tab_load_offers "$1" && "tab_offers_$1"
}

tab_use() { tab_used="$tab_used $* "; }
tab_rule_out() { tab_ruled_out="$tab_ruled_out $* "; }

# ROWS START [NAMES]: offers those that start so, except NAMES.
tab_offer_rows() {
  if [ -z "$2${3-}" ]; then
    tab_rows=$tab_rows$1
    return
  fi
  IFS=$tab_end
  for tab_row in ${1%"$tab_end"}; do
    case $tab_row in "$2"*) ;; *) continue ;; esac
    [ -z "${3-}" ] || case $3 in *" ${tab_row%%"$tab_field"*} "*) continue ;; esac
    tab_append "$tab_row"
  done
  unset IFS
  tab_flush
}

# KEY: sets tab_notation, tab_choices, tab_chooser, tab_divider and tab_takes_rest, and fails if it is not to be offered.
tab_look_up() {
  tab_notation='' tab_choices='' tab_chooser='' tab_divider='' tab_takes_rest=''
  "tab_values_$tab_at" "$1"
}

# HEAD: offers the values of the parameter that was looked up, for the rest of the word.
tab_offer_values() {
  tab_stem=${tab_word#"$1"}
  if [ -n "$tab_divider" ]; then
    tab_separator=$tab_divider tab_may_repeat=1 tab_items=${tab_stem%"${tab_stem##*"$tab_divider"}"}
    tab_stem=${tab_stem#"$tab_items"}
  fi
  tab_head=${tab_word%"$tab_stem"} tab_kind=$tab_notation tab_choosers=$tab_chooser
  if [ -n "$tab_rows" ]; then
    tab_may_repeat=1
    [ -z "$tab_head" ] || { tab_load signed && tab_drop_head; }
  fi
  tab_offer_rows "$tab_choices" "$tab_stem"
}

tab_offer_commands() {
  # A command that starts with a dash waits until one is typed.
  case $tab_word$tab_end$tab_commands in "$tab_end"-* | "$tab_end"*"$tab_end"-*) tab_load signed && tab_drop_dashed ;; esac
  tab_offer_rows "$tab_commands" "$tab_word"
  [ -z "$tab_programs" ] || { tab_load handover && tab_offer_programs; }
  tab_offer_rows "$tab_help" "$tab_word"
}

# The options of the command, and of the default commands that would take a word that it does not know.
# It leaves the last of those entered, and the first that has the word's symbol in tab_symbol_at.
tab_walk_defaults() {
  tab_symbol_at=''
  while :; do
    [ -z "$tab_is_signed" ] || tab_offer_rows "$tab_options" "$tab_word" "$tab_used$tab_ruled_out"
    [ -z "$tab_symbols" ] || case $tab_word in ["$tab_symbols"]*) tab_symbol_at=${tab_symbol_at:-$tab_at} ;; esac
    [ -n "$tab_default" ] && [ "$_bashtag_count" = 0 ] && [ -z "$_bashtag_topic" ] || return 0
    tab_may_repeat=1
    tab_enter "$tab_default"
  done
}

tab_offer_positionals() { tab_load positionals && tab_offer_positionals "$@"; }

# Offers the values of the option that waits for one. A lone sign is a value to the scan, but more likely starts a name.
tab_offer_wanted() {
  [ -n "$_bashtag_wants" ] || return 1
  tab_taken=${_bashtag_taken-0} _bashtag_word=$tab_word
  tab_look_up "$_bashtag_wants"
  [ -z "$tab_is_signed" ] || [ "${#tab_word}" != 1 ] || [ -n "$tab_takes_rest" ] || [ "$tab_taken" -lt "${_bashtag_min-1}" ] || return 1
  _bashtag_is_value || return 1
  tab_offer_values ''
  return 0
}

# WORD...: those that the command at the cursor has, after the last task of a chain.
tab_offer() {
  tab_is_signed=''
  case $tab_word in -*) tab_is_signed=1 ;; +*) tab_is_signed=$tab_has_plus ;; esac
  if [ -n "$_bashtag_ended" ]; then
    tab_offer_positionals
    return
  fi
  tab_offer_wanted && return
  # Options come before commands, and commands before values.
  if [ -z "$tab_is_signed" ]; then
    [ "$_bashtag_count" != 0 ] || tab_offer_commands
    tab_walk_defaults
  else
    tab_walk_defaults
    [ "$tab_at" = "$_bashtag_at" ] || tab_enter "$_bashtag_at"
    [ "$_bashtag_count" != 0 ] || [ -z "$tab_commands$tab_programs" ] || tab_offer_commands
  fi
  if [ -n "$tab_symbol_at" ]; then
    tab_enter "$tab_symbol_at"
    tab_look_up "${tab_word%"${tab_word#?}"}"
    tab_offer_values "${tab_word%"${tab_word#?}"}"
  elif [ -z "$tab_is_signed" ]; then
    tab_offer_positionals
  elif [ -z "$tab_rows" ] || [ -n "$tab_wraps" ] || case $tab_word in *=*) ;; - | --*) [ -n "$tab_prefixed" ] ;; esac; then
    tab_load signed && tab_offer_signed "$@"
  fi
}

# WORD...: scans them. In a chain, each task starts anew at the root.
tab_offer_after() {
  _bashtag_scan 0 "$@"
  while [ "$_bashtag_handover" = next ]; do
    shift "$_bashtag_index"
    _bashtag_scan 0 "$@"
  done
  tab_enter "$_bashtag_at"
  if [ -n "$_bashtag_handover${_bashtag_wrapping-}" ]; then tab_load handover && tab_hand_over "$@"; else tab_offer "$@"; fi
}

# PROGRAM WORD...: for the script whose scan and offers are loaded, which is tab_file.
tab_of_script() {
  tab_choosers='' tab_taken=0
  tab_without_first tab_offer_after "$@"
  [ -z "$tab_choosers" ] || [ -z "$tab_may_run" ] || { tab_load choices && tab_run_choosers "$@"; }
  tab_choosers=''
}

# FUNCTION FIRST WORD...
tab_without_first() {
  tab_function=$1
  shift 2
  "$tab_function" "$@"
}
