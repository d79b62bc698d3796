# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# NAME[,bold]: sets tab_code, the SGR code, and tab_style, as Elvish names it.
tab_read_color() {
  [ -z "${NO_COLOR-}" ] || set -- ''
  tab_code=30
  for tab_style in black red green yellow blue magenta cyan white default; do
    [ "$tab_style" != "${1%%,*}" ] || break
    tab_code=$((tab_code + 1))
  done
  [ "$tab_style" != default ] || tab_code=39
  case $1 in *,bold) tab_code="1;$tab_code" tab_style="bold $tab_style" ;; esac
}
