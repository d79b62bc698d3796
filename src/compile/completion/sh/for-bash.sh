# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# For bash's COMPREPLY. Readline replaces only the end of the word, after the last break or open quote, and inserts a sole
# reply or what all replies start with. Our hook first gets a line that says whether a space follows. argc's hook does not.

tab_type='' tab_breaks=${COMP_WORDBREAKS-=:@}

# With --hook: ALIAS BREAKS TYPE IGNORES-CASE. With --line: the text that readline replaces, and TYPE, which is COMP_TYPE.
tab_read_readline() {
  if [ "$tab_form" = hook ]; then
    tab_breaks=$2 tab_type=$3 tab_ignores_case=$4
    return
  fi
  tab_type=$2 tab_breaks=${tab_line%"$1"}
  tab_breaks=${tab_breaks#"${tab_breaks%?}"}
  # After sudo or nohup, bash-completion passes the break itself.
  case $1 in @*) tab_breaks=@ ;; = | :) tab_breaks=$1 ;; esac
}

# TEXT: sets tab_text to its start, up to the last break. Readline counts an `@` as part of what follows it.
tab_find_break() {
  tab_text=$1
  while case $tab_text in *[=:@,]*) ;; *) return 1 ;; esac do
    tab_text=${tab_text%"${tab_text##*[=:@,]}"}
    case $tab_breaks in *"${tab_text#"${tab_text%?}"}"*) tab_text=${tab_text%@} && return ;; esac
    tab_text=${tab_text%?}
  done
}

# Readline's own listing needs compopt, which bash 3.2 lacks; it also knows no patterns, and mixes with nothing.
tab_shell_can_list() {
  [ -n "$tab_type" ] && [ -z "$tab_rows$tab_patterns" ] && [ "$tab_kept" = "$tab_start" ]
}

# Sets tab_reply for tab_value. $1 closes an open quote.
tab_reply_for() {
  case $tab_value$tab_raw in
    *[!A-Za-z0-9_@%+=:,./-]*) tab_load text ;;
    *) tab_reply=${tab_value#"$tab_kept"} && return ;;
  esac
  if [ "$tab_form" = words ] && [ -z "$tab_kept" ]; then
    tab_escape_word "$tab_value"
  elif [ "$tab_form" != words ] && tab_continue "$tab_value"; then
    tab_escaped=${tab_escaped#"$tab_kept_raw"}
  else
    tab_escape "${tab_value#"$tab_kept"}" "$tab_quote"
  fi
  tab_reply=$tab_escaped${1-}
  # Readline drops the opening quote before a reply that starts with one.
  [ -z "$tab_quote" ] || [ "$tab_form" = words ] || case $tab_reply in "$tab_quote"*) tab_reply=$tab_quote$tab_reply ;; esac
}

# Counts the candidates, and finds what they all start with. A path, or a value that needs an escape, is not plain.
tab_survey_row() {
  case $tab_start$1 in "$tab_kept"*) ;; *) return ;; esac
  while case $tab_start$1 in "${tab_shared=$tab_start$1}"*) false ;; esac do tab_shared=${tab_shared%?}; done
  case $1${5+ } in *[!A-Za-z0-9_@%+=:,./-]*) tab_is_plain='' ;; esac
  tab_count=$((tab_count + 1)) tab_joins=$tab_joins$2
}

# Sets tab_text to what is listed for a candidate, and tab_columns to its width.
tab_measure_row() {
  tab_show "$@"
  case $tab_value in "$tab_kept"*) ;; *) return 1 ;; esac
  tab_text=$tab_label
  [ "$tab_type" = 63 ] || { tab_reply_for && tab_text=$tab_reply; }
  tab_columns=${#tab_text}
  case $tab_text in *[![:print:]]*) tab_load screen && tab_disarm "$tab_text" && tab_fit "$tab_text" 10000 ;; esac
  [ "$tab_columns" -le "$tab_widest" ] || tab_widest=$tab_columns
}

tab_print_described() {
  tab_measure_row "$@" || return
  [ -z "$tab_about" ] || printf "%s%$((tab_widest - tab_columns))s  (%s)\\n" "$tab_text" '' "$tab_about"
  [ -n "$tab_about" ] || printf '%s\n' "$tab_text"
}

tab_print_reply() {
  tab_value=$tab_start$1
  case $tab_value in "$tab_kept"*) ;; *) return ;; esac
  tab_reply_for "$tab_closing"
  if [ "$tab_form" = words ]; then
    tab_show "$@"
    if [ -n "$tab_about" ] && [ "$tab_count" != 1 ]; then
      tab_reply="$tab_reply ($tab_about)"
    elif [ -z "$2$tab_quote" ]; then
      tab_reply="$tab_reply "
    fi
  fi
  printf '%s\n' "$tab_reply"
  case $tab_reply in "$tab_safe"[\\\$\'\"]*) tab_escapes=$((tab_escapes + 1)) ;; esac
}

# All at once, for a script with hundreds of commands.
tab_print_plain() {
  IFS=$tab_field$tab_end
  printf '%s%.0s%.0s%.0s\n' ${tab_rows%"$tab_end"}
}

# What the replies start with may end in half an escape. One more reply cuts it back to what the values share.
tab_print_several() {
  tab_value=$tab_shared tab_escapes=0 tab_closing=''
  [ "$tab_form" = words ] || [ "${#tab_shared}" -ge "${#tab_word}" ] || tab_value=$tab_word
  tab_reply_for && tab_safe=$tab_reply
  if [ "$tab_form" = words ] && [ "${#tab_shared}" -gt "${#tab_word}" ] && [ -z "$tab_quote" ]; then
    # A last byte that is not ASCII may be half a character.
    case $tab_shared in *[[:print:]]) printf '%s\n' "$tab_safe" && return ;; esac
  fi
  # For these two values of COMP_TYPE readline also lists.
  case $tab_type in
    33 | 64) tab_each tab_measure_row && tab_each tab_print_described && tab_each tab_print_reply >/dev/null ;;
    *) if [ -n "$tab_is_plain" ]; then tab_print_plain; else tab_each tab_print_reply; fi ;;
  esac
  [ "$tab_escapes" != "$tab_count" ] || printf '%s\n' "$tab_safe"
}

tab_print() {
  if [ -z "$tab_is_lexed" ]; then
    tab_kept=''
    if [ -n "$tab_quote" ]; then tab_kept=${tab_raw%%"$tab_quote"*}; elif tab_find_break "$tab_word"; then tab_kept=$tab_text; fi
    tab_kept_raw=$tab_kept
  fi
  if tab_shell_lists_paths; then printf '%s\n' "$tab_paths" && return; fi
  tab_count=0 tab_joins='' tab_widest=0 tab_closing='' tab_safe='' tab_escapes=0 tab_is_plain=''
  [ "$tab_form" = words ] || [ "$tab_kept" != "$tab_start" ] || [ "$tab_raw" != "$tab_word" ] || tab_is_plain=1
  unset tab_shared
  tab_each tab_survey_row
  # For these two values of COMP_TYPE readline inserts whole replies.
  if [ "$tab_count" -lt 2 ] || [ "$tab_type" = 37 ] || [ "$tab_type" = 42 ]; then
    [ "$tab_form" = words ] || { printf '%sspace\n' "${tab_joins:+no}" && tab_closing=$tab_quote; }
    tab_each tab_print_reply
    return
  fi
  [ "$tab_form" = words ] || printf 'nospace\n'
  # For this one it only lists.
  if [ "$tab_type" = 63 ]; then tab_each tab_measure_row && tab_each tab_print_described; else tab_print_several; fi
}
