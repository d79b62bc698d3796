# shellcheck shell=sh
# Becomes one run of a watched call, whose code comes on descriptor 3. $1 is "own" if it leads a process group.

_bashtag_code=$(PATH=$PATH:/usr/bin:/bin cat <&3) || exit

# Descriptor 4 closes with Node. If that is killed, the run must not outlive it. The run's own wait must not meet this.
[ "$1" != own ] || ({ read -r _ <&4 || kill -s TERM 0; } >/dev/null 2>&1 3<&- &)

exec 3<&- 4<&-
eval "$_bashtag_code"
