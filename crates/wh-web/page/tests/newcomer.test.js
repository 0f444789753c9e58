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
      [{ view: "simplify", problem: "aa, aaa" }, "#verdict"],
      [{ view: "map", problem: "a -> ab" }, "#verdict"],
      [{ view: "certificate", problem: wh(["minimize", "abbb", "--certificate"]) }, "#verdict"],
      [{ view: "subgroup", problem: "aa, b", rank: "2" }, "#subgroup-facts .words"],
    ]) {
      await open(page, values);
      const { y, height } = await page.locator(answer).first().boundingBox();
      assert.ok(y >= 0 && y + height <= 640, `${JSON.stringify(values)}: ${y}`);
    }
  },
  { viewport: { width: 360, height: 640 } },
);

pageTest("a calculation by hand is shown, and why the next step and the automorphism differ from it", async (page) => {
  await open(page, { problem: "< x, y | y*x*y^-1*x*y = x*y*x^-1*y*x >" });
  const map = (await fact(page, "It sends").locator("li").allTextContents()).join(", ");
  assert.equal(await page.textContent("#substituted"), wh(["apply", map, await page.textContent("#step-words")]));
  assert.match(await fact(page, "Substituting gives").textContent(), /may start at another letter/);
  assert.match(await fact(page, "Automorphism").textContent(), /and then a conjugation/);
  assert.match(await fact(page, "Next move").textContent(), /holds m, but not m⁻¹/);
  await press(page, "Last");
  assert.match(await fact(page, "Proof").textContent(), /as much leaves as arrives/);
});

pageTest("a no is explained in terms that the screen has introduced", async (page) => {
  await open(page, { view: "diagram", problem: "abbABBB" });
  assert.match(await page.textContent("#results"), /one disc for each generator.*the discs be glued/);
  for (const [problem, other] of [
    ["[ f1^2*f2^2, f2^3 ]", "[ f2^-3, f1^2*f2^2 ]"],
    ["['aabb', 'bbb']", "['BBB', 'aabb']"],
  ]) {
    await open(page, { view: "compare", problem, other });
    assert.match(await page.textContent("#results"), /repeats its root.*tick “As relators”/);
  }
  await open(page, { view: "compare", problem: "aabb, bbb", other: "abAB, bbb" });
  assert.doesNotMatch(await page.textContent("#results"), /As relators/);
});

pageTest("a certificate that cannot be judged is not called false", async (page) => {
  await open(page, { view: "certificate", problem: wh(["geometric", "abbABBB", "--certificate"]) });
  assert.equal(await page.textContent("#verdict"), "Not judged");
  assert.equal(await page.locator("#results .no").count(), 0);
});

/** The picture's scale, and whether its frame shows all of it. */
const shown = (page) =>
  page.$eval("figure img", (image) => ({
    scale: image.width / image.naturalWidth,
    room: image.parentElement.clientWidth,
    isWhole: image.parentElement.scrollWidth <= image.parentElement.clientWidth,
  }));

pageTest(
  "on a phone a diagram's numbers and caption can be read, and a file's verdict is seen",
  async (page) => {
    await open(page, { view: "diagram", problem: "aaabABBAb" });
    const { scale, room } = await shown(page);
    await page.setContent(wh(["geometric", "--format=svg", "aaabABBAb"]));
    const widths = await page.$$eval("text", (texts) => texts.map((text) => text.getBBox().width));
    assert.ok(9.5 * scale >= 8.9 && Math.max(...widths) * scale <= room, `${scale} ${room}`);
    await open(page, { view: "certificate" });
    const buffer = Buffer.from(wh(["minimize", "abbb", "--certificate"]));
    await page.setInputFiles("#certificate-file", { name: "c.json", mimeType: "text/plain", buffer });
    await page.waitForFunction(() => document.getElementById("verdict")?.getBoundingClientRect().bottom <= 640);
  },
  { viewport: { width: 360, height: 640 }, bypassCSP: true },
);

pageTest(
  "a wide screen shows a whole Stallings graph, and no label leaves its picture",
  async (page) => {
    for (const problem of ["a^12", "a^20", "alpha_long^2*beta_long, beta_long^3"]) {
      await open(page, {
        view: "subgroup",
        problem,
        ...(problem.includes("_") ? { generators: "alpha_long,beta_long" } : {}),
      });
      assert.ok((await shown(page)).isWhole, problem);
      await page.setContent(decodeURIComponent((await page.getAttribute("figure img", "src")).split(",")[1]));
      const isInside = await page.$eval("svg", (svg) => {
        const frame = svg.getBoundingClientRect();
        const boxes = [...svg.querySelectorAll("text")].map((text) => text.getBoundingClientRect());
        return boxes.every(
          (box) =>
            box.left >= frame.left && box.right <= frame.right && box.top >= frame.top && box.bottom <= frame.bottom,
        );
      });
      assert.ok(isInside, problem);
    }
  },
  { viewport: { width: 1280, height: 800 }, bypassCSP: true },
);
