# shellcheck shell=sh disable=SC1091,SC2034,SC2154
# Starts the TypeScript half, out of reach of the user's settings for Node. src/cli/host.ts is the other end.

_bashtag_require_node() {
  if [ ! -f "$_bashtag_home/dist/build.sh" ]; then
    command printf "bashtag: error: it is not built; run 'npm ci' in %s\n" "$_bashtag_home" >&2
    return 1
  fi
  [ -x "$_bashtag_home/dist/bashtag" ] || command -v node >/dev/null && return
  command echo 'bashtag: error: node is not on PATH; bashtag needs Node 20.19 or newer' >&2
  return 1
}

# Hides the variables that act on Node under other names. Once started, it takes them back, for tags and for tasks.
_bashtag_hide_settings() {
  for _bashtag_name in NODE_OPTIONS NODE_EXTRA_CA_CERTS NODE_USE_SYSTEM_CA NODE_USE_ENV_PROXY NODE_PATH NODE_ICU_DATA \
    NODE_DEBUG NODE_DEBUG_NATIVE NODE_V8_COVERAGE NODE_COMPILE_CACHE NODE_PENDING_DEPRECATION NODE_REDIRECT_WARNINGS \
    NODE_PRESERVE_SYMLINKS NODE_PRESERVE_SYMLINKS_MAIN NODE_CHANNEL_FD NODE_UNIQUE_ID WATCH_REPORT_DEPENDENCIES \
    OPENSSL_CONF UV_THREADPOOL_SIZE; do
    eval "[ -z \"\${$_bashtag_name+set}\" ] || export _bashtag_env_$_bashtag_name=\"\$$_bashtag_name\""
    unset "$_bashtag_name"
  done
  . "$_bashtag_lib/options.sh"
  [ -z "$_bashtag_shellopts" ] || export _bashtag_env_SHELLOPTS="$_bashtag_shellopts"
  [ -z "$_bashtag_bashopts" ] || export _bashtag_env_BASHOPTS="$_bashtag_bashopts"
}

# VERB WORD...: replaces this shell.
_bashtag_exec_node() {
  [ -z "$_bashtag_ready" ] || _bashtag_entry=
  export _bashtag_home _bashtag_cache _bashtag_entry _bashtag_as _bashtag_task_file
  _bashtag_hide_settings
  . "$_bashtag_lib/hex.sh"
  if _bashtag_needs_hex "$@"; then
    _bashtag_hex=$(_bashtag_print_hex "$@") || exit 1
    # shellcheck disable=SC2086
    set -- "$1" $_bashtag_hex
    export _bashtag_is_hex=1
  fi
  [ ! -x "$_bashtag_home/dist/bashtag" ] || exec "$_bashtag_home/dist/bashtag" "$@"
  [ "$1" = eval ] || exec node "$_bashtag_home/dist/start.cjs" "$@"
  # Most of what compiling allocates stays in use, so collecting early is wasted. A parse alone is over before optimised
  # code would pay. scripts/build.mjs gives the same flags, or the bytecode is refused.
  [ -z "$_bashtag_entry" ] || exec node --min-semi-space-size=16 "$_bashtag_home/dist/start.cjs" "$@"
  exec node --no-opt "$_bashtag_home/dist/start.cjs" "$@"
}

# VERB WORD...: leaves the code that Node answers with in _bashtag_code, and has Node's status. A wrapper named node may
# print too, so only what stands between two marks counts. Without both, or after a crash, there is no code.
_bashtag_ask_node() {
  _bashtag_code=$(_bashtag_exec_node "$@")
  _bashtag_status=$?
  case $_bashtag_code in
    *'#<bashtag>'*'#</bashtag>'*)
      _bashtag_code=${_bashtag_code#*'#<bashtag>'}
      _bashtag_code=${_bashtag_code%'#</bashtag>'*}
      ;;
    *) _bashtag_code='' ;;
  esac
  # Status 3 is a fault in the script, and the code reports it.
  [ "$_bashtag_status" = 0 ] || [ "$_bashtag_status" = 3 ] || _bashtag_code=''
  [ -n "$_bashtag_code" ] || [ "$_bashtag_status" != 0 ] || return 1
  return "$_bashtag_status"
}
