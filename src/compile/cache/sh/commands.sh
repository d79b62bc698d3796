# shellcheck shell=sh disable=SC2154
# The root is in the entry, and each other command in a chunk.

_bashtag_load_command() { [ "$1" = 0 ] || _bashtag_load "__dialect__-$(($1 / __commandsPerChunk__))"; }
