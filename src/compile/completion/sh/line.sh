# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# What was typed, to the words of the command at the cursor. Nothing in it is run: `$(...)` stays text.
# The line is in fish's syntax, or else in what bash, zsh and tcsh share. tab_rest is what is still to be read.

tab_load text

# RAW VALUE: moves a piece from the line to the word.
tab_take() {
  tab_rest=${tab_rest#"$1"} tab_raw=$tab_raw$1 tab_word=$tab_word$2 tab_unexpanded=$tab_unexpanded$2
}

tab_take_character() {
  tab_text=${tab_rest%"${tab_rest#?}"}
  tab_take "$tab_text" "$tab_text"
}

# A substitution that is closed is text. One that is open holds the command at the cursor, so this fails.
tab_take_substitution() {
  tab_left=${tab_rest#*\(} tab_depth=1
  while [ "$tab_depth" != 0 ]; do
    tab_left=${tab_left#"${tab_left%%[\\\'\"\(\)]*}"}
    case $tab_left in
      '') return 1 ;;
      \\?*) tab_left=${tab_left#??} ;;
      \'*\'*) tab_left=${tab_left#\'*\'} ;;
      \"*\"*) tab_left=${tab_left#\"*\"} ;;
      \(*) tab_left=${tab_left#?} tab_depth=$((tab_depth + 1)) ;;
      \)*) tab_left=${tab_left#?} tab_depth=$((tab_depth - 1)) ;;
      *) tab_left=${tab_left#?} ;;
    esac
  done
  tab_take "${tab_rest%"$tab_left"}" "${tab_rest%"$tab_left"}"
}

# Only exported variables are known; any other stays as typed.
tab_take_variable() {
  tab_name=${tab_rest#?}
  tab_name=${tab_name#\{}
  tab_name=${tab_name%%[!A-Za-z0-9_]*}
  case $tab_name in '' | [0-9]* | tab_* | _bashtag*) return 1 ;; esac
  case $tab_rest in "\$$tab_name"*) tab_typed=\$$tab_name ;; "\${$tab_name}"*) tab_typed="\${$tab_name}" ;; *) return 1 ;; esac
  eval "tab_word=\$tab_word\${$tab_name-\$tab_typed}"
  tab_take "$tab_typed" ''
  tab_unexpanded=$tab_unexpanded$tab_typed
}

tab_take_dollar_quotes() {
  tab_left=${tab_rest#??}
  while tab_left=${tab_left#"${tab_left%%[\\\']*}"} && case $tab_left in \\?*) ;; *) false ;; esac do tab_left=${tab_left#??}; done
  case $tab_left in \'*) ;; *) return 1 ;; esac
  tab_typed=${tab_rest%"$tab_left"}
  tab_unescape "${tab_typed#??}"
  tab_take "$tab_typed'" "$tab_text"
}

tab_take_escape() {
  tab_text=${tab_rest#?}
  tab_text=${tab_text%"${tab_text#?}"}
  case $tab_text in
    # Half an escape adds nothing.
    '') tab_rest='' ;;
    "$tab_newline") tab_take "\\$tab_text" '' ;;
    \$ | \` | \" | \\) tab_take "\\$tab_text" "$tab_text" ;;
    *) if [ -n "$tab_quote" ]; then tab_take \\ \\; else tab_take "\\$tab_text" "$tab_text"; fi ;;
  esac
}

tab_take_single_quoted() {
  [ "$tab_shell" != fish ] || case $tab_rest in
    \\\'*) tab_take "\\'" \' && return ;;
    \\\\*) tab_take "\\\\" \\ && return ;;
  esac
  tab_take_character
}

# Takes a piece that starts with a sign, and fails at the word's end.
tab_take_sign() {
  case $tab_rest in
    \\*) tab_take_escape && return ;;
    \$\(*) tab_take_substitution && return ;;
    \$\'*) [ -z "$tab_quote" ] && tab_take_dollar_quotes && return ;;
    \$*) tab_take_variable && return ;;
    \(*) [ "$tab_shell" = fish ] && [ -z "$tab_quote" ] && tab_take_substitution && return ;;
    [\<\>]\(*) [ "$tab_shell" != fish ] && [ -z "$tab_quote" ] && tab_take_substitution && return ;;
    \`*)
      tab_left=${tab_rest#\`*\`}
      if [ "$tab_shell" != fish ] && [ "$tab_left" != "$tab_rest" ]; then
        tab_take "${tab_rest%"$tab_left"}" "${tab_rest%"$tab_left"}"
        return
      fi
      [ "$tab_shell" = fish ] || [ -n "$tab_quote" ] || return 1
      ;;
  esac
  [ -n "$tab_quote" ] || case $tab_rest in [\ "$tab_tab$tab_newline"\;\&\|\(\)\<\>]*) return 1 ;; esac
  tab_take_character
}

# Sets tab_raw, as typed; tab_word, as the script would get it but for a leading `~`; and tab_quote, if one is still open.
# For bash it also notes the start of the word that readline leaves alone: up to an open quote, or else the last break.
tab_read_word() {
  tab_raw='' tab_word='' tab_unexpanded='' tab_quote='' tab_kept_raw='' tab_kept=''
  while [ -n "$tab_rest" ]; do
    tab_plain=${tab_rest%%[\ "$tab_tab$tab_newline"\;\&\|\(\)\<\>\\\'\"\$\`]*}
    if [ -n "$tab_plain" ]; then
      if [ "$tab_shell" = bash ] && [ -z "$tab_quote" ] && tab_find_break "$tab_plain"; then
        tab_kept_raw=$tab_raw$tab_text tab_kept=$tab_word$tab_text
      fi
      tab_take "$tab_plain" "$tab_plain"
      continue
    fi
    tab_text=${tab_rest%"${tab_rest#?}"}
    if [ "$tab_text" = "$tab_quote" ]; then
      tab_take "$tab_quote" '' && tab_quote=''
    elif [ "$tab_quote" = \' ]; then
      tab_take_single_quoted
    elif [ -z "$tab_quote" ] && { [ "$tab_text" = \' ] || [ "$tab_text" = \" ]; }; then
      tab_quote=$tab_text && tab_take "$tab_quote" ''
      tab_opened_raw=$tab_raw tab_opened=$tab_word
    else
      tab_take_sign || break
    fi
  done
  [ -z "$tab_quote" ] || tab_kept_raw=$tab_opened_raw tab_kept=$tab_opened
}

tab_skip_blanks() {
  while :; do
    case $tab_rest in [\ "$tab_tab"]*) tab_rest=${tab_rest#?} ;; \\"$tab_newline"*) tab_rest=${tab_rest#??} ;; *) break ;; esac
  done
}

tab_skip_redirection() {
  tab_left=${tab_rest#"${tab_rest%%[!0-9]*}"}
  case $tab_rest in \&*) tab_left=${tab_rest#?} ;; esac
  case $tab_left in [\<\>]\(*) return 1 ;; [\<\>]*) ;; *) return 1 ;; esac
  tab_rest=${tab_left#"${tab_left%%[!\<\>]*}"}
  tab_rest=${tab_rest#[\&\|\!\?]}
  tab_skip_blanks
}

tab_read_line() {
  tab_rest=$tab_line
  set --
  while :; do
    tab_skip_blanks
    if tab_skip_redirection; then tab_redirects=1; else tab_redirects=''; fi
    tab_read_word
    [ -n "$tab_rest" ] || break
    if [ -z "$tab_raw" ]; then
      # An operator: a new command starts after it.
      set --
      tab_rest=${tab_rest#?}
    elif [ -n "$tab_redirects" ] || { [ "$#" = 0 ] && tab_precedes_command "$tab_raw"; }; then
      continue
    elif [ "$#" = 0 ] && [ -n "$tab_alias" ]; then
      tab_rest=$tab_alias$tab_rest tab_alias=''
    else
      case $tab_raw in \~*) tab_expand_home "$tab_word" && tab_word=$tab_text ;; esac
      set -- "$@" "$tab_word"
    fi
  done
  tab_is_lexed=1
  tab_answer "$@"
}
