// The page explains itself, and can be read at high ranks and on a phone.

import assert from "node:assert/strict";

import { fact, open, pageTest, press, wh } from "./site.js";

const random = (rank, length) => wh(["random", `--rank=${rank}`, `--length=${length}`, "--moves=2"]);

pageTest("terms are explained where they are used, and the version is shown", async (page) => {
  await open(page, { problem: "abcabcbb" });
  assert.match(await fact(page, "Next move").textContent(), /A Whitehead move .* multiplier/);
  assert.match(await fact(page, "Fills the group").textContent(), /It fills if/);
  assert.match(await fact(page, "Primitivity rank").textContent(), /is called critical/);
  assert.match(await page.textContent("#results"), /The Whitehead graph has a vertex for each letter/);
  assert.equal(`wh ${await page.textContent("#version")}`, wh(["--version"]));
});

pageTest("cyclic reduction is owned up to", async (page) => {
  await open(page, { problem: "abbA" });
  assert.match(await fact(page, "Length").textContent(), /^2, with no move.*cyclically reduced, from 4 to 2 letters/);
  await open(page, { problem: "aabb" });
  assert.equal(await fact(page, "Length").textContent(), "4, as it was");
});

pageTest("brackets with two readings offer both", async (page) => {
  for (const [label, text, length] of [
    ["Read as the commutator", "Comm(a,b)", "4"],
    ["Read as a list", "a,b", "2"],
  ]) {
    await open(page, { problem: "[a,b]" });
    await press(page, label);
    assert.deepEqual([await page.inputValue("#problem"), await page.textContent("#minimal-length")], [text, length]);
  }
  await open(page, { view: "compare", problem: "abAB", other: "(x,y)" });
  await press(page, "Read as the commutator");
  assert.equal(await page.textContent("#verdict"), "Equivalent");
});

pageTest("what a link says in vain gets a warning", async (page) => {
  await open(page, { view: "diagram", problem: "aabbb", exact: "1" });
  assert.match(await page.textContent(".remark.warning"), /no use for the link’s “exact”/);
  assert.equal(await page.textContent("#verdict"), "Geometric");
});

pageTest("the tab Certificate has examples, and says what it has checked", async (page) => {
  await open(page, { view: "certificate" });
  await page.getByRole("button", { name: "a true one" }).click();
  assert.match(await page.textContent("#checks"), /\d Whitehead moves?, made by plain substitution.*a flow goes/);
  assert.match(wh(["verify"], await page.inputValue("#certificate-text")), /^true/);
  await page.getByRole("button", { name: "a forged one" }).click();
  await page.getByText("Rejected").waitFor();
  assert.equal(await page.locator("#checks").count(), 0);
});

pageTest("a picture of rank 12 keeps its size, and its map leaves out what is fixed", async (page) => {
  await open(page, { problem: random(12, 100) });
  assert.ok(await page.$eval("#step img", (image) => image.width >= 0.95 * image.naturalWidth));
  await open(page, { problem: "abb", rank: "12" });
  assert.deepEqual(await fact(page, "It sends").locator("li").allTextContents(), ["a ↦ aB", "the others are fixed"]);
});

pageTest("at rank 200 no number is broken, and no text points to a picture", async (page) => {
  const letters = random(200, 300);
  for (const problem of [letters, wh(["convert", "--to=tietze", letters]), wh(["convert", "--to=gap", letters])]) {
    await open(page, { problem });
    assert.doesNotMatch(await fact(page, "Cut").textContent(), /dashed|filled/);
    const broken = await page.$eval("#minimal-form", (form) => {
      const range = form.ownerDocument.createRange();
      return [...form.childNodes].flatMap((node) =>
        [...node.textContent.matchAll(/-?\d+/g)].filter((number) => {
          range.setStart(node, number.index);
          range.setEnd(node, number.index + number[0].length);
          return range.getClientRects().length > 1;
        }),
      );
    });
    assert.deepEqual(broken, []);
  }
});

pageTest(
  "on a phone a link's answer is on the screen",
  async (page) => {
    for (const [values, answer] of [
      [{ problem: "abcabcbb" }, "#minimal-length"],
      [{ view: "compare", problem: "aabb", other: "abaB" }, "#verdict"],
      [{ view: "diagram", problem: "aabbb" }, "#verdict"],
      [{ view: "map", problem: "a -> ab" }, "#verdict"],
      [{ view: "subgroup", problem: "aa, b", rank: "2" }, "#subgroup-facts .words"],
    ]) {
      await open(page, values);
      const { y, height } = await page.locator(answer).first().boundingBox();
      assert.ok(y >= 0 && y + height <= 640, `${JSON.stringify(values)}: ${y}`);
    }
  },
  { viewport: { width: 360, height: 640 } },
);
