// What every other script uses: the page's data, and ways to make elements and text.
const DATA = JSON.parse(document.getElementById("data").textContent);
const FAMILY = getComputedStyle(document.body).fontFamily;
const FONT = `12px ${FAMILY}`;
const INK = "#1c2530";
const MUTED = "#59636f";

/** Text goes in as text, never as markup. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const button = (label, onclick, properties) => element("button", { type: "button", onclick, ...properties }, label);
const shown = (value, digits = 6) => String(Number(value.toPrecision(digits))).replace(/^-/, "−");
const colourAt = (index) => DATA.colours[index % DATA.colours.length];

const percent = (fraction) => (100 * fraction).toFixed(1);
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
const largest = (items, size) => items.reduce((best, item) => (size(item) > size(best) ? item : best), items[0]);
const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

/** A variant's name, with the dot of its colour. */
function variantName(variant) {
  return element("b", { className: "variant", style: `--c:${colourAt(Math.max(0, DATA.variants.indexOf(variant)))}` }, variant);
}

/** Has a screen reader say some text. */
function announce(text) {
  document.getElementById("announcement").textContent = text;
}
