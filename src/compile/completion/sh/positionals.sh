# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# Who may get the next positional. tab_shape has `one` or `list` for each that the command declares.

# TOTAL PLACE: sets tab_taker to the number of the positional that gets the word after PLACE others, if the line has
# TOTAL. match/settle.ts deals in the same way.
tab_find_taker() {
  tab_dealt=0 tab_taker=0 tab_total=$1 tab_place=$2 tab_divides=''
  case $tab_shape in *list*list*list*) ;; *list*list*) tab_divides=$_bashtag_dashes ;; esac
  set -- $tab_shape
  while [ "$#" != 0 ]; do
    tab_share=1
    if [ "$1" = list ] && [ -n "$tab_divides" ]; then
      tab_share=$((tab_divides > tab_dealt ? tab_divides - tab_dealt : 0)) tab_divides=''
    elif [ "$1" = list ] && [ "$((tab_total - tab_dealt))" -gt "$#" ]; then
      tab_share=$((tab_total - tab_dealt - $# + 1))
    fi
    tab_dealt=$((tab_dealt + tab_share))
    [ "$tab_dealt" -le "$tab_place" ] || return 0
    tab_taker=$((tab_taker + 1))
    shift
  done
  tab_taker=''
}

# NUMBER: whether that positional has a word so far.
tab_is_filled() {
  tab_index=0
  while [ "$tab_index" -lt "$_bashtag_count" ]; do
    tab_find_taker "$_bashtag_count" "$tab_index"
    [ "$tab_taker" != "$1" ] || return 0
    tab_index=$((tab_index + 1))
  done
  return 1
}

# Adds the values of a second taker, which was looked up, unless it divides the word elsewhere.
tab_offer_more_values() {
  tab_text=''
  [ -z "$tab_divider" ] || tab_text=${tab_word%"${tab_word##*"$tab_divider"}"}
  [ "$tab_text" = "$tab_head" ] || return 0
  tab_may_repeat=1
  tab_offer_rows "$tab_choices" "$tab_stem"
  [ "$tab_chooser" = "$tab_choosers" ] || tab_choosers="${tab_choosers:+$tab_choosers }$tab_chooser"
  tab_load path-kind && tab_read_kind "$tab_kind"
  [ -n "$tab_paths" ] || tab_kind=${tab_notation:-$tab_kind}
}

# For a word that no positional takes. tab_other_words says what becomes of it.
tab_offer_surplus() {
  case $tab_other_words in
    paths) tab_kind=path ;;
    others) ! tab_look_up others || tab_offer_values '' ;;
    wrapped) tab_load handover && tab_hand_on ;;
    tasks) [ -n "$_bashtag_ended" ] || { tab_enter 0 && tab_help='' tab_programs='' && tab_offer_commands; } ;;
  esac
}

# The one that gets the word if the line ends there, and a list that could go on instead.
tab_offer_positionals() {
  [ -z "$_bashtag_topic" ] || return 0
  tab_taken=0
  set -- $tab_shape
  tab_find_taker "$((_bashtag_count + 1 + $#))" "$_bashtag_count"
  set -- "$tab_taker"
  tab_find_taker "$((_bashtag_count + 1))" "$_bashtag_count"
  [ "$tab_taker" = "$1" ] || set -- "$1" "$tab_taker"
  set -- $1 ${2-}
  if [ "$#" = 0 ] || { [ "$tab_other_words" = others ] && [ -n "$_bashtag_dashes" ]; }; then
    tab_offer_surplus
  elif tab_look_up "$1"; then
    tab_offer_values ''
    [ "$#" = 1 ] || ! tab_look_up "$2" || tab_offer_more_values
  elif [ "$#" = 2 ] && tab_look_up "$2"; then
    tab_offer_values ''
  fi
}
