# shellcheck shell=bash disable=SC2154
_no_arguments() {
  ((${#argc__positionals[@]} == 0)) || printf "unexpected argument '%s'" "${argc__positionals[0]}"
}
