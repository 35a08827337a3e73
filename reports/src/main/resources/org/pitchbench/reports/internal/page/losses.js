// One variant held against another: where its lost F1 goes, and examples of each part.
const LEAST_LOSS = 0.0005;
const EXAMPLES_OF_A_PART = 3;
const FRAMES_IN_AN_EXAMPLE = 200;

const capitalised = (words) => words[0].toUpperCase() + words.slice(1);
const signedPoints = (fraction) => (Math.abs(fraction) < LEAST_LOSS ? "0.0" : (fraction > 0 ? "+" : "−") + percent(Math.abs(fraction)));

/** The main loss was worked out for every pair when the page was made. It is stored as one letter for each other variant. */
function mainLossOf(loss) {
  const letter = loss.main[DATA.diagnoses.indexOf(diagnosisOf(choice.other || choice.variant))];
  const code = letter.charCodeAt(0) - 48;
  return letter === "-" ? null : { part: DATA.parts[code & 7], timing: Boolean(code & 8), trailing: Boolean(code & 16) };
}

function describeLoss(loss, other, main) {
  const { variant } = choice;
  if (!main) return [`${variant} loses less than 0.1 points of F1 here.`];
  const { part, timing, trailing } = main;
  const costs = (of) => percent(timing ? of.timingCost : of.parts[part.name]);
  const biggest = largest(DATA.parts, ({ name }) => loss.parts[name]);
  return [
    `The main loss of ${variant}${trailing ? ` against ${choice.other}` : ""} is `,
    element("strong", {}, timing ? `timing (${loss.timing})` : part.label),
    `, which costs ${costs(loss)} of the ${percent(1 - loss.f1)} points that it loses`,
    other && !timing ? `, while ${choice.other} loses ${costs(other)} in that way. ` : ". ",
    timing ? `Moving its tracks back into line would regain that much. The offset shows mostly as ${part.label}. ` : "",
    !timing && loss.notes[part.name] ? `${loss.notes[part.name]} ` : "",
    !timing && biggest !== part ? `Its largest part is ${biggest.label}, but ${choice.other} loses ${percent(other.parts[biggest.name])} points to that too. ` : "",
    !timing && loss.timing ? `Its tracks are also ${loss.timing}, which costs ${percent(loss.timingCost)} points across the parts.` : "",
  ];
}

/** The test set on which a part costs most, beyond what it costs the other variant. */
function worstTestSet(part) {
  const cost = (variant, { corpus, condition }) => lossOf(variant, corpus, condition)?.parts[part.name] ?? 0;
  const costly = DATA.testSets.filter((testSet) => isChosen(testSet) && cost(choice.variant, testSet) >= LEAST_LOSS);
  const worst = largest(costly, (testSet) => cost(choice.variant, testSet) - cost(choice.other, testSet));
  const gap = worst ? cost(choice.variant, worst) - cost(choice.other, worst) : 0;
  return gap >= LEAST_LOSS ? `${worst.corpus}, ${worst.condition} (${choice.other ? signedPoints(gap) : percent(gap)})` : "";
}

function lossTable(loss, other, main) {
  const sides = [[choice.variant, loss], ...(other ? [[choice.other, other]] : [])];
  const widest = Math.max(LEAST_LOSS, ...sides.flatMap(([, side]) => Object.values(side.parts)));
  const several = DATA.testSets.filter((testSet) => isChosen(testSet)).length > 1;
  const heading = (className, ...content) => element("th", { scope: "col", className }, ...content);
  const figures = (cost, barred) => [
    ...sides.map(([variant, side]) => element("td", {
      className: "n share",
      style: barred ? `--share:${cost(side) / widest};--c:${colourAt(DATA.variants.indexOf(variant))}` : "",
    }, percent(cost(side)))),
    ...(other ? [element("td", { className: "n" }, signedPoints(cost(loss) - cost(other)))] : []),
  ];
  const row = (className, label, cells, where) =>
    element("tr", { className }, element("td", {}, label), ...cells, ...(several ? [element("td", {}, where)] : []));
  return element("div", { className: "scroll", tabIndex: 0 }, element("table", { id: "parts" },
    element("thead", {}, element("tr", {}, heading("", "points of F1 lost to"),
      ...sides.map(([variant]) => heading("side", variantName(variant))),
      ...(other ? [heading("n", "difference")] : []),
      ...(several ? [heading("", other ? "trails most on" : "largest on")] : []))),
    element("tbody", {}, ...DATA.parts.map((part) =>
      row(part === main?.part ? "main" : "", part.label, figures((side) => side.parts[part.name], true), worstTestSet(part)))),
    element("tfoot", {}, row("", "all lost F1", figures((side) => 1 - side.f1, false), ""))));
}

/** The stretches in the page where the variant has most frames of this part, above all where the other is right. */
function examplesOf(part) {
  const errorsOf = (packed, variant) => decodeErrors(packed.contours.find((contour) => contour.variant === variant)?.errors ?? "");
  const found = DATA.recordings.filter((packed) => isChosen(packed)).map((packed) => {
    const [own, other] = [errorsOf(packed, choice.variant), errorsOf(packed, choice.other)];
    const frames = [...own.keys()].filter((i) => own[i].name === part.name);
    const alone = frames.filter((i) => other[i] && !isWrong(other[i])).length;
    return { packed, frames: frames.length, alone, merit: (alone + frames.length / 100) / Math.max(FRAMES_IN_AN_EXAMPLE, own.length) };
  });
  const same = (a, b) => a.packed.corpus === b.packed.corpus && a.packed.recording === b.packed.recording;
  return found
    .filter(({ frames }) => frames)
    .sort((a, b) => b.merit - a.merit)
    .filter((example, i, all) => all.findIndex((earlier) => same(earlier, example)) === i)
    .slice(0, EXAMPLES_OF_A_PART);
}

function drawExample({ packed, frames, alone }, open) {
  const count = `${frames} frame${frames === 1 ? "" : "s"}${choice.other ? `; ${choice.other} is right in ${alone}` : ""}`;
  const host = element("details", { className: "recording" }, element("summary", {},
    element("b", {}, packed.recording), " ", element("span", {}, `${packed.corpus}, ${packed.condition}`), " ", element("span", {}, `(${count})`)));
  drawWhenOpened(host, packed, [choice.variant, choice.other]);
  host.open = open;
  return host;
}

function drawPart(part, loss, isMain) {
  const examples = examplesOf(part).map((example, i) => drawExample(example, isMain && i === 0));
  const none = "The page holds no example of this here. The command under Recordings shows any recording.";
  return element("details", { className: "part", open: isMain },
    element("summary", {}, `${capitalised(part.label)}: ${percent(loss.parts[part.name])} points`),
    element("p", {}, [part.meaning, loss.notes[part.name], examples.length ? "" : none].filter(Boolean).join(" ")),
    ...examples);
}

function drawLosses(host) {
  const names = DATA.diagnoses.map(({ variant }) => [variant, variant]);
  const verdict = element("p", { className: "finding", role: "status" });
  const body = element("div", {});
  const pair = names.length < 2 ? [] : [
    menu("Variant", "variant", names),
    menu("Against", "other", [...names, ["", "nothing"]], (name) => name !== choice.variant),
  ];
  host.append(element("div", { className: "controls" }, ...pair, ...testSetMenus()), verdict, body);
  body.addEventListener("toggle", (event) => event.target.open || stopPlayingIn(event.target), true);
  onChoice((changes) => {
    if ("pairOnly" in changes) return;
    const [loss, other] = [choice.variant, choice.other].map((variant) => lossOf(variant, choice.corpus, choice.condition));
    stopPlayingIn(body);
    if (!loss) {
      verdict.replaceChildren(`${choice.variant} has no F1 here.`);
      body.replaceChildren();
      return;
    }
    const main = mainLossOf(loss);
    const gap = ({ name }) => loss.parts[name] - (main?.trailing ? other.parts[name] : 0);
    const parts = DATA.parts.filter((part) => loss.parts[part.name] >= LEAST_LOSS).sort((a, b) => gap(b) - gap(a));
    verdict.replaceChildren(...describeLoss(loss, other, main));
    body.replaceChildren(
      lossTable(loss, other, main),
      ...(parts.length ? [element("h4", {}, "Examples of each part")] : []),
      ...parts.map((part) => drawPart(part, loss, part === main?.part)),
    );
  });
}
