// The scripts that are timed. Each has `LINE` where its parser goes, and a hand-written loop that does the same job.

const range = (count) => Array.from({ length: count }, (_, index) => index);

const small = {
  words: ["-v", "--env", "prod", "--tag=a", "--tag", "b", "app"],
  prints: "1 prod a b app",
  mistyped: ["--env", "prd", "app"],
  text: `# @describe Ship a build
# @flag -v --verbose        Say more
# @option --env[=dev|prod]  Target
# @option --tag*            Labels
# @arg name!                What to ship
LINE
echo "$argc_verbose $argc_env \${argc_tag[*]} $argc_name"`,
  loop: `argc_env=dev argc_tag=()
while (($#)); do
  case $1 in
    -v | --verbose) argc_verbose=1 ;;
    --env) argc_env=$2; shift ;;
    --tag) argc_tag+=("$2"); shift ;;
    --tag=*) argc_tag+=("\${1#*=}") ;;
    -*) exit 1 ;;
    *) argc_name=$1 ;;
  esac
  shift
done`,
};

const choices = {
  words: ["--region", "west", "api"],
  prints: "west api",
  text: `# @option --region[\`regions\`]  Where
# @arg service![\`services\`]    What
regions() { printf '%s\\n' north south east west; }
services() { printf '%s\\n' web api worker; }
LINE
echo "$argc_region $argc_service"`,
  loop: `while (($#)); do
  case $1 in
    --region) argc_region=$2; shift ;;
    -*) exit 1 ;;
    *) argc_service=$1 ;;
  esac
  shift
done
[[ $'\\n'$(regions)$'\\n' == *$'\\n'"$argc_region"$'\\n'* ]] || exit 1
[[ $'\\n'$(services)$'\\n' == *$'\\n'"$argc_service"$'\\n'* ]] || exit 1`,
};

const command = (number) =>
  [
    `# @cmd Does job number ${number}`,
    ...range(20).map((option) => `# @option --option${option} <VALUE>  Describes option ${option} of job ${number}`),
    `job${number}() { echo "$argc_option3 $argc_option17"; }`,
    "",
  ].join("\n");

const large = {
  words: ["job150", "--option3", "x", "--option17=y"],
  prints: "x y",
  mistyped: ["job7", "--option0", "prd"],
  text: `${range(200)
    .map(command)
    .join("\n")
    .replace(/--option0(?= .* job 7$)/m, "--option0[dev|prod]")}\nLINE`,
  loop: `job=$1
shift
while (($#)); do
  case $1 in
    --option*=*) name=\${1%%=*}; printf -v "argc_\${name#--}" %s "\${1#*=}" ;;
    --option*) printf -v "argc_\${1#--}" %s "$2"; shift ;;
    *) exit 1 ;;
  esac
  shift
done
"$job"`,
};

export const WORKLOADS = { small, "choice functions": choices, large };

export const FILE_LIST = `# @flag -v\n# @arg files*\nLINE\necho "\${#argc_files[@]}"`;

export const manyOptions = (count) =>
  `${range(count)
    .map((index) => `# @option --option${index + 1}\n`)
    .join("")}LINE\nset -- "\${!argc_option@}"; echo $#`;
