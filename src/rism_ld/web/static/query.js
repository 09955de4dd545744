// Colours the query and runs it on Ctrl+Enter. The form works without this script.
const form = document.querySelector("#editor");
const input = form.querySelector("textarea");
const backdrop = form.querySelector("pre");

const TOKEN = new RegExp(
  [
    /(?<comment>#.*)/,
    /(?<name><[^\s<>"]*>|[\w-]*:[\w-]*)/,
    /(?<text>"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')/,
    /(?<variable>[?$]\w+)/,
    /(?<keyword>\b[A-Za-z]\w*)/,
    /\s+|./,
  ].map((pattern) => pattern.source).join("|"),
  "g",
);

function colour() {
  const pieces = document.createDocumentFragment();
  for (const token of `${input.value}\n`.matchAll(TOKEN)) {
    const span = document.createElement("span");
    span.className = Object.keys(token.groups).find((name) => token.groups[name]) ?? "";
    span.textContent = token[0];
    pieces.append(span);
  }
  backdrop.replaceChildren(pieces);
}

input.addEventListener("input", colour);
input.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
});
form.addEventListener("submit", () => {
  // A browser only scrolls when a form leads to the address that it already shows.
  if (new URLSearchParams(location.search).get("query")?.replaceAll("\r", "") === input.value) {
    location.reload();
  }
  // Short queries stay in the address, where they can be bookmarked.
  form.method = input.value.length > 4000 ? "post" : "get";
});
form.classList.add("coloured");
colour();
