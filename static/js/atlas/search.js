// Narrowing the atlas, as one types, by a pattern's digits or a numeral of Theorem 1.
const search = document.getElementById("search");

function narrow() {
  // The server searches an atlas of several pages.
  if (document.getElementById("list")?.dataset.whole !== "1") return;
  const sought = search.value.toLowerCase().replace(/[^0-9a-z]/g, "");
  const matches = (tile) => tile.dataset.word.includes(sought);
  const groups = [...document.querySelectorAll(".class")];
  for (const group of groups) {
    const tiles = [...group.querySelectorAll(".tile")];
    for (const tile of tiles) tile.classList.toggle("matching", sought !== "" && matches(tile));
    group.hidden = group.dataset.numeral !== sought && !tiles.some(matches);
  }
  const message = document.getElementById("matches");
  const isEmpty = groups.every((group) => group.hidden);
  if (message) message.textContent = isEmpty ? "No pattern or numeral matches." : "";
}

search.addEventListener("input", narrow);
document.addEventListener("computed", narrow);

/** Links name a class by a fragment, and it may be on another page. */
function followFragment() {
  const [id, pattern] = location.hash.match(/class-(\d+)$/) ?? [];
  if (!id || document.getElementById(id) || !document.getElementById("list")) return;
  const query = new URLSearchParams(location.search);
  query.set("class", pattern);
  location.replace(`${location.pathname}?${query}`);
}

document.addEventListener("computed", followFragment);
followFragment();
