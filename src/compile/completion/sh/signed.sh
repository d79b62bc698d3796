# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# A word with a sign that may be more than a name: `--tag=a`, `-Dkey`, `-j8`, or a cluster of short names.

# The names that were offered lose the start of the word that stays.
tab_drop_head() {
  IFS=$tab_end
  set -- ${tab_rows%"$tab_end"}
  unset IFS
  tab_rows=''
  for tab_row; do
    case $tab_row in "$tab_head$tab_field"*) ;; *) tab_append "${tab_row#"$tab_head"}" ;; esac
  done
  tab_flush
}

tab_drop_dashed() {
  IFS=$tab_end
  set -- ${tab_commands%"$tab_end"}
  unset IFS
  tab_commands=''
  for tab_row; do
    case $tab_row in -*) ;; *) tab_commands=$tab_commands$tab_row$tab_end ;; esac
  done
}

# NAME: sets tab_row to the fields that follow the name of that flag or option, if it may stand in a cluster.
tab_find_short() {
  case "$tab_ruled_out $tab_requests " in *" $1 "* | *" $1= "*) return 1 ;; esac
  tab_row=$tab_end$tab_options
  case $tab_row in
    *"$tab_end$1$tab_field"*) tab_row=$tab_field${tab_row#*"$tab_end$1$tab_field"} ;;
    *"$tab_end$1=$tab_field"*) tab_row='='$tab_field${tab_row#*"$tab_end$1=$tab_field"} ;;
    *) return 1 ;;
  esac
  tab_row=${tab_row%%"$tab_end"*}
}

# LETTERS: offers the word, which ends in them, and each way to add a letter to it. The scan has read the word.
tab_offer_clusters() {
  tab_left=$1 tab_row=''
  while [ -n "$tab_left" ]; do
    tab_find_short "-${tab_left%"${tab_left#?}"}" || return 0
    tab_left=${tab_left#?}
  done
  tab_may_repeat=1
  case $tab_row in *"${tab_field}cyan,bold$tab_field"*) tab_rows=$tab_rows$tab_word$tab_row$tab_end && return ;; esac
  tab_longer='' tab_count=0
  IFS=$tab_end
  for tab_row in ${tab_options%"$tab_end"}; do
    tab_name=${tab_row%%"$tab_field"*}
    case $tab_name in -[!-] | -[!-]=) ;; *) continue ;; esac
    case "$tab_used$tab_ruled_out $tab_requests " in *" $tab_name "*) continue ;; esac
    case $1 in *"${tab_name#-}"*) continue ;; esac
    tab_longer=$tab_longer$tab_word${tab_row#-}$tab_end tab_count=$((tab_count + 1))
  done
  unset IFS
  # A shell inserts a sole candidate, and must not add a flag that nobody asked for.
  if [ -n "$1" ] && { [ "${#tab_word}" -gt 2 ] || [ "$tab_count" -lt 2 ]; }; then
    tab_rows=$tab_rows$tab_word$tab_field${tab_field}cyan$tab_field$tab_end
  elif [ "$tab_at" = "$tab_was_at" ]; then
    # Else a short flag is not offered beside its own clusters.
    tab_text=$tab_rows tab_rows=''
    tab_offer_rows "$tab_text" '' " $tab_word "
  fi
  tab_rows=$tab_rows$tab_longer
}

# WORD...: those before the cursor's. The scan tells what it makes of that one too.
tab_offer_signed() {
  tab_was_at=$_bashtag_at tab_letters=${tab_word#-} _bashtag_word=$tab_word tab_is_positional=''
  [ -z "$tab_shape" ] || { [ -z "$tab_is_bare" ] && _bashtag_is_option; } || tab_is_positional=1
  case $tab_end$tab_commands in *"$tab_end${tab_word%"${tab_word#??}"}$tab_field"*) tab_letters=${tab_word#??} ;; esac
  _bashtag_scan 0 "$@" "$tab_word"
  tab_enter "$_bashtag_at"
  if [ -n "${_bashtag_valued-}" ] && [ "${#tab_word}" != 1 ]; then
    tab_look_up "$_bashtag_valued"
    tab_offer_values "${tab_word%"$_bashtag_value"}"
    return
  fi
  case " $tab_prefixed " in *" $tab_word "*) tab_look_up "$tab_word" && tab_offer_values "$tab_word" && return ;; esac
  [ -z "$tab_combines_shorts" ] || case $tab_word in -[!-]*) tab_offer_clusters "$tab_letters" ;; esac
  if [ -n "$tab_wraps" ]; then
    tab_load handover && tab_hand_on
  elif [ -z "$tab_rows" ] && [ -n "$tab_is_positional" ]; then
    _bashtag_scan 0 "$@"
    tab_enter "$_bashtag_at"
    tab_offer_positionals
  fi
}
