# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# bashtag's own words: a verb and its operands, or the runner's flags and the tasks of the nearest task file.
# cli/completion/own-words.ts writes `own-words`, which has their names, and for each verb `verb-NAME`, its scan and offers.

tab_load own-words
# shellcheck disable=SC1091
. "$_bashtag_lib/task-file.sh"

# Loads the task file, if there is one.
tab_open_tasks() {
  tab_takes='' tab_commands='' tab_has_tasks=''
  if [ -n "$tab_is_global" ]; then
    case ${XDG_CONFIG_HOME-} in /*) tab_text=$XDG_CONFIG_HOME/bashtag ;; *) tab_text=${HOME-}/.config/bashtag ;; esac
    _bashtag_spell_own_name
    _bashtag_search "$tab_text" && [ "${_bashtag_task_file%/*}" = "$tab_text" ]
  else
    _bashtag_find_task_file
  fi && tab_open "$_bashtag_task_file" "$tab_all_words" || return 1
  _bashtag_scan 0
  tab_enter 0
  tab_has_tasks=1
}

# WORD: whether the task file would accept it, so that it is not ours.
tab_is_taken() {
  case $1 in --*) set -- "${1%%=*}" ;; *) set -- "${1%"${1#??}"}" ;; esac
  case " $tab_takes " in *" $1 "*) ;; *) return 1 ;; esac
}

# PROGRAM VERB WORD...
tab_of_verb() {
  tab_verb=${2#--}
  tab_verb=${tab_verb#argc-}
  shift
  if [ "$#" -gt 1 ] && { [ "$tab_verb" = run ] || [ "$tab_verb" = eval ]; }; then
    shift
    tab_of_file "$1" "$@" || tab_kind=path
    return
  fi
  tab_read_part "verb-$tab_verb"
  tab_of_script "$@"
  [ "$tab_verb $tab_kind" != 'graph TASK' ] || { tab_open_tasks && tab_offer_rows "$tab_commands" "$tab_word"; }
}

# WORD: whether it spells flags of the runner. It notes them, and in tab_skips whether the next word is a value.
tab_read_flags() {
  tab_is_taken "$1" && return 1
  case $1 in
    --*)
      tab_name=${1%%=*}
      tab_name=${tab_name#--}
      tab_flag_letter "${tab_name#argc-}" || return 1
      ;;
    -?*)
      tab_letters=${1#-}
      tab_letters=${tab_letters%%[0-9=]*}
      case $tab_letters in '' | *[!"$tab_flag_letters"]*) return 1 ;; esac
      ;;
    *) return 1 ;;
  esac
  tab_flags_seen="$tab_flags_seen$tab_letters "
  case $1 in *[0-9=]*) ;; *) case $tab_letters in *["$tab_valued_letters"]) tab_skips=1 ;; esac ;; esac
  case $tab_letters in *g*) tab_is_global=1 && tab_open_tasks ;; esac
  return 0
}

# Adds the flags that are neither typed nor the task file's, and with FIRST, the verbs.
tab_offer_own_words() {
  tab_tasks=$tab_rows tab_rows='' tab_may_repeat=1
  # Only one spelling is listed: the long one once its start is typed.
  case $tab_word in --a*) tab_verbs=$tab_argc_verbs tab_flags=$tab_argc_flags ;; esac
  [ -z "$1" ] || tab_offer_rows "$tab_verbs" "$tab_word"
  IFS=$tab_end
  for tab_flag in ${tab_flags%"$tab_end"}; do
    tab_name=${tab_flag%%"$tab_field"*}
    tab_letters=${tab_name#-}
    case $tab_name in "$tab_word"*) tab_is_taken "$tab_name" && continue ;; *) continue ;; esac
    case $tab_name in --*) tab_name=${tab_name#--} && tab_flag_letter "${tab_name#argc-}" ;; esac
    [ -z "$tab_letters" ] || case $tab_flags_seen in *"$tab_letters"*) continue ;; esac
    tab_append "$tab_flag"
  done
  unset IFS
  tab_flush
  tab_rows=$tab_tasks$tab_rows
}

# PROGRAM WORD...
tab_of_ourselves() {
  tab_all_words="$*"
  tab_is_global='' tab_flags_seen='' tab_skips='' tab_is_first=1 tab_has_begun='' tab_words_left=$(($# - 1))
  # Under the name argc, only the --argc- spelling is a verb.
  [ "${1##*/}" != argc ] || tab_verbs=$tab_argc_verbs
  case $tab_end$tab_verbs$tab_argc_verbs in *"$tab_end${2-}$tab_field"*)
    case " $tab_yielding_verbs " in *" $2 "*) tab_open_tasks && tab_is_taken "$2" ;; *) false ;; esac || { tab_of_verb "$@"; return; }
    ;;
  esac
  tab_open_tasks
  # Each word is taken from the front, and put at the end unless it is the runner's.
  set -- "$@" "$1"
  shift
  while [ "$tab_words_left" != 0 ]; do
    tab_typed=$1 tab_words_left=$((tab_words_left - 1)) tab_is_first=''
    shift
    if [ -n "$tab_skips" ]; then
      tab_skips=''
    elif [ -n "$tab_has_begun" ] || ! tab_read_flags "$tab_typed"; then
      case $tab_end$tab_commands--$tab_field in *"$tab_end$tab_typed$tab_field"*) tab_has_begun=1 ;; esac
      set -- "$@" "$tab_typed"
    fi
  done
  [ -z "$tab_skips" ] || return 0
  [ -z "$tab_has_tasks" ] || tab_of_script "$@"
  [ -z "$tab_has_begun$tab_head" ] || return 0
  case $tab_word in
    -*) if [ -z "$tab_has_tasks" ] || [ "$#" = 1 ] || [ "$tab_at" = 0 ]; then tab_offer_own_words "$tab_is_first"; fi ;;
    *) [ -n "$tab_has_tasks" ] || [ -z "$tab_is_first" ] || tab_offer_rows "$tab_verbs" "$tab_word" ;;
  esac
}
