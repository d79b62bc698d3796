# shellcheck shell=sh disable=SC2034,SC2154,SC3044
# Text handling in linear time. Trimming a long start off a string, or adding to a long one, is quadratic in a shell.

# FIRST LATER SEPARATOR TEXT: calls FIRST with the first field of TEXT, which is one line, and LATER with each other.
_bashtag_file_split() {
  case $4 in
    *"$3"*)
      IFS=$3
      # Only zsh keeps an empty last field, so the end is marked.
      for _bashtag_part in $4$3$_bashtag_newline; do
        # Before bash 4.4, a quote in IFS splits even "$@".
        IFS=' '
        [ "$_bashtag_part" = "$_bashtag_newline" ] || "$1" "$_bashtag_part"
        builtin set -- "$2" "$2"
      done
      ;;
    *) "$1" "$4" ;;
  esac
}

# TEXT: sets _bashtag_text to it, less the blanks at both ends.
_bashtag_file_trim() {
  _bashtag_text=$1
  case $1 in [\ "$_bashtag_tab"]*) _bashtag_text=${1#"${1%%[! "$_bashtag_tab"]*}"} ;; esac
  case $_bashtag_text in *[\ "$_bashtag_tab"]) _bashtag_text=${_bashtag_text%"${_bashtag_text##*[! "$_bashtag_tab"]}"} ;; esac
}

# The rope is a text that grows. Its full strands are put aside.
_bashtag_file_new_rope() { _bashtag_rope='' _bashtag_strands='' _bashtag_strand_count=0; }

_bashtag_file_add() {
  _bashtag_rope=$_bashtag_rope$1
  if [ "${#_bashtag_rope}" -gt 1000 ]; then
    _bashtag_strand_count=$((_bashtag_strand_count + 1))
    builtin eval "_bashtag_strand_$_bashtag_strand_count=\$_bashtag_rope"
    _bashtag_strands=$_bashtag_strands\$_bashtag_strand_$_bashtag_strand_count _bashtag_rope=''
  fi
}

# Leaves the whole text in _bashtag_rope.
_bashtag_file_join_rope() { [ -z "$_bashtag_strands" ] || builtin eval "_bashtag_rope=$_bashtag_strands\$_bashtag_rope"; }
