# shellcheck shell=bash disable=SC2154

services() {
  printf '%s\t%s\n' api 'The public API' web 'The web site' worker 'Background jobs'
}

debug() {
  if ((${argc_verbose:-0} > 0)); then echo "debug: $*" >&2; fi
}

would() { echo "[$argc_env] $*"; }
