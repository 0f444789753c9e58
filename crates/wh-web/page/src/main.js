// Sets up the tabs, and answers the question in the page's address.

import { exampleCertificate, showVerification } from "./certificate.js";
import { showComparison } from "./compare.js";
import { showDiagram } from "./diagram.js";
import { announce, byId } from "./dom.js";
import { Refusal, stopWork } from "./engine.js";
import { MOST_TEXT } from "./fields.js";
import { readLink } from "./link.js";
import { showMap } from "./maps.js";
import { showMinimization } from "./minimize.js";
import { optionsForm } from "./options.js";
import { showChosenNotation } from "./sharing.js";
import { showSimplification } from "./simplify.js";
import { showSubgroup } from "./subgroup.js";
import { View } from "./view.js";
import { numeral } from "./words.js";

const certificateView = new View("certificate", showVerification);
const views = [
  new View("minimize", showMinimization),
  new View("compare", showComparison),
  new View("simplify", showSimplification),
  new View("diagram", showDiagram),
  new View("map", showMap),
  new View("subgroup", showSubgroup),
  certificateView,
];
let current = views[0];

/** @param {View} view */
function switchTo(view) {
  current = view;
  views.forEach((each) => each.show(each === view));
  showChosenNotation();
}

/** @param {View} view the tab that the user has chosen */
function openTab(view) {
  switchTo(view);
  view.catchUp("push");
}

function followLink() {
  const values = readLink();
  switchTo(views.find((view) => view.name === values.get("view")) ?? views[0]);
  current.follow(values);
}

/** @param {KeyboardEvent} event */
function moveAmongTabs(event) {
  const place = views.indexOf(current);
  /** @type {Record<string, number | undefined>} */
  const places = { ArrowLeft: place + views.length - 1, ArrowRight: place + 1, Home: 0, End: views.length - 1 };
  const target = places[event.key];
  if (target !== undefined) {
    event.preventDefault();
    openTab(views[target % views.length]);
    current.tab.focus();
  }
}

function stopOnRequest() {
  if (document.activeElement?.id === "stop") {
    current.fields[0].area.focus({ preventScroll: true });
  }
  stopWork();
  announce("Stopped.");
}

async function checkChosenFile() {
  const chooser = byId("certificate-file", HTMLInputElement);
  const file = chooser.files?.[0];
  try {
    if (file && file.size > MOST_TEXT) {
      throw new Refusal({ message: `the page reads at most ${numeral(MOST_TEXT)} bytes: use wh verify` });
    }
    if (file) {
      certificateView.fields[0].text = await file.text();
      certificateView.form.requestSubmit();
    }
  } catch (error) {
    certificateView.refuse(error);
  }
  // Choosing the same file again then reads it again.
  chooser.value = "";
}

/** @param {boolean} isForged */
async function checkExample(isForged) {
  try {
    certificateView.fields[0].text = await exampleCertificate(isForged);
    certificateView.form.requestSubmit();
  } catch (error) {
    certificateView.refuse(error);
  }
}

views.forEach((view) => view.tab.addEventListener("click", () => openTab(view)));
byId("tabs", HTMLElement).addEventListener("keydown", moveAmongTabs);
byId("stop", HTMLElement).addEventListener("click", stopOnRequest);
byId("certificate-file", HTMLElement).addEventListener("change", checkChosenFile);
byId("true-example", HTMLElement).addEventListener("click", () => checkExample(false));
byId("forged-example", HTMLElement).addEventListener("click", () => checkExample(true));
optionsForm.addEventListener("input", () => current.catchUp("replace"));
// A link to the present address does nothing of its own accord, though the fields may have been edited since.
for (const example of document.querySelectorAll("a")) {
  example.addEventListener("click", () => example.href === location.href && followLink());
}
addEventListener(
  "keydown",
  (event) => event.key === "Escape" && !byId("working", HTMLElement).hidden && stopOnRequest(),
);
addEventListener("hashchange", followLink);
followLink();
