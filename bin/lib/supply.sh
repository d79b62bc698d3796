# shellcheck shell=sh disable=SC2016,SC2154
# Starts a script that bash cannot run as it is: it has no parser line, or it comes as text. "$@" is its words.

# The launcher is named by its path, since the script may change PATH.
case $_bashtag_start in
  with-line)
    # After a syntax error nothing should run; its status is 2, but 1 in bash 3.2. If the script has parsed its words in
    # some way that we could not see, such as in a file that it sources, a second line would run its command twice.
    _bashtag_exec_shell -c '_bashtagline=$1; shift; source "$0"; _bashtagstatus=$?
[[ -z ${argc__args+set} ]] || builtin exit "$_bashtagstatus"
[[ $_bashtagstatus == 0 ]] || "$BASH" -O extglob -n "$0" 2>/dev/null || builtin exit 2
builtin source "$_bashtagline" "$@"' "$_bashtag_path" "$_bashtag_launcher" "$@"
    ;;
  line-first)
    _bashtag_exec_shell -c '_bashtagline=$1; shift; source "$_bashtagline" "$@"; source "$0"' \
      "$_bashtag_path" "$_bashtag_launcher" "$@"
    ;;
  text)
    # As a file, it finds BASH_SOURCE equal to $0. One that has a path needs that in $0 more, to find its neighbours.
    if [ "$_bashtag_script" = - ]; then
      set -- /dev/fd/9 "$@"
    else
      set -- -c '_bashtagtext=$(cat <&9) || exit; exec 9<&-; eval "$_bashtagtext"' "$_bashtag_path" "$@"
    fi
    # idiom: allowed, since a script may be too large for an argument. On a full disk, sh says so and nothing runs.
    _bashtag_exec_shell "$@" 9<<TEXT
$_bashtag_text
TEXT
    ;;
esac
exit 1
