# shellcheck shell=bash disable=SC2154

# @cmd Roll a service out
# @alias up
# @arg service![`services`] What to ship
# @option -r --replicas=2 How many copies to run
# @option -t --tag* Labels for the release
# @option --canary <PERCENT> Send only this share of the traffic
# @flag --force Skip the health checks
# @flag --wait=true Wait until it is healthy
# @validate --replicas int 1..20
# @validate --canary number 0..100
# @unique --tag
# @conflicts --canary --force
# @confirm Roll it out?
deploy() {
  would "start $argc_replicas of $argc_service${argc_canary:+ for $argc_canary% of the traffic}"
  for tag in ${argc_tag[@]+"${argc_tag[@]}"}; do would "label it $tag"; done
  if [[ -n ${argc_wait-} && -z ${argc_force-} ]]; then would "wait until it is healthy"; fi
}

# @cmd Go back to an earlier release
# @arg service![`services`]
# @option --to <RELEASE> A release, such as v12
# @option --steps <N> How many releases to go back
# @one-of --to --steps
# @validate --to match ^v[0-9]+$
# @validate --steps int 1..
rollback() {
  would "return $argc_service to ${argc_to:-$argc_steps releases ago}"
}

# @cmd Show what services have logged
# @arg services*[`services`] Which ones; names may also be piped in
# @flag -f --follow Keep printing
# @flag --tail The old name of --follow
# @deprecated --tail Use --follow
# @stdin services
logs() {
  would "show the logs of ${*:-everything}"
}

# @cmd Run a program beside a service
# @arg service![`services`]
# @any! <COMMAND> The program and its words
run() {
  would "in $argc_service: ${argc_other_args[*]}"
}
