// The answer on the screen, and the address, belong to the fields on the screen.

import assert from "node:assert/strict";

import { fact, open, pageTest, press, settled } from "./site.js";

const tab = (page, name) => page.getByRole("tab", { name }).click();

pageTest("ticking a box answers anew", async (page) => {
  for (const [values, label, answer, expected] of [
    [{ view: "compare", problem: "aabb, bbb", other: "BBB, aabb" }, "As relators", "#verdict", "Equivalent"],
    [{ problem: "a, babAB" }, "Exact tuple:", "#minimal-length", "5"],
    [{ view: "map", problem: "u -> ab, v -> b" }, "Between two groups", "#verdict", "An isomorphism"],
  ]) {
    await open(page, values);
    assert.notEqual(await page.textContent(answer), expected);
    await page.getByLabel(label).check();
    await settled(page);
    assert.equal(await page.textContent(answer), expected);
  }
});

pageTest("editing a text takes its answer away, and the example brings both back", async (page) => {
  await open(page);
  for (const text of ["ab", "x".repeat(30_000)]) {
    await page.getByRole("link", { name: "a word", exact: true }).click();
    await page.locator("#minimal-length").waitFor();
    assert.equal(await page.inputValue("#problem"), "abcabcbb");
    await page.fill("#problem", text);
    assert.equal(await page.locator("#results .card").count(), 0);
  }
});

pageTest("an option reaches the other tabs, and the address follows the tab", async (page) => {
  await open(page, { view: "subgroup", problem: "aa, b, abA" });
  assert.equal(await fact(page, "Index").textContent(), "2");
  await tab(page, "Diagram");
  await page.getByText("Options", { exact: true }).click();
  await page.fill("[name=rank]", "3");
  await page.reload();
  assert.equal(await page.getByRole("tab", { selected: true }).textContent(), "Diagram");

  await open(page, { view: "subgroup", problem: "aa, b, abA", rank: "2" });
  await tab(page, "Minimize");
  await page.fill("[name=rank]", "3");
  await tab(page, "Subgroup");
  await settled(page);
  assert.equal(await fact(page, "Index").textContent(), "infinite");
  await page.reload();
  await settled(page);
  assert.equal(await fact(page, "Index").textContent(), "infinite");
});

pageTest("the first click after typing an option counts", async (page) => {
  await open(page, { problem: "abcabcbb", rank: "3" });
  await page.locator("[name=rank]").pressSequentially("0");
  await settled(page);
  await press(page, "Next");
  assert.match(await fact(page, "Step").textContent(), /^1 of/);
});
