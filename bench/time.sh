#!/usr/bin/env bash
# ROUNDS FILE: times each line of FILE once a round, and prints "LINE-NUMBER MICROSECONDS".
# bash does the timing, since Node's own cost of starting a program is as large as a small script.
mapfile -t lines <"$2"
for ((number = 0; number < ${#lines[@]}; number++)); do eval "timed_$number() { ${lines[number]}; }"; done
for ((round = 0; round < $1; round++)); do
  for ((step = 0; step < ${#lines[@]}; step++)); do
    # The order turns, so that no line always follows the same other one.
    number=$(((round % 2 ? step + round : ${#lines[@]} - 1 - step + round) % ${#lines[@]}))
    start=$EPOCHREALTIME
    "timed_$number" >/dev/null || exit 1
    end=$EPOCHREALTIME
    echo "$number $((${end//[!0-9]/} - ${start//[!0-9]/}))"
  done
done
