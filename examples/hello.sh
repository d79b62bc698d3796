#!/usr/bin/env bash
# shellcheck disable=SC2154
# @flag   --foo   A flag
# @option --bar   An option
# @option --baz*  An option with several values
eval "$(bashtag --eval "$0" "$@")"
echo "$argc_foo $argc_bar ${argc_baz[*]}"
