// What ten times the words, or ten times the options, cost in each mode.
import { bash, EVAL, peakMegabytes, printTable, SOURCE, save, time } from "./harness.mjs";
import { FILE_LIST, manyOptions, WORKLOADS } from "./workloads.mjs";

function modesOf(name, text) {
  const cached = save(`${name}/cached.sh`, text, EVAL);
  bash(`bashtag --build ${name}/cached.sh ${name}/built.sh`);
  const sourced = save(`${name}/sourced.sh`, text, SOURCE);
  return { "no cache": `BASHTAG_NO_CACHE=1 ${cached}`, cached, sourced, built: `bash ${name}/built.sh` };
}

/** `commandsFor` gives each mode's command for a count, which it must print. */
function printGrowth(title, count, commandsFor) {
  const [small, large] = [commandsFor(count), commandsFor(count * 10)];
  const rows = Object.keys(small).map((mode) => {
    const { few, many } = time({ few: [small[mode], String(count)], many: [large[mode], String(count * 10)] }, 5);
    return [mode, few.toFixed(0), many.toFixed(0), (many / few).toFixed(1)];
  });
  printTable([title, `${count}, in ms`, `${count * 10}, in ms`, "Ratio"], rows);
}

const withWords = (modes, words) =>
  Object.fromEntries(Object.entries(modes).map(([mode, start]) => [mode, `${start} ${words}`]));

const lists = {
  ...modesOf("lists", FILE_LIST),
  "`source /dev/null` alone": save("lists/null.sh", "LINE\necho $(($# - 1))", 'source /dev/null "$@"'),
};
printGrowth("File names", 2000, (count) => withWords(lists, `-v photos/image-{1..${count}}.jpg`));
printGrowth("Options, all typed", 200, (count) =>
  withWords(modesOf(`options-${count}`, manyOptions(count)), `--option{1..${count}}=x`),
);

const job = (number) => WORKLOADS.large.text.replace("LINE", "").replaceAll("\njob", `\njob${number}x`);
const copies = Math.floor(16_000_000 / job(99).length);
const huge = save("huge.sh", `${Array.from({ length: copies }, (_, number) => job(number)).join("")}LINE`, EVAL);
console.log(`A 16 MB script loads in ${peakMegabytes(`BASHTAG_NO_CACHE=1 ${huge} job0x1`)} MB.\n`);
