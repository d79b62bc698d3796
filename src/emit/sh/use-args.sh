# shellcheck shell=bash disable=SC2154
# @use args. emit/origins.ts fills two arrays, in each of which a later entry wins: argc__origins with VARIABLE ORIGIN,
# and argc__targets with NAME SHORT VARIABLE SHAPE CODE. The code adds the parameter's words to _bashtag_forwarded.

# TARGET: sets _bashtag_row to the place of its entry.
_bashtag_find_target() {
  _bashtag_row=${argc__targets+${#argc__targets[@]}}
  for ((_bashtag_row -= 5; _bashtag_row >= 0; _bashtag_row -= 5)); do
    if builtin test "x$1" = "x${argc__targets[_bashtag_row]}" || builtin test "x$1" = "x${argc__targets[_bashtag_row + 1]}"; then
      builtin return 0
    fi
  done
  _bashtag_complain "{{noSuchTarget name=$1}}"
}

# TARGET
_bashtag_origin() {
  builtin local _bashtag_row _bashtag_variable
  _bashtag_expect "$#" 1 1 'origin TARGET' || builtin return
  _bashtag_find_target "$1" || builtin return
  _bashtag_variable=${argc__targets[_bashtag_row + 2]} _bashtag_row=${argc__origins+${#argc__origins[@]}}
  for ((_bashtag_row -= 2; _bashtag_row >= 0; _bashtag_row -= 2)); do
    if builtin test "${argc__origins[_bashtag_row]}" = "$_bashtag_variable"; then
      builtin printf '%s\n' "${argc__origins[_bashtag_row + 1]}"
      builtin return
    fi
  done
  # A value that the script gave the variable itself.
  [[ -n ${!_bashtag_variable-} ]] && builtin printf 'default\n'
}

# SHAPE: whether one of the positionals in _bashtag_forwarded would be taken for an option. Those that follow the first
# of the shape `rest` never are.
_bashtag_looks_like_option() {
  builtin local _bashtag_word
  for _bashtag_word in "${_bashtag_forwarded[@]}"; do
    case $_bashtag_word in -*[!0123456789.]*) builtin return 0 ;; esac
    [[ $1 != rest ]] || builtin return 1
  done
  builtin return 1
}

# ARRAY TARGET...: if a positional would be misread, as after an option of the shape `open`, all of them follow a --.
_bashtag_forward() {
  builtin local _bashtag_into _bashtag_target _bashtag_row _bashtag_shape _bashtag_before _bashtag_needs_dashes _bashtag_key
  builtin local _bashtag_forwarded _bashtag_all _bashtag_named _bashtag_operands
  # Under an empty IFS, bash 3 joins the items of ${list[@]+"${list[@]}"}. IFS may be read-only.
  builtin local IFS=' ' 2>/dev/null || builtin true
  _bashtag_expect "$#" 2 "$#" 'forward ARRAY TARGET...' || builtin return
  _bashtag_expect_name "$1" || builtin return
  _bashtag_into=$1 _bashtag_before='' _bashtag_needs_dashes='' _bashtag_all=() _bashtag_named=() _bashtag_operands=()
  builtin shift
  for _bashtag_target; do
    _bashtag_find_target "$_bashtag_target" || builtin return
    _bashtag_forwarded=() _bashtag_shape=${argc__targets[_bashtag_row + 3]}
    # These are named here so that a job of --parallel, which gets only the arrays, has them too.
    builtin true _bashtag_forward_flag _bashtag_forward_each _bashtag_forward_groups
    builtin eval "${argc__targets[_bashtag_row + 4]}"
    [[ -n ${_bashtag_forwarded+some} ]] || builtin continue
    _bashtag_all+=("${_bashtag_forwarded[@]}")
    case $_bashtag_shape in
      open | closed) _bashtag_named+=("${_bashtag_forwarded[@]}") ;;
      *)
        _bashtag_operands+=("${_bashtag_forwarded[@]}")
        if [[ $_bashtag_before == open ]] || _bashtag_looks_like_option "$_bashtag_shape"; then _bashtag_needs_dashes=1; fi
        ;;
    esac
    _bashtag_before=$_bashtag_shape
  done
  [[ -z $_bashtag_needs_dashes ]] || _bashtag_all=(${_bashtag_named[@]+"${_bashtag_named[@]}"} -- "${_bashtag_operands[@]}")
  _bashtag_can_hold "$_bashtag_into" ${_bashtag_all[@]+"${_bashtag_all[@]}"} || builtin return
  builtin eval "$_bashtag_into=(\${_bashtag_all[@]+\"\${_bashtag_all[@]}\"})"
}
