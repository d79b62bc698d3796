# Prints where a script may have moved to by its parser line: nowhere, own-folder or anywhere.
BEGIN { so_far = answer = "nowhere" }
/^[ \t]*#/ { next }
{ is_parser_line = /(bashtag|argc)"?[ \t]+(--(argc-)?eval[ \t]|"?\$)/ }
/(^|[ \t;&|{])(cd|pushd)([ \t;]|$)/ || (!is_parser_line && /(^|[;&|{]|then|do)[ \t]*(source|\.)[ \t]/) {
  is_own = /cd( -[-P])* "?\$(\(dirname( --)? "?\$\{?(0|BASH_SOURCE(\[0\])?)\}?"?\)|\{(0|BASH_SOURCE(\[0\])?)%\/\*\})"?([ \t;]|$)/
  so_far = is_own && so_far != "anywhere" ? "own-folder" : "anywhere"
}
is_parser_line { answer = so_far }
END { print answer }
