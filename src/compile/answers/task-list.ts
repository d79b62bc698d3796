// What `--list` prints, in each of its forms. bin/lib/verbs/list.sh picks one.
import { quote, type Shell, sh } from "../../emit/shell.js";
import { COLORED, PLAIN } from "../../render/style.js";
import { renderTaskList } from "../../render/task-list.js";
import { type Code, firstOf } from "../lines.js";
import type { Target } from "../target.js";

export function taskListLines({ root, siblings }: Target): Code {
  const lists = (showsPrivate: boolean): Shell => {
    const options = { showsPrivate, externals: siblings?.commands };
    const [plain, colored] = [renderTaskList(root, options, PLAIN), renderTaskList(root, options, COLORED)];
    return sh`_bashtag_plain=${quote(plain)} _bashtag_colored=${quote(colored)}`;
  };
  const [usual, whole] = [lists(false), lists(true)];
  return firstOf([whole !== usual && [sh`[ "\${BASHTAG_SHOW_PRIVATE-}" = 1 ]`, whole], [undefined, usual]]);
}
