// Bad input, markup, long work, and the ways that people reach the page.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";

import { fact, open, pageTest, press, root, settled, site, start, wh } from "./site.js";

pageTest("an error points at its place, and leaves no old answer", async (page) => {
  await open(page, { problem: "aabb" });
  await page.fill("#problem", "αβ,\nα?β");
  await press(page, "Minimize");
  assert.match(await page.textContent(".remark.error"), /line 2, column 2: unexpected '\?'/);
  assert.equal(await page.locator("#minimal-length").count(), 0);
  await press(page, "Go to the place");
  assert.equal(await page.$eval("#problem", (area) => area.value.slice(area.selectionStart, area.selectionEnd)), "?");
});

pageTest("a warning names the option that settles it", async (page) => {
  await open(page, { problem: "(a,b,c)" });
  assert.match(await page.textContent(".remark.warning"), /notation “magma” under Options/);
  await page.getByText("Options", { exact: true }).click();
  await page.selectOption("[name=notation]", "magma");
  await settled(page);
  assert.equal(await page.locator(".remark").count(), 0);
  assert.equal(await page.textContent("#minimal-form"), wh(["minimize", "--notation=magma", "(a,b,c)"]));
});

pageTest("what is past a limit or no value is refused", async (page) => {
  for (const [values, cause] of [
    [{ problem: "a^2000001" }, /limit of 2000000 letters/],
    [{ problem: "a^4294967297" }, /limit/],
    [{ problem: "(a^65536)^65536b" }, /limit/],
    [{ problem: "[4294967297]" }, /limit|generator/],
    [{ problem: "x4294967297*x1", rank: "2" }, /x4294967297/],
    [{ problem: "a", rank: "-1" }, /whole number/],
    [{ problem: "a", rank: "99999" }, /at most 10000/],
    [{ problem: "a", notation: "maple" }, /notation cannot be “maple”/],
    [{ problem: "" }, /Error/],
  ]) {
    await open(page, values);
    assert.match(await page.textContent("#results"), cause, JSON.stringify(values));
    assert.equal(await page.locator("#minimal-length").count(), 0);
  }
});

pageTest("markup in a link stays text", async (page) => {
  const markup = '</textarea><img id="planted" src=x onerror="window.planted=1">';
  const certificate = JSON.stringify({ ...JSON.parse(wh(["minimize", "ab", "--certificate"])), minimal: [markup] });
  for (const values of [
    { problem: markup },
    { problem: "ab", generators: markup },
    { problem: "ab", notation: markup },
    { problem: `ab # ${markup}`, view: markup },
    { view: "compare", problem: "a", other: markup },
    { view: "diagram", problem: markup },
    { view: "map", problem: `a -> ${markup}`, other: markup },
    { view: "map", problem: "a -> ab", other: markup, [markup.slice(0, 15)]: "1" },
    { view: "subgroup", problem: "a", other: markup },
    { view: "certificate", problem: certificate },
  ]) {
    await open(page, values);
    assert.equal(await page.locator("textarea:visible").first().inputValue(), values.problem);
    assert.notEqual(await page.textContent("#results"), "");
    assert.equal(await page.evaluate(() => window.planted), undefined);
  }
});

pageTest("a long search can be stopped, and holds up nothing else", async (page) => {
  await start(page, { problem: wh(["random", "--rank=6", "--length=400", "--moves=2"]), budget: "1000000000" });
  await page.locator("#step-words").waitFor();
  await page.getByRole("button", { name: "Last" }).click();
  await fact(page, "Proof").waitFor();
  assert.equal(await fact(page, "Primitivity rank").textContent(), "Working…");
  await press(page, "Stop");
  assert.equal(await fact(page, "Primitivity rank").textContent(), "Stopped.");
  assert.equal(await page.textContent("#minimal-length"), "400");
  await page.fill("#problem", "aabbcc");
  await press(page, "Minimize");
  assert.equal(await page.textContent("#primitivity-rank"), "3");
});

pageTest("a huge paste and a long result put little into the page", async (page) => {
  await open(page);
  await page.evaluate(() => navigator.clipboard.writeText("aabb".repeat(400_000)));
  await page.focus("#problem");
  await page.keyboard.press("ControlOrMeta+V");
  await page.keyboard.press("Enter");
  await settled(page);
  assert.equal(await page.textContent("#minimal-length"), "1600000");
  assert.ok((await page.inputValue("#problem")).length < 1000 && (await page.textContent("body")).length < 20_000);
  await press(page, "Clear");
  assert.equal(await page.inputValue("#problem"), "");
});

pageTest("the keyboard reaches everything, and every control has a name", async (page) => {
  await open(page);
  for (const key of ["Tab", "ArrowRight", "ArrowLeft", "Tab", "a", "b", "b", "Enter"]) {
    await page.keyboard.press(key);
  }
  await settled(page);
  assert.equal(await page.getByRole("status").textContent(), "The minimal length is 1.");
  await page.getByRole("slider").press("End");
  await fact(page, "Proof").waitFor();
  await page.getByText("Options", { exact: true }).click();
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    assert.doesNotMatch(
      await page.locator("body").ariaSnapshot(),
      /- (button|textbox|combobox|slider|checkbox|img)(:|$| \[)/m,
    );
  }
});

pageTest(
  "nothing is wider than a phone",
  async (page) => {
    const problem = wh(["random", "--rank=5", "--length=300", "--moves=3"]);
    for (const view of ["minimize", "compare", "diagram", "map", "subgroup", "certificate"]) {
      for (const text of [problem, `${problem}?`]) {
        await open(page, { view, problem: text, other: problem, rank: "5" });
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340, view);
      }
    }
  },
  { viewport: { width: 340, height: 700 }, colorScheme: "dark" },
);

pageTest("xtask serves the site, and nothing else", async (page) => {
  const xtask = process.env.WH_XTASK ?? join(root, "target/debug/xtask");
  const out = join(root, "target/served-site");
  const server = spawn(xtask, ["web", "--out", out, "--serve", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    let url;
    for await (const line of createInterface(server.stdout)) {
      if ((url = /http:\/\/127\.0\.0\.1:\d+\//.exec(line)?.[0])) break;
    }
    await page.goto(`${url}index.html#problem=aabb`);
    assert.equal(await page.textContent("#minimal-length"), "4");
    assert.equal((await fetch(`${url}..%2FCargo.toml`)).status, 404);
  } finally {
    if (server.kill()) await once(server, "exit");
  }
});

test("the whole site is at most 2 MB", () => {
  const bytes = readdirSync(site).reduce((sum, name) => sum + statSync(join(site, name)).size, 0);
  assert.ok(bytes > 0 && bytes <= 2e6, `${bytes} bytes`);
});
