// Narrowing the atlas, as one types, to the classes with a pattern that contains the digits.
const search = document.getElementById("search");

function narrow() {
  const sought = search.value.replace(/\D/g, "");
  const matches = (tile) => tile.dataset.word.includes(sought);
  const tiles = [...document.querySelectorAll(".tile")];
  for (const tile of tiles) tile.classList.toggle("matching", sought !== "" && matches(tile));
  for (const group of document.querySelectorAll(".class")) {
    group.hidden = ![...group.querySelectorAll(".tile")].some(matches);
  }
  const message = document.getElementById("matches");
  if (message) message.textContent = tiles.some(matches) ? "" : "No pattern contains these digits.";
}

search.addEventListener("input", narrow);
document.addEventListener("computed", narrow);
