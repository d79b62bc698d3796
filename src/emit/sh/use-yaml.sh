# shellcheck shell=bash disable=SC2034,SC2154
# @use yaml. A subshell reads the whole file and prints quoted assignments, so a faulty file sets nothing.

# Reads the quoted text at the start of _bashtag_rest into _bashtag_value, and leaves what follows it.
_bashtag_yaml_quoted() {
  _bashtag_sign=${_bashtag_rest:0:1} _bashtag_rest=${_bashtag_rest:1} _bashtag_value=''
  while [[ $_bashtag_rest == *"$_bashtag_sign"* ]]; do
    _bashtag_text=${_bashtag_rest%%"$_bashtag_sign"*}
    [[ $_bashtag_sign == \' ]] || _bashtag_text=${_bashtag_text%%\\*}
    _bashtag_value+=$_bashtag_text _bashtag_rest=${_bashtag_rest:${#_bashtag_text}}
    case $_bashtag_rest in
      \'\'* | \\[\"\\/\ ]*) _bashtag_text=${_bashtag_rest:1:1} ;;
      \\[abefnrtv]*) builtin printf -v _bashtag_text %b "${_bashtag_rest:0:2}" ;;
      \\*) _bashtag_quit_at_line "{{yamlEscape word=${_bashtag_rest:0:2}}}" ;;
      *)
        _bashtag_rest=${_bashtag_rest:1}
        builtin return 0
        ;;
    esac
    _bashtag_value+=$_bashtag_text _bashtag_rest=${_bashtag_rest:2}
  done
  _bashtag_quit_at_line "{{yamlUnclosed}}"
}

# TEXT: takes it for unquoted text, unless YAML gives it another meaning.
_bashtag_yaml_plain() {
  _bashtag_file_trim "$1"
  case $_bashtag_text in
    [\&*!]* | '<<') _bashtag_quit_at_line "{{yamlAnchor}}" ;;
    [\|\>]*) _bashtag_quit_at_line "{{yamlBlockText}}" ;;
    [\[\{]* | [-?] | [-?][[:blank:]]*) _bashtag_quit_at_line "{{yamlNested}}" ;;
    *: | *:[[:blank:]]*) _bashtag_quit_at_line "{{yamlColon}}" ;;
    [\]\},\#%@\`]*) _bashtag_quit_at_line "{{yamlNeedsQuotes word=$_bashtag_text}}" ;;
  esac
  _bashtag_value=$_bashtag_text
}

_bashtag_yaml_drop_null() {
  case $_bashtag_value in \~ | null | Null | NULL) _bashtag_value='' ;; esac
}

_bashtag_yaml_skip_blanks() { _bashtag_rest=${_bashtag_rest#"${_bashtag_rest%%[![:blank:]]*}"}; }

# Whether _bashtag_rest holds at most a comment.
_bashtag_yaml_is_over() {
  _bashtag_file_trim "${_bashtag_rest%%[[:blank:]]\#*}"
  [[ -z $_bashtag_text ]]
}

_bashtag_yaml_expect_end() { _bashtag_yaml_is_over || _bashtag_quit_at_line "{{yamlTrailing word=$_bashtag_text}}"; }

# Reads the rest of the line as one value.
_bashtag_yaml_scalar() {
  if [[ ${_bashtag_rest#"${_bashtag_rest%%[![:blank:]]*}"} == [\"\']* ]]; then
    _bashtag_yaml_skip_blanks
    _bashtag_yaml_quoted
    _bashtag_yaml_expect_end
  else
    _bashtag_yaml_plain "${_bashtag_rest%%[[:blank:]]\#*}"
    _bashtag_yaml_drop_null
  fi
}

# The empty quotes are for bash 3, whose %q leaves a ~ bare.
_bashtag_yaml_print_value() { builtin printf " ''%q" "$_bashtag_value"; }

# Prints the items of [a, b].
_bashtag_yaml_bracketed() {
  _bashtag_rest=${_bashtag_rest:1}
  while _bashtag_yaml_skip_blanks && [[ $_bashtag_rest != \]* ]]; do
    if [[ $_bashtag_rest == [\"\']* ]]; then
      _bashtag_yaml_quoted
      _bashtag_yaml_skip_blanks
    else
      _bashtag_item=${_bashtag_rest%%[\],]*} _bashtag_rest=${_bashtag_rest:${#_bashtag_item}}
      [[ $_bashtag_item != *[\[\{\}]* ]] || _bashtag_quit_at_line "{{yamlNested}}"
      [[ -n $_bashtag_item && $_bashtag_item != *[[:blank:]]\#* ]] || _bashtag_quit_at_line "{{yamlBrackets}}"
      _bashtag_yaml_plain "$_bashtag_item"
      _bashtag_yaml_drop_null
    fi
    [[ $_bashtag_rest == [\],]* ]] || _bashtag_quit_at_line "{{yamlBrackets}}"
    _bashtag_rest=${_bashtag_rest#,}
    _bashtag_yaml_print_value
  done
  _bashtag_rest=${_bashtag_rest:1}
  _bashtag_yaml_expect_end
}

# FUNCTION: starts the assignment of _bashtag_name. With no prefix, a file must not reach PATH or the script's options.
_bashtag_yaml_start() {
  case $_bashtag_prefix/$_bashtag_name in
    */_bashtag* | /[0-9]* | /argc_* | /histchars) _bashtag_quit_at_line "{{yamlNeedsPrefix name=$_bashtag_name}}" ;;
    /*[a-z]* | ?*/*) ;;
    *) _bashtag_quit_at_line "{{yamlNeedsPrefix name=$_bashtag_name}}" ;;
  esac
  _bashtag_yaml_claim "variable_$_bashtag_name"
  builtin printf ' || builtin return 2\n%s %s' "$1" "$_bashtag_name"
}

# ID: each is used once.
_bashtag_yaml_claim() {
  _bashtag_text=_bashtagtaken_$1
  [[ -z ${!_bashtag_text} ]] || _bashtag_quit_at_line "{{yamlDuplicate name=$_bashtag_name line=${!_bashtag_text}}}"
  builtin printf -v "$_bashtag_text" %s "$((_bashtag_row + 1))"
}

# A key that nothing was put under is empty.
_bashtag_yaml_close() {
  if [[ $_bashtag_state == open ]]; then
    _bashtag_row=$_bashtag_key_row _bashtag_yaml_start _bashtag_assign
    builtin printf " ''"
  fi
  _bashtag_state=closed
}

# Finds the map that a key at _bashtag_indent belongs to. Each open map has its keys' indent, its stem and its line.
_bashtag_yaml_enter() {
  if [[ $_bashtag_state == open ]] && ((_bashtag_indent > _bashtag_indents[_bashtag_depth])); then
    _bashtag_depth=$((_bashtag_depth + 1)) _bashtag_state=closed
    _bashtag_indents[_bashtag_depth]=$_bashtag_indent _bashtag_stems[_bashtag_depth]=${_bashtag_name}_
    _bashtag_maps[_bashtag_depth]=$_bashtag_row
  fi
  _bashtag_yaml_close
  _bashtag_indents[0]=${_bashtag_indents[0]:-$_bashtag_indent}
  while ((_bashtag_depth > 0 && _bashtag_indent < _bashtag_indents[_bashtag_depth])); do ((_bashtag_depth--)); done
  ((_bashtag_indent == _bashtag_indents[_bashtag_depth])) || _bashtag_quit_at_line "{{yamlIndent}}"
}

_bashtag_yaml_key() {
  if [[ $_bashtag_rest == [\"\']* ]]; then
    _bashtag_yaml_quoted
    _bashtag_yaml_skip_blanks
  else
    _bashtag_item=${_bashtag_rest%%[[:blank:]]\#*}' ' _bashtag_item=${_bashtag_item%%:[[:blank:]]*}
    _bashtag_rest=${_bashtag_rest:${#_bashtag_item}}
    _bashtag_yaml_plain "$_bashtag_item"
  fi
  [[ "$_bashtag_rest " == :[[:blank:]]* ]] || _bashtag_quit_at_line "{{yamlLine}}"
  [[ -n $_bashtag_value && $_bashtag_value != *[![:print:]]* ]] || _bashtag_quit_at_line "{{badVariable name=$_bashtag_value}}"
  _bashtag_item=${_bashtag_value//[![:alnum:]]/_} _bashtag_rest=${_bashtag_rest:1}
  _bashtag_yaml_enter
  _bashtag_name=${_bashtag_stems[_bashtag_depth]}$_bashtag_item _bashtag_key_row=$_bashtag_row
  _bashtag_yaml_claim "key_${_bashtag_maps[_bashtag_depth]}_$_bashtag_item"
}

_bashtag_yaml_entry() {
  _bashtag_yaml_key
  if _bashtag_yaml_is_over; then
    _bashtag_state=open
  elif [[ $_bashtag_text == \[* ]]; then
    _bashtag_yaml_start _bashtag_assign_list
    _bashtag_yaml_skip_blanks
    _bashtag_yaml_bracketed
  elif [[ $_bashtag_text != '{}' ]]; then
    _bashtag_yaml_start _bashtag_assign
    _bashtag_yaml_scalar
    _bashtag_yaml_print_value
  fi
}

# A list's dashes may stand right below its key.
_bashtag_yaml_item() {
  if [[ $_bashtag_state == open ]] && ((_bashtag_indent >= _bashtag_indents[_bashtag_depth])); then
    _bashtag_row=$_bashtag_key_row _bashtag_yaml_start _bashtag_assign_list
    _bashtag_state=list$_bashtag_indent
  fi
  [[ $_bashtag_state == "list$_bashtag_indent" ]] || _bashtag_quit_at_line "{{yamlStrayItem}}"
  _bashtag_rest=${_bashtag_rest:1}
  _bashtag_yaml_scalar
  _bashtag_yaml_print_value
}

# FILE PREFIX
_bashtag_yaml_print() {
  _bashtag_read_file "$1"
  _bashtag_prefix=$2 _bashtag_stems=("$2") _bashtag_indents=() _bashtag_maps=(top) _bashtag_depth=0 _bashtag_state=new
  for ((_bashtag_row = 0; _bashtag_row < ${#_bashtag_file_lines[@]}; _bashtag_row++)); do
    _bashtag_rest=' '${_bashtag_file_lines[_bashtag_row]}
    ! _bashtag_yaml_is_over || builtin continue
    _bashtag_text=${_bashtag_rest%%[! ]*} _bashtag_indent=${#_bashtag_text} _bashtag_rest=${_bashtag_rest:_bashtag_indent}
    [[ $_bashtag_state != ended ]] || _bashtag_quit_at_line "{{yamlDocuments}}"
    case "$_bashtag_indent:$_bashtag_rest " in
      1:---[[:blank:]]*)
        [[ $_bashtag_state == new ]] || _bashtag_quit_at_line "{{yamlDocuments}}"
        _bashtag_rest=${_bashtag_rest:3} _bashtag_state=closed
        _bashtag_yaml_expect_end
        ;;
      1:...[[:blank:]]*)
        _bashtag_yaml_close
        _bashtag_rest=${_bashtag_rest:3} _bashtag_state=ended
        _bashtag_yaml_expect_end
        ;;
      *) case "$_bashtag_rest " in
        $'\t'*) _bashtag_quit_at_line "{{yamlTab}}" ;;
        -[[:blank:]]*) _bashtag_yaml_item ;;
        *) _bashtag_yaml_entry ;;
      esac ;;
    esac
  done
  _bashtag_yaml_close
}

# VARIABLE ITEM...
_bashtag_assign_list() { _bashtag_can_hold "$@" && builtin eval "builtin shift; $1=(\"\$@\")"; }

# FILE [PREFIX]
_bashtag_yaml_load() {
  builtin local _bashtag_assignments
  _bashtag_expect "$#" 1 2 'yaml_load FILE [PREFIX]' || builtin return 2
  [[ -z ${2-} ]] || _bashtag_expect_name "$2" || builtin return 2
  _bashtag_assignments=$(_bashtag_run_apart _bashtag_yaml_print "$1" "${2-yaml_}") || builtin return 2
  builtin eval "builtin true$_bashtag_assignments || builtin return 2"
}
