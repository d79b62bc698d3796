# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# Text as a terminal shows it. This shell counts bytes, so a character's width is judged by its first one.

eval "$(printf 'tab_follows="[\200-\277]" tab_wide="[\343-\355\360]" tab_combines="\314" tab_latin="\302"')"

tab_read_width() {
  case ${ARGC_COMPGEN_DESCRIPTION_MAX_WIDTH-} in '' | 0* | *[!0-9]* | ??????????*) ;; *) tab_width=$ARGC_COMPGEN_DESCRIPTION_MAX_WIDTH ;; esac
  case ${ARGC_COMPGEN_DESCRIPTION:-1} in 1 | true) ;; *) tab_width=0 ;; esac
}

# TEXT COLUMNS: sets tab_fitting to the start that fits, and tab_columns to its width. It fails if that is not all.
tab_fit() {
  tab_left=$1 tab_columns=0
  while [ -n "$tab_left" ]; do
    case $tab_left in $tab_follows* | "$tab_combines"*) tab_step=0 ;; $tab_wide*) tab_step=2 ;; *) tab_step=1 ;; esac
    [ "$((tab_columns + tab_step))" -le "$2" ] || break
    tab_columns=$((tab_columns + tab_step)) tab_left=${tab_left#?}
  done
  tab_fitting=${1%"$tab_left"}
  [ -z "$tab_left" ]
}

# Cuts tab_about to the width that the user allows.
tab_shorten() {
  if [ "$tab_width" = 0 ]; then
    tab_about=''
  elif ! tab_fit "$tab_about" "$tab_width"; then
    tab_fit "$tab_about" "$((tab_width - 3))"
    tab_about=$tab_fitting...
  fi
}

# BYTE: sets tab_code. bash 3.2 gives one above 127 as a negative number.
tab_read_code() { tab_code=$(($(printf %d "'$1") & 255)); }

# TEXT: sets tab_text to one line that cannot move the cursor or change the terminal. In UTF-8, the control characters
# from 128 to 159 are $tab_latin and their code.
tab_disarm() {
  tab_text='' tab_left=$1
  while case $tab_left in *[[:cntrl:]]* | *"$tab_latin"?*) ;; *) false ;; esac do
    tab_code=160 tab_character=${tab_left%"${tab_left#?}"} tab_left=${tab_left#?}
    case $tab_character in
      [[:cntrl:]]) tab_read_code "$tab_character" ;;
      "$tab_latin")
        tab_character=${tab_left%"${tab_left#?}"} tab_left=${tab_left#?}
        tab_read_code "$tab_character"
        tab_character=$tab_latin$tab_character
        ;;
    esac
    [ "$tab_code" -ge 160 ] || tab_character=\\x$(printf %02x "$tab_code")
    tab_text=$tab_text$tab_character
  done
  tab_text=$tab_text$tab_left
}
