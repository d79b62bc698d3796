// Makes the README's picture, docs/picture.svg, by typing into a real bash in tmux.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT } from "./bundle.mjs";

const COLUMNS = 100;
const [CELL_WIDTH, LINE_HEIGHT, MARGIN] = [8.4, 18, 16];
const COLORS = { 31: "#ff7b72", 32: "#7ee787", 33: "#e3b341", 34: "#79c0ff", 35: "#d2a8ff", 36: "#76e3ea" };
/** Keys to type, and the text that shows that the answer is complete. */
const TYPING = [
  ["shipit deploy --help\n", "--help  "],
  ["shipit deploy api --env prodution\n", "For more"],
  ["shipit deploy \t\t", "Background jobs"],
];

async function capture(home) {
  const env = { HOME: home, LANG: "C.UTF-8", PATH: `${ROOT}bin:${ROOT}examples/shipit:${process.env.PATH}` };
  const tmux = (...words) =>
    execFileSync("tmux", ["-f", "/dev/null", "-S", join(home, "tmux"), ...words], { cwd: home, env, encoding: "utf8" });
  const waitFor = async (text) => {
    for (let tries = 0; !tmux("capture-pane", "-p").includes(text); tries++) {
      if (tries > 200) throw new Error(`the terminal never showed '${text}'`);
      await sleep(100);
    }
    await sleep(300);
  };
  writeFileSync(join(home, "rc"), `PS1='$ '\nunset HISTFILE\neval "$(bashtag --completions bash shipit)"\n`);
  tmux("new-session", "-d", "-x", String(COLUMNS), "-y", "60", "env", `PATH=${env.PATH}`, "bash", "--rcfile", "rc");
  try {
    await waitFor("$");
    for (const [keys, sign] of TYPING) {
      tmux("send-keys", "-l", keys);
      await waitFor(sign);
    }
    return tmux("capture-pane", "-p", "-e").trimEnd();
  } finally {
    tmux("kill-server");
  }
}

function toSvg(screen) {
  let look = {};
  const apply = (code) => {
    if (code === 0) look = {};
    else if (code === 1) look["font-weight"] = "bold";
    else if (code === 2) look["fill-opacity"] = 0.6;
    else if (code === 39) delete look.fill;
    else if (code in COLORS) look.fill = COLORS[code];
  };
  const span = (part, index) => {
    if (index % 2) for (const code of part.split(";")) apply(Number(code));
    if (index % 2 || !part) return "";
    const attributes = Object.entries(look).map(([name, value]) => ` ${name}="${value}"`);
    return `<tspan${attributes.join("")}>${part.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</tspan>`;
  };
  const lines = screen.split("\n").map((line, row) => {
    const spans = line.split(/\x1b\[([\d;]*)m/).map(span);
    return `<text x="${MARGIN}" y="${MARGIN + (row + 0.75) * LINE_HEIGHT}" xml:space="preserve">${spans.join("")}</text>`;
  });
  const size = `width="${COLUMNS * CELL_WIDTH + 2 * MARGIN}" height="${lines.length * LINE_HEIGHT + 2 * MARGIN}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#e6edf3">
<title>Help, an error and TAB completion in a terminal</title>
<rect ${size} rx="8" fill="#0d1117"/>
${lines.join("\n")}
</svg>
`;
}

const home = mkdtempSync(join(tmpdir(), "bashtag-picture-"));
try {
  writeFileSync(join(ROOT, "docs/picture.svg"), toSvg(await capture(home)));
} finally {
  rmSync(home, { recursive: true, force: true });
}
