# shellcheck shell=bash
# Fills the array _words, with each --name=value and -abc split into words. A negative number stays whole.
_split_words() {
  local word at
  _words=()
  while (($#)); do
    word=$1
    shift
    if [[ $word =~ ^(--[A-Za-z0-9_-]+|-[A-Za-z0-9])=(.+)$ ]]; then
      _words+=("${BASH_REMATCH[1]}" "${BASH_REMATCH[2]}")
    #if clusters
    elif [[ $word =~ ^-[A-Za-z0-9]+$ && ! $word =~ ^-[0-9]+([eE][0-9]+)?$ ]]; then
      for ((at = 1; at < ${#word}; at++)); do _words+=("-${word:at:1}"); done
    #end
    #if dashes
    elif [[ $word == -- ]]; then
      _words+=(-- "$@")
      break
    #end
    else
      _words+=("$word")
    fi
  done
}
