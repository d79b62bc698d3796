# shellcheck shell=bash disable=SC2016,SC2154
inspect_args() {
  local key
  if ((${#args[@]} == 0)); then
    echo 'args: none'
  else
    echo 'args:'
    printf '%s\n' "${!args[@]}" | sort | while IFS= read -r key; do
      printf -- '- ${args[%s]} = %s\n' "$key" "${args[$key]}"
    done
  fi
  #if others
  if ((${#other_args[@]})); then
    printf '\nother_args:\n- ${other_args[*]} = %s\n' "${other_args[*]}"
    for key in "${!other_args[@]}"; do printf -- '- ${other_args[%s]} = %s\n' "$key" "${other_args[key]}"; done
  fi
  #end
  #if deps
  if ((${#deps[@]})); then
    printf '\ndeps:\n'
    printf '%s\n' "${!deps[@]}" | sort | while IFS= read -r key; do
      printf -- '- ${deps[%s]} = %s\n' "$key" "${deps[$key]}"
    done
  fi
  #end
  #if envs
  if ((${#env_var_names[@]})); then
    printf '\nenvironment variables:\n'
    printf '%s\n' "${env_var_names[@]}" | sort | while IFS= read -r key; do
      printf -- '- $%s = %s\n' "$key" "${!key-}"
    done
  fi
  #end
}
