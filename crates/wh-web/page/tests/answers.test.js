// The page answers as the command does.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";

import { downloaded, fact, open, pageTest, press, root, settled, wh, whRecord } from "./site.js";

const spell = (word) => (typeof word === "string" ? word : JSON.stringify(word));
/** Of more than four generators, the page lists those that move. */
function mapLines({ generators, images }) {
  const lines = generators.map((x, place) => `${x} ↦ ${spell(images[place])}`);
  const moved = lines.filter(
    (_, place) => ![`${generators[place]}`, `[${generators[place]}]`].includes(spell(images[place])),
  );
  if (generators.length <= 4 || moved.length === lines.length) {
    return lines;
  }
  return [...moved, moved.length === 0 ? "the identity" : "the others are fixed"];
}
const random = (...flags) => wh(["random", ...flags]).split("\n");

pageTest("minimal forms, automorphisms and orbits agree with wh", async (page) => {
  const problems = [
    ...["aabb", "aA", "x^2*y^3*x^-1", "[1,2,2,-5]", "a, babAB", "< x, y | x*y = y*x^2 >", "Group([ f1^2*f2, f2^3 ])"],
    ...["(ab)^40c", "c(abAB)^30", "\\alpha\\beta^{2}"],
    ...random("--rank=3", "--length=12", "--moves=3", "--count=6"),
    ...random("--rank=6", "--length=200", "--primitive", "--count=3"),
  ];
  await open(page);
  for (const problem of problems) {
    await page.fill("#problem", problem);
    await press(page, "Minimize");
    const record = whRecord("minimize", problem, "--images");
    assert.equal(await page.textContent("#minimal-length"), String(record.length));
    assert.equal(await page.textContent("#minimal-form"), wh(["minimize", problem]));
    assert.equal(await fact(page, "Read as").locator(".words").textContent(), wh(["convert", problem]));
    if (record.images.every((image) => spell(image).length <= 400)) {
      assert.deepEqual(await fact(page, "Automorphism").locator("li").allTextContents(), mapLines(record));
    }
    assert.equal((await fact(page, "Primitive").textContent()).startsWith("yes"), whRecord("info", problem).primitive);
    if (record.minimal.length === 1) {
      const rank = whRecord("primitivity-rank", problem).primitivity_rank;
      assert.equal(await page.textContent("#primitivity-rank"), String(rank ?? "∞"));
    }
  }
});

pageTest("long words and high ranks agree with wh", async (page) => {
  const long = random("--rank=4", "--length=150000", "--moves=4");
  for (const problem of [...long, ...random("--rank=200", "--length=3000", "--moves=3")]) {
    await open(page);
    await page.fill("#problem", problem);
    await press(page, "Minimize");
    const { length } = JSON.parse(wh(["minimize", "--format=json"], problem));
    assert.equal(await page.textContent("#minimal-length"), String(length));
    assert.equal(
      wh(["verify"], await downloaded(page, "Download certificate")),
      `true  # the minimal length is ${length}`,
    );
  }
});

pageTest("steps go forwards and back, and end with the flows", async (page) => {
  const problem = "abaababaabaabcc";
  const record = whRecord("minimize", problem, "--trace");
  const now = () => page.textContent("#step-words");
  await open(page, { problem });
  const seen = [await now()];
  for (const length of record.trace) {
    const map = (await fact(page, "It sends").locator("li").allTextContents()).join(", ");
    const power = Number(/made (\d+) times/.exec(await fact(page, "It sends").textContent())?.[1] ?? 1);
    assert.match(await downloaded(page, "Save as SVG"), /made once.*its cut is/s);
    let expected = seen.at(-1);
    for (let turn = 0; turn < power; turn++) {
      expected = wh(["apply", map, expected]);
    }
    await press(page, "Next");
    seen.push(await now());
    assert.equal(seen.at(-1).length, length);
    assert.match(wh(["subgroup", "conjugate", expected, seen.at(-1)]), /^true/);
  }
  assert.deepEqual([seen[0], seen.at(-1)], [problem, record.minimal[0]]);

  await page.selectOption("#flow-generator", "c");
  await settled(page);
  assert.match(await fact(page, "Proof").textContent(), /A flow of (\d+) goes from c to C, and the degree is \1\./);
  assert.match(await downloaded(page, "Save as SVG"), /a flow of \d+ from c to C/);
  for (const word of seen.toReversed().slice(1)) {
    await press(page, "Back");
    assert.equal(await now(), word);
  }
});

pageTest("an exact tuple is minimized as wh does it, through steps whose graph has a base", async (page) => {
  for (const problem of ["a, babAB", "abcab, cbbA, 1", "cabbC"]) {
    await open(page, { problem, exact: "1" });
    const record = whRecord("minimize", problem, "--exact", "--images");
    assert.equal(await page.textContent("#minimal-form"), wh(["minimize", "--exact", problem]));
    assert.deepEqual(await fact(page, "Automorphism").locator("li").allTextContents(), mapLines(record));
    const { primitive } = whRecord("primitive", "--exact", problem);
    assert.match(await fact(page, "Primitive").textContent(), primitive ? /^yes/ : /^no/);
    assert.equal(await page.textContent("#step-words"), problem);
    assert.match(await downloaded(page, "Save as SVG"), new RegExp(`>∗<.*length ${record.input_length}:`, "s"));
    await press(page, "Last");
    assert.equal(await page.textContent("#step-words"), wh(["minimize", "--exact", problem]));
    assert.match(await fact(page, "Proof").textContent(), /A flow of (\d+) .* the degree is \1\./);
    assert.equal(JSON.parse(await downloaded(page, "Download certificate")).exact, true);
  }
});

pageTest("a map is tested, inverted and applied", async (page) => {
  const map = "x -> x*y, y -> x";
  await open(page, { view: "map", problem: map, other: "x*y^-1, y^2" });
  assert.equal(await page.textContent("#verdict"), "An automorphism");
  const inverse = whRecord("automorphism", map, "--inverse");
  assert.deepEqual(await fact(page, "Inverse").locator("li").allTextContents(), mapLines(inverse));
  assert.equal(await page.textContent("#map-images"), wh(["apply", map, "x*y^-1, y^2"]));
  await press(page, "Copy inverse");
  assert.equal(wh(["apply", await page.evaluate(() => navigator.clipboard.readText()), "x*y"]), "x");

  await open(page, { view: "map", problem: "b -> Aba" });
  assert.match(await fact(page, "Inner").textContent(), /^yes, with g = a/);
  await open(page, { view: "map", problem: "a -> aa", other: "a?" });
  assert.match(await page.textContent("#results"), /Not an automorphism.*not onto.*Error in field 2/);
  await open(page, { view: "map", problem: "u -> aa, v -> aaa", between: "1", other: "uv" });
  assert.match(await fact(page, "Injective").textContent(), /^no.*UvUvU goes to 1/);
  assert.equal(await page.textContent("#map-images"), "aaaaa");
  assert.equal(await page.locator(".remark").count(), 0);
});

pageTest("two problems are compared", async (page) => {
  await open(page, { view: "compare", problem: "aabb", other: "abaB" });
  assert.equal(await page.textContent("#verdict"), "Equivalent");
  assert.deepEqual(await page.locator(".map li").allTextContents(), mapLines(whRecord("equivalent", "aabb", "abaB")));
  await open(page, { view: "compare", problem: "a, babAB", other: "a, b" });
  assert.equal(await page.textContent("#verdict"), "Equivalent");
  await page.getByLabel("Exact tuples").check();
  await press(page, "Compare");
  assert.equal(await page.textContent("#verdict"), "Not equivalent");
});

pageTest("two presentations are compared as sets of relators", async (page) => {
  await open(page, { view: "compare", problem: "<a,b | aabb, bbb>", other: "<a,b | BBB, aabb>" });
  assert.equal(await page.textContent("#verdict"), "Not equivalent");
  assert.match(await page.textContent("#results"), /tick “As relators”/);
  await page.getByLabel("As relators").check();
  await press(page, "Compare");
  assert.equal(await page.textContent("#verdict"), "Equivalent");
  assert.match(await page.textContent("#partners"), /1 to 2, 2 to the inverse of 1/);
});

pageTest("a diagram has the command's verdict and picture", async (page) => {
  const problem = "< x, y | y*x*y^-1*x*y = x*y*x^-1*y*x >";
  await open(page, { view: "diagram", problem });
  assert.equal(await page.textContent("#verdict"), "Geometric");
  assert.equal((await downloaded(page, "Save as SVG")).trimEnd(), wh(["geometric", "--format=svg", problem]));
  assert.match(wh(["verify"], await downloaded(page, "Download certificate")), /^true.*are geometric/);

  await open(page, { view: "diagram", problem: "aabbccacb" });
  assert.equal(await page.textContent("#verdict"), "Not geometric");
  assert.match(await page.textContent("#results"), /K3,3.*another presentation/);
  assert.match(wh(["verify"], await downloaded(page, "Download certificate")), /^true.*not geometric/);

  await open(page, { view: "diagram", problem: "a, aa" });
  assert.equal(await page.getByRole("button", { name: "Download certificate" }).count(), 0);
  await open(page, { view: "diagram", problem: JSON.stringify(Array.from({ length: 41 }, (_, x) => [x + 1])) });
  assert.match(await page.textContent("#results"), /Geometric.*limit of 40 generators/);
});

pageTest("a subgroup has the command's graph", async (page) => {
  await open(page, { view: "subgroup", problem: "<aa, b, abA>", other: "abba" });
  assert.deepEqual([await fact(page, "Rank").textContent(), await fact(page, "Index").textContent()], ["3", "2"]);
  assert.match(await fact(page, "Holds the word").textContent(), /^yes.*product \(abA\)\(abA\)\(aa\)\./);
  assert.equal((await downloaded(page, "Save as SVG")).trimEnd(), wh(["subgroup", "graph", "aa, b, abA"]));
  await open(page, { view: "subgroup", problem: "x^2, y", other: "y^-1*x^2" });
  assert.match(await fact(page, "Holds the word").textContent(), /\(y\)⁻¹\(x\^2\)\./);
  await open(page, { view: "subgroup", problem: "a^1000" });
  assert.match(await page.textContent("#results"), /too large to draw/);
});

pageTest("a certificate is verified, and a forged one is not", async (page) => {
  await open(page, { problem: "abcabcbb" });
  const certificate = await downloaded(page, "Download certificate");
  const forged = JSON.stringify({ ...JSON.parse(certificate), length: 1, minimal: ["a"] }, null, 2);
  const stored = [1, 2, 3, 4].map((version) =>
    readFileSync(join(root, `testdata/certificates-v${version}.jsonl`), "utf8"),
  );
  await page.getByRole("tab", { name: "Certificate" }).click();
  for (const [text, verdict, detail] of [
    [certificate, "Verified", /abcabcbb has the minimal length 4/],
    [forged, "Not verified", /Rejected/],
    ["abAB", "Not judged", /no claim has been found false/i],
    [`${certificate}{ broken\n${forged}\n${certificate}`, "2 of 4 are verified", /Not judged.*Rejected/],
    [
      stored.join(""),
      "17 of 17 are verified",
      /exact tuple.*is geometric.*is not geometric.*has a presentation.*Andrews/,
    ],
  ]) {
    await page.fill("#certificate-text", text);
    await press(page, "Check");
    assert.equal(await page.textContent("#verdict"), verdict);
    assert.match(await page.textContent("#results"), detail);
  }
  await page.setInputFiles("#certificate-file", {
    name: "c.json",
    mimeType: "text/plain",
    buffer: Buffer.from(forged),
  });
  await page.getByText("Not verified").first().waitFor();
});

pageTest("answers and links are copied", async (page) => {
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  const problem = "< x, y | x*y^3*x*y^5 >";
  await open(page, { problem, generators: "x, y" });
  for (const notation of ["auto", "latex", "tietze", "gap", "magma", "sage"]) {
    await page.getByLabel("Notation to copy in").selectOption(notation);
    await press(page, "Copy form");
    assert.equal(await clipboard(), wh(["convert", "--to", notation], wh(["minimize", problem])));
  }
  await page.getByLabel("Notation to copy in").selectOption("auto");
  await press(page, "Copy automorphism");
  assert.equal(wh(["apply", await clipboard(), problem]), wh(["minimize", problem]));

  await page.fill("#problem", "x^2 * y^+2 # & = %");
  await press(page, "Minimize");
  await press(page, "Copy link");
  const link = await clipboard();
  await page.goto("about:blank");
  await page.goto(link);
  await settled(page);
  assert.equal(await page.inputValue("#problem"), "x^2 * y^+2 # & = %");
  assert.equal(await page.inputValue("[name=generators]"), "x, y");
  assert.equal(await page.textContent("#minimal-length"), "4");
});

pageTest("every example is answered", async (page) => {
  await open(page);
  for (const tab of ["Minimize", "Compare", "Simplify", "Diagram", "Map", "Subgroup"]) {
    await page.getByRole("tab", { name: tab }).click();
    for (const example of await page.getByRole("link").all()) {
      await page.evaluate(() => document.getElementById("results").replaceChildren());
      await example.click();
      await page.locator("#results .card").first().waitFor();
      await settled(page);
      assert.equal(await page.locator(".remark").count(), 0);
    }
  }
});

pageTest("a presentation is simplified as wh does it, one step at a time", async (page) => {
  const problem = "< a, b | baaaabb, abbaa >";
  await open(page, { view: "simplify", problem });
  assert.deepEqual(
    [await page.textContent("#generators-left"), await page.textContent("#verdict")],
    ["0", "The group is trivial"],
  );
  const { steps } = whRecord("simplify", "--multiply", "--witness", problem);
  assert.deepEqual(await page.locator("#step-relators li").allTextContents(), ["baaaabb", "abbaa"]);
  for (const step of steps) {
    const verb = { conjugate: "Conjugate", multiply: "Multiply", eliminate: "Solve", drop: "Drop", move: "Change" };
    assert.ok((await fact(page, "Next step").textContent()).startsWith(verb[Object.keys(step)[0]]));
    await press(page, "Next");
  }
  assert.equal(await fact(page, "Relators").textContent(), "none");
  assert.match(wh(["verify"], await downloaded(page, "Download certificate")), /^true.*rank 0/);

  await page.getByLabel("Multiply relators").uncheck();
  await settled(page);
  assert.equal(await page.textContent("#simplified"), wh(["simplify", problem]));
  await page.reload();
  await settled(page);
  assert.equal(await page.textContent("#generators-left"), "2");

  const long = "Caabb, Dccaa, ddbbddcc";
  await open(page, { view: "simplify", problem: long, within: "18" });
  const { generators } = whRecord("simplify", "--multiply", "--within=18", long);
  assert.equal(await page.textContent("#generators-left"), String(generators.length));
  assert.match(await page.textContent("#results"), /A primitive relator is left/);
  await open(page, { view: "simplify", problem: "< a, b, c | abAC, bcBA >" });
  await page.getByLabel("Notation to copy in").selectOption("magma");
  await press(page, "Copy presentation");
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^Group< \w, \w \| /);
});

pageTest("a diagram's manifold is offered to SnapPy and Regina", async (page) => {
  await open(page, { view: "diagram", problem: "aaabABBAb" });
  const signature = wh(["geometric", "--triangulate", "aaabABBAb"]);
  await press(page, "Copy for SnapPy");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), `snappy.Manifold("${signature}")`);
  assert.equal(await fact(page, "Regina").locator(".words").textContent(), `regina.Triangulation3("${signature}")`);
  assert.equal(await page.locator("#not-unique").count(), 0);
  await open(page, { view: "diagram", problem: "a^10, bbccdd" });
  assert.deepEqual(
    [await page.locator("#not-unique").count(), await fact(page, "SnapPy").count(), await fact(page, "Regina").count()],
    [1, 1, 2],
  );
});

pageTest("maps are copied as code, in a notation that lasts", async (page) => {
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await open(page, { problem: "abbb" });
  await page.getByLabel("Notation to copy in").selectOption("gap");
  await press(page, "Copy automorphism");
  assert.equal(await clipboard(), wh(["convert", "--to=gap", "a -> aBBB, b -> b"]));
  await page.getByRole("tab", { name: "Map" }).click();
  await page.fill("#map-text", "a -> ab, b -> a");
  await page.fill("#mapped", "aB");
  await press(page, "Test");
  for (const [part, text] of [
    ["map", "a -> ab, b -> a"],
    ["inverse", "a -> b, b -> Ba"],
    ["images", "abA"],
  ]) {
    await press(page, `Copy ${part}`);
    assert.equal(await clipboard(), wh(["convert", "--to=gap", text]));
  }
});

pageTest("between two groups, words go from the first to the second", async (page) => {
  const map = { view: "map", problem: "u -> ab, v -> b" };
  await open(page, map);
  assert.match(await page.textContent(".remark.warning"), /tick “Between two groups”/);
  await open(page, { ...map, between: "1", other: "ab" });
  assert.match(await page.textContent(".remark.error"), /not among the generators/);
  await open(page, { ...map, between: "1", other: "uv, uV", rank: "2" });
  assert.equal(await page.textContent("#map-images"), "abb, a");
  await press(page, "Copy inverse");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "a -> uV, b -> v");
  await open(page, { view: "map", problem: "u -> 1, v -> xyz", between: "1", other: "uvuv" });
  assert.equal(await page.textContent("#map-images"), "xyzxyz");
});
