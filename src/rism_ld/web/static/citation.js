// Adds a button that copies the citation. Without it, one click selects the whole text.
const citation = document.getElementById("citation");
const button = Object.assign(document.createElement("button"), { className: "quiet", textContent: "Copy" });
button.setAttribute("aria-live", "polite");
button.addEventListener("click", async () => {
  getSelection().selectAllChildren(citation);
  try {
    await navigator.clipboard.writeText(citation.textContent);
    button.textContent = "Copied";
  } catch {
    button.textContent = "Selected; now copy it"; // the clipboard needs HTTPS, and permission
  }
});
citation.after(button);
