// What the reader has chosen to look at. Several sections have controls for it, and they all stay in step.
const EVERY = "";
const diagnosisOf = (variant) => DATA.diagnoses.find((one) => one.variant === variant);
const lossOf = (variant, corpus, condition) =>
  diagnosisOf(variant)?.losses.find((loss) => loss.corpus === corpus && loss.condition === condition);

const choice = { variant: DATA.firstVariant, other: diagnosisOf(DATA.firstVariant)?.rival ?? "", corpus: EVERY, condition: EVERY, pairOnly: false };
const choiceListeners = [];

function onChoice(listener) {
  choiceListeners.push(listener);
  listener({});
}

function choose(changes) {
  Object.assign(choice, changes);
  if (choice.other === choice.variant) choice.other = diagnosisOf(choice.variant).rival;
  choiceListeners.forEach((listener) => listener(changes));
}

const isChosen = ({ corpus, condition }, among = choice) =>
  [EVERY, corpus].includes(among.corpus) && [EVERY, condition].includes(among.condition);
const chosenWords = () => [choice.corpus, choice.condition].filter(Boolean).join(", ");

/** A menu for one field of the choice. Options are [value, text], and those that `allows` refuses are greyed. */
function menu(label, field, options, allows = () => true) {
  const entries = options.map(([value, text]) => element("option", { value }, text));
  const select = element("select", { name: field, onchange: () => choose({ [field]: select.value }) }, ...entries);
  onChoice(() => {
    entries.forEach((entry) => (entry.disabled = !allows(entry.value)));
    select.value = choice[field];
  });
  return element("label", {}, element("span", {}, label), select);
}

/** Menus for the corpus and the condition, where there is more than one to choose from. */
function testSetMenus() {
  return ["corpus", "condition"].flatMap((field) => {
    const names = [...new Set(DATA.testSets.map((testSet) => testSet[field]))];
    const exists = (value) => DATA.testSets.some((testSet) => isChosen(testSet, { ...choice, [field]: value }));
    const options = [[EVERY, `every ${field}`], ...names.map((name) => [name, name])];
    return names.length > 1 ? [menu(field === "corpus" ? "Corpus" : "Condition", field, options, exists)] : [];
  });
}

/** The controls of the breakdowns, which filter every figure in their section. */
function drawFilter(host) {
  const figures = [...host.closest("section").querySelectorAll("figure")].map((figure) => figure.drawn);
  const box = element("input", { type: "checkbox", name: "pairOnly", onchange: () => choose({ pairOnly: box.checked }) });
  const words = element("span", {});
  const pair = DATA.diagnoses.length > 2 ? [element("label", { className: "check" }, box, words)] : [];
  host.append(...testSetMenus(), ...pair);
  host.classList.add("controls");
  onChoice((changes) => {
    words.textContent = `Show only ${[choice.variant, choice.other].filter(Boolean).join(" and ")}`;
    if ("corpus" in changes || "condition" in changes) figures.forEach((figure) => figure.filter((slice) => isChosen(slice), chosenWords()));
    if ("pairOnly" in changes || (choice.pairOnly && ("variant" in changes || "other" in changes))) {
      figures.forEach((figure) => figure.showOnly((name) => !choice.pairOnly || name === choice.variant || name === choice.other));
    }
  });
}
