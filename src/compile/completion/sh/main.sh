# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# One TAB, from what a hook passes to the lines that it reads. Whatever goes wrong only means no candidates.
#
# The offer for the word at the cursor, tab_word, is gathered in these:
#   tab_head, tab_stem  the start of the word that stays, such as `--tag=` or `a,b,`, and the rest of it
#   tab_rows            the candidates for the stem: VALUE, JOINS (1 if no space follows), COLOUR, DESCRIPTION
#   tab_kind            the notation, which may ask for paths
#   tab_prefix, tab_filter, tab_suffix, tab_cd  what a choice function has steered; unset if it has not
#   tab_wrapped         the words of a program whose completion the user's shell has
# $tab_field ends a field, and $tab_end a row or an item of a list. The last is cut off before a list is split,
# since zsh as sh would give one more, empty item.

# NAME: reads another of these files, once.
tab_loaded=' '
tab_load() {
  case $tab_loaded in *" $1 "*) return 0 ;; esac
  tab_loaded="$tab_loaded$1 "
  tab_read_part "$1"
  return 0
}

# SHELL SCRIPT WORD...: in place of SCRIPT, `--line` and `--hook` pass the line as typed. docs/completion.md has both.
tab_main() {
  # Where sh is bash, the user's exported functions and options are there, and patterns follow the locale.
  unset -f printf read cd kill wait
  set +aeu -f
  tab_locale=${LC_ALL-} LC_ALL=C
  unset IFS tab_prefix tab_filter tab_suffix tab_cd
  tab_shell=$1 tab_script='' tab_form=words tab_quote='' tab_redirects='' tab_alias='' tab_ignores_case=''
  tab_head='' tab_rows='' tab_part='' tab_kind='' tab_wrapped='' tab_separator='' tab_may_repeat='' tab_handovers=0 tab_is_lexed='' tab_is_wrapping=''
  tab_width=80 tab_suffix_joins=''
  tab_load offer
  [ -z "${ARGC_COMPGEN_DESCRIPTION-}${ARGC_COMPGEN_DESCRIPTION_MAX_WIDTH-}" ] || { tab_load screen && tab_read_width; }
  case $tab_shell in
    bash | zsh | fish | generic) tab_load "for-$tab_shell" ;;
    *) tab_load for-others ;;
  esac
  case $2 in
    --line | --hook)
      tab_form=${2#--}
      # tcsh puts the line in the environment.
      tab_line=${3-${COMMAND_LINE-}}
      [ "$tab_form" = line ] || tab_alias=$4
      [ "$tab_shell" != bash ] || tab_read_readline "$4" "$5" "$6" "$7"
      tab_split_line
      ;;
    *)
      [ "$2" = - ] || tab_script=$2
      shift 2
      tab_load words && tab_read_words "$@"
      ;;
  esac
}

# Most lines are plain words with blanks between them.
tab_split_line() {
  case $tab_alias in ?*) tab_load line && tab_read_line; return ;; esac
  case $tab_line in *[!A-Za-z0-9\ _@%+=:,./-]*) tab_load line && tab_read_line; return ;; esac
  tab_raw=${tab_line##* }
  tab_word=$tab_raw tab_unexpanded=$tab_raw
  set -- ${tab_line%"$tab_raw"}
  while [ "$#" != 0 ] && tab_precedes_command "$1"; do shift; done
  tab_answer "$@"
}

tab_precedes_command() {
  case $1 in
    ! | '{' | and | or | not | begin | if | then | elif | else | while | until | do | time | command | exec | noglob) return 0 ;;
    [A-Za-z_]*=*) tab_text=${1%%=*} ;;
    *) return 1 ;;
  esac
  case ${tab_text%+} in *[!A-Za-z0-9_]*) return 1 ;; esac
}

# PROGRAM WORD...: the words before the cursor's.
tab_answer() {
  tab_stem=$tab_word
  if [ -n "$tab_redirects" ] || [ "$#" = 0 ]; then
    tab_kind=path
  elif [ -n "$tab_script" ]; then
    tab_of_file "$tab_script" "$@" || tab_kind=path
  else
    tab_of_command "$@" || tab_kind=path
  fi
  [ -z "$tab_may_repeat" ] || { tab_load distinct && tab_drop_repeats; }
  tab_paths=''
  [ -z "$tab_kind" ] || { tab_load path-kind && tab_read_kind "$tab_kind"; }
  # Whoever starts to type a path wants paths, whatever the notation says.
  [ -n "$tab_rows$tab_paths$tab_wrapped" ] || case $tab_stem in ./* | ../* | \~/*) tab_kind=path tab_paths=files tab_patterns='' ;; esac
  tab_start=$tab_head${tab_prefix-}
  [ -z "$tab_wrapped" ] || tab_print_wrapped
  tab_print
}

# FUNCTION: calls it with the fields of each candidate.
tab_each() {
  IFS=$tab_end
  for tab_row in ${tab_rows%"$tab_end"}; do
    IFS=$tab_field
    "$1" $tab_row
  done
  unset IFS
}

# ROW: dash copies a whole text to append to it, so a long list grows in parts. `tab_flush` ends the list.
tab_append() {
  tab_part=$tab_part$1$tab_end
  [ "${#tab_part}" -lt 2000 ] || tab_flush
}
tab_flush() { tab_rows=$tab_rows$tab_part tab_part=''; }

# The screen's file defines this anew.
tab_shorten() { tab_load screen && tab_shorten; }

# VALUE JOINS COLOUR DESCRIPTION: sets tab_value, the whole word, and tab_label and tab_about, which a list shows.
tab_show() {
  tab_value=$tab_start$1 tab_label=$1 tab_about=$4
  [ "$3" != path ] || tab_label=$5
  [ "${#4}" -le "$tab_width" ] || tab_shorten
}

# Gives the paths to the user's shell if the hook can do that, and else lists them as candidates.
tab_shell_lists_paths() {
  [ -n "$tab_paths" ] || return 1
  if [ "$tab_form" = hook ] && [ -z "${tab_cd-}${tab_suffix-}" ] && [ "$tab_start${tab_filter-$tab_stem}" = "$tab_word" ]; then
    case $tab_raw in "$tab_start"*) tab_shell_can_list && return ;; esac
  fi
  tab_load paths && tab_list_paths
  return 1
}
