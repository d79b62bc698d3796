# shellcheck shell=sh disable=SC2154
# --completions SHELL COMMAND...: prints a hook, as each new shell may ask. Each file of completions/ works as it stands,
# for bashtag itself, and the other commands join its list of names. Node words every refusal.

case ${1-} in
  bash | zsh | fish | tcsh) _bashtag_ending=$1 ;;
  powershell) _bashtag_ending=ps1 ;;
  nushell) _bashtag_ending=nu ;;
  elvish) _bashtag_ending=elv ;;
  xonsh) _bashtag_ending=xsh ;;
  *) return 0 ;;
esac

# SHELL COMMAND...: sets _bashtag_names. All eight shells read such a name literally between single quotes.
_bashtag_read_names() {
  shift
  _bashtag_names='bashtag argc'
  for _bashtag_name; do
    [ "$_bashtag_name" != -- ] || continue
    _bashtag_name=${_bashtag_name##*/}
    # shellcheck disable=SC1112
    case $_bashtag_name in
      '' | [-:,]* | *[[:space:][:cntrl:]\!\"\#\$\&\'\(\)\*\;\<=\>\?\[\\^\`\{\|\}\~]* | *\]* | *'‘'* | *'’'* | *'‚'* | *'‛'*) return 1 ;;
    esac
    case " $_bashtag_names " in *" $_bashtag_name "*) ;; *) _bashtag_names="$_bashtag_names $_bashtag_name" ;; esac
  done
}

# OLD NEW: in _bashtag_line.
_bashtag_replace() {
  case $_bashtag_line in *"$1"*) _bashtag_line=${_bashtag_line%%"$1"*}$2${_bashtag_line#*"$1"} ;; esac
}

_bashtag_print_hook_line() {
  # Whoever asks by the name argc may have no other on PATH.
  _bashtag_replace 'command -q bashtag' "command -q $_bashtag_as"
  _bashtag_replace 'bashtag --argc-compgen' "$_bashtag_as --argc-compgen"
  _bashtag_replace 'bashtag", "--argc-compgen' "$_bashtag_as\", \"--argc-compgen"
  command printf '%s\n' "$_bashtag_line"
}

_bashtag_read_names "$@" || return 0
_bashtag_spaced='' _bashtag_listed=''
for _bashtag_name in $_bashtag_names; do
  _bashtag_spaced="$_bashtag_spaced '$_bashtag_name'" _bashtag_listed="$_bashtag_listed, '$_bashtag_name'"
done
while IFS='' command read -r _bashtag_line; do
  if [ "$1" = tcsh ]; then
    # tcsh evaluates its hook as one line, where neither a comment nor a loop can stand.
    _bashtag_statement=$_bashtag_line
    case $_bashtag_statement in \#*) continue ;; esac
    for _bashtag_name in $_bashtag_names; do
      _bashtag_line=$_bashtag_statement
      _bashtag_replace "bashtag' " "$_bashtag_name' "
      _bashtag_print_hook_line
    done
  else
    _bashtag_replace '#compdef bashtag argc' "#compdef $_bashtag_names"
    _bashtag_replace "'bashtag' 'argc'" "${_bashtag_spaced# }"
    _bashtag_replace "'bashtag', 'argc'" "${_bashtag_listed#, }"
    _bashtag_print_hook_line
  fi
done <"$_bashtag_home/completions/bashtag.$_bashtag_ending" || exit 1
exit 0
