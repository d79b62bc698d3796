# shellcheck shell=sh disable=SC2013,SC2154
# Starts the TypeScript half. src/cli/host.ts is the other end.

_bashtag_require_bundle() {
  [ ! -f "$_bashtag_home/dist/build.sh" ] || return 0
  echo "bashtag: error: it is not built; run 'npm ci' in $_bashtag_home" >&2
  return 1
}

# Node decodes its arguments and environment as UTF-8, and loses other bytes. It reads them again from /proc;
# where there is none, it gets them from here, in hexadecimal.
_bashtag_dump() {
  {
    printf '%s\0' "$#" "$@"
    for _bashtag_name in $(awk 'BEGIN { for (name in ENVIRON) if (name ~ /^[A-Za-z_][A-Za-z0-9_]*$/) print name }'); do
      eval "printf '%s=%s\\0' $_bashtag_name \"\${$_bashtag_name-}\""
    done
  } | od -An -v -tx1
}

# VERB WORD...: replaces this shell.
_bashtag_exec_node() {
  _bashtag_require_bundle || exit 1
  [ -z "$_bashtag_ready" ] || _bashtag_entry=
  _bashtag_as=${0##*/}
  export _bashtag_home _bashtag_cache _bashtag_entry _bashtag_as _bashtag_task_file
  if [ ! -r /proc/self/environ ] || [ -n "${BASHTAG_NO_PROC-}" ]; then
    unset IFS
    export _bashtag_dumped=1
    exec 9<<BYTES
$(_bashtag_dump "$@")
BYTES
  fi
  [ ! -x "$_bashtag_home/dist/bashtag" ] || exec "$_bashtag_home/dist/bashtag" "$@"
  if ! command -v node >/dev/null; then
    echo 'bashtag: error: node is not on PATH; bashtag needs Node 20.19 or newer' >&2
    exit 1
  fi
  # A parse is over before optimised code would pay. scripts/build.mjs gives the same flag, or the bytecode is refused.
  [ "$1" != eval ] || exec node --no-opt "$_bashtag_home/dist/start.cjs" "$@"
  exec node "$_bashtag_home/dist/start.cjs" "$@"
}
