# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# Each value once, with its first description, and none that a separated list has already.

# Comparing each value with all others would be quadratic, so a value is filed under its letters and digits.
tab_key_of() {
  IFS=''
  tab_key="$*"
  case $tab_key in *[!A-Za-z0-9]*) tab_key=${#tab_key} ;; esac
}

# VALUE JOINS COLOUR DESCRIPTION
tab_file_row() {
  if [ -n "$tab_separator" ]; then
    case $tab_separator$tab_items in *"$tab_separator$1$tab_separator"*) return ;; esac
    set -- "$1" 1 "$3" "$4"
  fi
  IFS='-./:_ @=,+'
  tab_key_of $1
  eval "tab_filed=\${tab_filed_$tab_key-}"
  case $tab_filed in
    *"$tab_end$1$tab_field"*)
      tab_number=${tab_filed#*"$tab_end$1$tab_field"}
      tab_number=${tab_number%%"$tab_end"*}
      eval "tab_row=\$tab_row_$tab_number"
      IFS=$tab_field
      set -- "$2" "$4" $tab_row
      tab_row=$3$tab_field${4:-$1}$tab_field$5$tab_field${6:-$2}
      eval "tab_row_$tab_number=\$tab_row"
      ;;
    *)
      tab_count=$((tab_count + 1)) tab_row=$1$tab_field$2$tab_field$3$tab_field$4
      eval "tab_row_$tab_count=\$tab_row tab_filed_$tab_key=\$tab_filed\$tab_end\$1\$tab_field\$tab_count"
      ;;
  esac
}

tab_drop_repeats() {
  tab_count=0
  tab_each tab_file_row
  tab_rows='' tab_number=0
  while [ "$tab_number" != "$tab_count" ]; do
    tab_number=$((tab_number + 1))
    eval "tab_append \"\$tab_row_$tab_number\""
  done
  tab_flush
}
