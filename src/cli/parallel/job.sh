# shellcheck shell=sh
# Stands between Node and one job, at the head of the job's process group. The job's code comes on stdin.
# Descriptor 3 takes its status back. $1 is "merged" if its stderr joins its stdout.

# Node answers with a line when the job is over. If it is killed first, the job must not outlive it.
{ read -r _ <&3 || kill -s TERM 0; } >/dev/null 2>&1 &

run() {
  trap : INT
  /bin/sh 3>&- 4>&-
  echo "$?" >&3
}

# Node gives us sockets, and a job cannot open /dev/stdout or /dev/stderr on one, so it gets real pipes.
# They outlast an interrupt, for what the job's traps have to say.
relay() {
  trap '' HUP INT QUIT TERM
  PATH=$PATH:/usr/bin:/bin exec cat
}

if [ "$1" = merged ]; then
  run 2>&1 | relay
else
  { run 2>&1 >&4 | relay >&2 4>&-; } 4>&1 | relay
fi
