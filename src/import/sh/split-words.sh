# shellcheck shell=bash
# Fills the array _words with the words, split as the code expects them.
_split_words() {
  local word
  _words=()
  while (($#)); do
    word=$1
    shift
    #if dashes
    if [[ $word == -- ]]; then
      _words+=(-- "$@")
      break
    fi
    #end
    #if equals
    if [[ $word =~ ^(--[A-Za-z0-9_-]+|-[A-Za-z0-9])=(.+)$ ]]; then
      _words+=("${BASH_REMATCH[1]}" "${BASH_REMATCH[2]}")
      continue
    fi
    #end
    #if clusters
    while [[ $word =~ ^-[A-Za-z0-9]{2,}$ ]]; do
      _words+=("${word:0:2}")
      word=-${word:2}
    done
    #end
    _words+=("$word")
  done
}
