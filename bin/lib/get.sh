# shellcheck shell=sh
# --get FLAG WORD...: prints the value of one flag, for a script too small for tags.

case ${1-} in '' | - | --)
  echo 'bashtag: error: --get needs a flag, as in: bashtag --get --dir "$@"' >&2
  exit 2
  ;;
esac
wanted=$1
shift
case $wanted in
  -?) letter=${wanted#-} other=$wanted ;;
  -*) letter='' other=$wanted ;;
  ?) letter=$wanted other=--$wanted wanted=-$wanted ;;
  *) letter='' other=--$wanted wanted=-$wanted ;;
esac

# As for tags: a negative number, a lone dash and text with a blank in it are values.
looks_like_option() {
  case ${1%%=*} in ---* | *[[:space:]]*) return 1 ;; -?*) ;; *) return 1 ;; esac
  digits=${1#-}
  case $digits in *[eE]*)
    exponent=${digits#*[eE]} digits=${digits%%[eE]*}
    case ${exponent#[-+]} in '' | *[!0123456789]*) return 0 ;; esac
    ;;
  esac
  case $digits in '' | . | *[!0123456789.]* | *.*.*) ;; *) return 1 ;; esac
}

state=absent
for word; do
  if [ "$state" = named ]; then
    looks_like_option "$word" || printf '%s\n' "$word"
    exit 0
  fi
  case $word in
    --) break ;;
    "$wanted" | "$other") state=named ;;
    "$wanted"=* | "$other"=*)
      printf '%s\n' "${word#*=}"
      exit 0
      ;;
    # A later word may still name it with a value, so a cluster does not end the search.
    -[!-]*) case ${letter:+${word%%=*}} in *[![:alnum:]-]* | '') ;; -*"$letter"*) ! looks_like_option "$word" || state=clustered ;; esac ;;
  esac
done
[ "$state" != absent ]
exit
