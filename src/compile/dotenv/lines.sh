# shellcheck shell=sh disable=SC2016,SC2034,SC2154,SC3044,SC3045
# A saved file to clean lines. text/decode.ts is its twin. Only a pipe, or a file that is not ASCII, starts a program.

# FUNCTION FILE: calls FUNCTION with each line, whose number is _bashtag_row. It fails if the file cannot be read.
_bashtag_file_each_line() {
  _bashtag_row=0 _bashtag_is_plain=1
  #if direct
  # shellcheck disable=SC3003
  _bashtag_return=$'\r'
  #end
  #if printed
  _bashtag_return=__return__
  #end
  [ -r "$2" ] || builtin return 1
  if [ -f "$2" ]; then
    # A NUL tells of UTF-16. dash has no -d, and drops each NUL.
    IFS='' builtin read -r -d '' _bashtag_line <"$2" && _bashtag_is_plain=''
  elif _bashtag_file_can_decode; then
    _bashtag_is_plain=''
  fi
  [ -z "$_bashtag_is_plain" ] || _bashtag_file_plain_lines "$1" <"$2" || builtin return 1
  [ -z "$_bashtag_is_plain" ] || builtin return 0
  _bashtag_file_can_decode && _bashtag_text=$(_bashtag_file_decode "$_bashtag_row" <"$2") || builtin return 1
  # A newline is a blank to every shell. idiom: allowed
  IFS=$_bashtag_newline
  for _bashtag_line in $_bashtag_text; do
    _bashtag_row=$((_bashtag_row + 1))
    "$1" "${_bashtag_line#.}"
  done
  builtin return 0
}

# FUNCTION: hands on the lines of stdin, up to the first that needs decoding.
_bashtag_file_plain_lines() {
  while [ -n "$_bashtag_is_plain" ] && { IFS='' builtin read -r _bashtag_line || [ -n "$_bashtag_line" ]; }; do
    case $_bashtag_line in *"$_bashtag_return") _bashtag_line=${_bashtag_line%?} ;; esac
    case $_bashtag_line in *[!\ -~"$_bashtag_tab"]*) _bashtag_file_judge_line ;; esac
    if [ -n "$_bashtag_is_plain" ]; then
      _bashtag_row=$((_bashtag_row + 1))
      "$1" "$_bashtag_line"
    fi
  done
  builtin return 0
}

# A comment needs no decoding, unless a quote is open. Without the programs, all but UTF-16 passes as it is.
_bashtag_file_judge_line() {
  case $_bashtag_open_quote$_bashtag_line in
    *"$_bashtag_return"*) _bashtag_is_plain='' ;;
    \#*) ;;
    *)
      if _bashtag_file_can_decode; then
        _bashtag_is_plain=''
      elif [ "$_bashtag_row" = 0 ]; then
        case $_bashtag_line in
          "$(builtin printf '\377\376')"* | "$(builtin printf '\376\377')"*) _bashtag_is_plain='' ;;
          "$(builtin printf '\357\273\277')"*) _bashtag_line=${_bashtag_line#???} ;;
        esac
      fi
      ;;
  esac
}

_bashtag_file_can_decode() { builtin command -v od >/dev/null && builtin command -v awk >/dev/null; }

# COUNT: prints the lines of stdin after the first COUNT, as UTF-8. A dot before each keeps an empty one from vanishing.
# No shell holds a NUL, and iconv is often missing and refuses five bytes of Windows-1252.
_bashtag_file_decode() {
  builtin command od -An -v -tu1 | LC_ALL=C builtin command awk -v skip="$1" '
    function put(code) {
      if (code < 128) printf "%c", code
      else if (code < 2048) printf "%c%c", 192 + int(code / 64), 128 + code % 64
      else if (code < 65536) printf "%c%c%c", 224 + int(code / 4096), 128 + int(code / 64) % 64, 128 + code % 64
      else printf "%c%c%c%c", 240 + int(code / 262144), 128 + int(code / 4096) % 64, 128 + int(code / 64) % 64, 128 + code % 64
    }
    function put_utf16(at, end,  low) {
      for (; at < end; at++) {
        low = at + 1 < end ? unit[at + 1] - 56320 : -1
        if (unit[at] >= 55296 && unit[at] < 56320 && low >= 0 && low < 1024) put(65536 + (unit[at++] - 55296) * 1024 + low)
        else if (unit[at]) put(unit[at] >= 55296 && unit[at] < 57344 ? 65533 : unit[at])
      }
    }
    function is_utf8(at, end,  lead, more, least, most) {
      while (at < end) {
        lead = unit[at++]
        if (lead > 127 && (lead < 194 || lead > 244)) return 0
        least = lead == 224 ? 160 : lead == 240 ? 144 : 128
        most = lead == 237 ? 159 : lead == 244 ? 143 : 191
        for (more = (lead > 127) + (lead > 223) + (lead > 239); more > 0; more--) {
          if (at == end || unit[at] < least || unit[at] > most) return 0
          at++; least = 128; most = 191
        }
      }
      return 1
    }
    function put_line(at, end) {
      if (end > at && unit[end - 1] == 13) end--
      printf "."
      if (is_utf16) put_utf16(at, end)
      else if (is_utf8(at, end)) { for (; at < end; at++) if (unit[at]) printf "%c", unit[at] }
      else for (; at < end; at++) if (unit[at]) put(unit[at] > 127 && unit[at] < 160 ? windows[unit[at] - 127] + 0 : unit[at])
      print ""
    }
    { for (field = 1; field <= NF; field++) unit[size++] = $field + 0 }
    END {
      split("8364 129 8218 402 8222 8230 8224 8225 710 8240 352 8249 338 141 381 143 " \
        "144 8216 8217 8220 8221 8226 8211 8212 732 8482 353 8250 339 157 382 376", windows, " ")
      is_little = (unit[0] == 255 && unit[1] == 254) || (size > 3 && unit[0] && !unit[1] && unit[2] && !unit[3])
      is_utf16 = is_little || (unit[0] == 254 && unit[1] == 255) || (!unit[0] && unit[1] && !unit[2] && unit[3])
      if (is_utf16) {
        for (at = 0; at < size; at += 2)
          unit[at / 2] = at + 1 == size ? 65533 : unit[at + is_little] * 256 + unit[at + 1 - is_little]
        size = at / 2
      }
      start = unit[0] == 65279 ? 1 : !is_utf16 && unit[0] == 239 && unit[1] == 187 && unit[2] == 191 ? 3 : 0
      line_end = 13
      for (at = start; at < size; at++) if (unit[at] == 10) line_end = 10
      for (at = start; at <= size; at++) {
        if (at < size ? unit[at] != line_end : at == start) continue
        if (++row > skip) put_line(start, at)
        start = at + 1
      }
    }'
}
