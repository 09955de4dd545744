// A keyboard that writes the names of notes into the melody field, and an engraving of the field.
const field = document.getElementById("notes");
const signature = field.form.elements.keysig;
const keyboard = document.getElementById("keyboard");
const figure = document.getElementById("asked");
const image = figure.querySelector("img");
const NAMES = ["C", "C#", "D", "Eb", "E", "F", "F#", "G", "G#", "A", "Bb", "B"];
const ONLY_NAMES = /^\s*([A-G](##|bb|[#b♯♭♮n])?[0-8]?([\s,]+|$))*$/i;

function button(parent, text, className, action) {
  const made = Object.assign(document.createElement("button"), { type: "button", textContent: text, className });
  made.addEventListener("click", () => {
    field.value = action().trim();
    field.dispatchEvent(new Event("input"));
  });
  return parent.appendChild(made);
}

const keys = keyboard.appendChild(Object.assign(document.createElement("div"), { className: "keys" }));
for (let pitch = 55; pitch <= 81; pitch++) {
  const name = NAMES[pitch % 12];
  const octave = Math.floor(pitch / 12) - 1;
  const black = name.length > 1;
  // Names cannot continue Plaine & Easie code, and a white key is natural under any signature.
  const key = button(keys, black ? "" : name, black ? "black" : "", () => {
    const natural = !black && signature.value.includes(name) ? "n" : "";
    return `${ONLY_NAMES.test(field.value) ? field.value : ""} ${name}${natural}${octave}`;
  });
  key.setAttribute("aria-label", name + octave);
  key.tabIndex = pitch === 60 ? 0 : -1; // one stop for Tab, and the arrows from there
}
keys.addEventListener("keydown", ({ key, target }) => {
  ({ ArrowLeft: target.previousSibling, ArrowRight: target.nextSibling })[key]?.focus();
});
button(keyboard, "Undo", "quiet", () => field.value.trim().replace(/\S+$/, ""));
button(keyboard, "Clear", "quiet", () => "");

let waiting;
function engraveSoon() {
  clearTimeout(waiting);
  waiting = setTimeout(() => {
    const asked = new URLSearchParams({ melody: field.value, keysig: signature.value });
    figure.querySelector("figcaption").replaceChildren();
    if (field.value.trim()) image.src = `${keyboard.dataset.engraver}?${asked}&exactly=1`;
    else figure.hidden = true;
  }, 250);
}
image.addEventListener("load", () => (figure.hidden = false));
image.addEventListener("error", () => (figure.hidden = true));
field.addEventListener("input", engraveSoon);
signature.addEventListener("input", engraveSoon);
