# shellcheck shell=sh
# --get FLAG WORD...: prints the value of one flag, for a script too small for tags.

case ${1-} in '' | - | -- | ?*=*)
  command echo 'bashtag: error: --get needs the name of a flag, as in: bashtag --get --dir "$@"' >&2
  exit 2
  ;;
esac
flag=$1
shift
# A name without a sign also stands for its spellings with dashes.
case $flag in [-+]*) short=$flag long=$flag ;; *) short=-$flag long=--$flag ;; esac
case $short in -?) letter=${short#-} ;; *) letter='' ;; esac
blanks=' 	
'

# As for tags: a negative number, a lone dash and text with a blank before any = are values.
looks_like_option() {
  case $1 in ---*) return 1 ;; -=*) return 0 ;; -?*) ;; *) return 1 ;; esac
  case ${1%%=*} in *["$blanks"]*) return 1 ;; esac
  digits=${1#-}
  case $digits in *[eE]*)
    exponent=${digits#*[eE]} digits=${digits%%[eE]*}
    case ${exponent#[-+]} in '' | *[!0123456789]*) return 0 ;; esac
    ;;
  esac
  case $digits in '' | . | *[!0123456789.]* | *.*.*) ;; *) return 1 ;; esac
}

# Only letters and digits make a cluster: -o/tmp and -dry-run are none.
holds_letter() {
  case ${letter:+${1%%=*}} in -*[![:alnum:]]*) return 1 ;; -*"$letter"*) looks_like_option "$1" ;; *) return 1 ;; esac
}

found() {
  command printf '%s\n' "$1" || exit 2
  exit 0
}

# A use without a value does not end the search, since a later one may have one.
status=1 follows_flag=''
for word; do
  [ -z "$follows_flag" ] || looks_like_option "$word" || found "$word"
  follows_flag=''
  case $word in
    --) break ;;
    "$flag" | "$short" | "$long") status=0 follows_flag=1 ;;
    "$flag"=* | "$short"=* | "$long"=*) found "${word#*=}" ;;
    -[!-]*) ! holds_letter "$word" || status=0 ;;
  esac
done
exit "$status"
