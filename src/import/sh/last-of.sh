# shellcheck shell=bash disable=SC2154
# Prints the one of these names that was typed last.
_last_of() {
  local word name last=
  for word in "${rargs__args[@]}"; do
    [[ $word != -- ]] || break
    for name; do
      if [[ $word == "$name" ]]; then last=$name; fi
    done
  done
  printf %s "$last"
}
