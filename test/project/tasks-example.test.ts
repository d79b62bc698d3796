import { cpSync, mkdirSync } from "node:fs";
import { expect, test } from "vitest";
import { ROOT, sandbox } from "../support/sandbox.js";

function site() {
  const box = sandbox();
  cpSync(`${ROOT}/examples/tasks`, box.work, { recursive: true });
  return box;
}

test("the example builds its site, with drafts only when asked", async () => {
  const box = site();
  box.write(".env", "SITE_NAME='Field notes'\n");
  expect((await box.bashtag(["new", "Reading list"])).stdout).toBe("pages/draft-reading-list.txt\n");
  expect((await box.bashtag(["b", "--drafts"], { cwd: "theme" })).stdout).toBe("built 4 pages\n");
  expect((await box.bashtag(["build"])).stdout).toBe("built 2 pages\n");
  expect((await box.bashtag(["build"])).stderr).toBe("bashtag: build is up to date\n");
  expect((await box.bashtag(["clean", "build"])).stdout).toBe("built 2 pages\n");
  expect(box.read("build/index.html")).toMatch(/Field notes.*<a href="about.html">/s);
  expect((await box.bashtag(["show", "abuot"])).stderr).toContain("did you mean 'about'?");
});

test("the example packs its archive where the user stands", async () => {
  const box = site();
  const ran = await box.bash("bashtag release pack && tar -tf site.tar", { cwd: "theme" });
  expect(ran.stdout).toContain("./about.html");
});

test("the example publishes only when confirmed, and when its checks pass", async () => {
  const box = site();
  mkdirSync(box.path("www"));
  const publish = (...words) => box.bashtag(["release", "publish", "--to", "www", ...words]);
  expect((await publish()).status).toBe(1);
  box.write("pages/lost.txt", "Lost\n\nSee [[nowhere]].\n");
  expect(await publish("--yes")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("no page is named nowhere"),
  });
  expect(box.exists("www/index.html")).toBe(false);
  box.write("pages/nowhere.txt", "Found\n");
  expect((await publish("--yes")).stdout).toBe("built 4 pages\npublished to www\n");
  expect(box.exists("www/index.html")).toBe(true);
});
