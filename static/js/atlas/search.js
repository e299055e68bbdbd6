// Narrowing the atlas as one types a pattern's digits or a numeral. Enter searches for anything.
const search = document.getElementById("text");

function narrow() {
  // The server searches an atlas of several pages.
  if (document.getElementById("list")?.dataset.whole !== "1") return;
  document.getElementById("list").replaceChildren(); // it spoke of the earlier search
  const sought = search.value.trim().toLowerCase();
  const matches = (tile) => tile.dataset.word.includes(sought);
  const groups = [...document.querySelectorAll(".class")];
  const tilesOf = (group) => [...group.querySelectorAll(".tile")];
  const found = groups.filter(
    (each) => each.dataset.numeral === sought || tilesOf(each).some(matches),
  );
  for (const group of groups) {
    for (const tile of tilesOf(group))
      tile.classList.toggle("matching", sought !== "" && matches(tile));
    group.hidden = found.length > 0 && !found.includes(group);
  }
}

search.addEventListener("input", narrow);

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
