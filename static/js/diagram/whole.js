// One call on every sequence: the dot nearest the pointer, or the one with the focus, lights its
// chain. The dots are too small to hit, so a click anywhere opens the one that is chosen.
const REACH_PX = 40;

function centreOf(dot) {
  const { left, top, width, height } = dot.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

function connectDots(figure, area) {
  const dots = [...area.querySelectorAll(".dot")];
  let chosen = null;
  let opensOnClick = false;

  function choose(dot) {
    if (!dot || dot === chosen) return;
    chosen = dot;
    for (const each of figure.querySelectorAll(".lit, .chosen"))
      each.classList.remove("lit", "chosen");
    const chain = `[data-chain="${dot.parentNode.dataset.chain}"]`;
    for (const each of figure.querySelectorAll(chain)) each.classList.add("lit");
    const path = figure.querySelector(`ol${chain}`).children[dot.dataset.place];
    for (const each of [dot, path]) each.classList.add("chosen");
    // One dot at a time is a tab stop.
    for (const each of dots) each.setAttribute("tabindex", each === dot ? 0 : -1);
  }

  function nearest({ x, y }, among = dots) {
    const distances = among.map(centreOf).map((at) => [Math.abs(at.x - x), Math.abs(at.y - y)]);
    const lengths = distances.map((sides) => Math.hypot(...sides));
    const index = lengths.indexOf(Math.min(...lengths));
    return distances[index]?.[0] <= REACH_PX ? among[index] : null;
  }

  function neighbour(dot, key) {
    const at = centreOf(dot);
    const side = { ArrowUp: "p", ArrowDown: "q" }[key] ?? dot.dataset.side;
    const row = dots.filter((each) => each.dataset.side === side);
    row.sort((a, b) => centreOf(a).x - centreOf(b).x);
    const index = row.indexOf(nearest(at, row));
    return {
      ArrowLeft: row[index - 1] ?? dot,
      ArrowRight: row[index + 1] ?? dot,
      ArrowUp: row[index],
      ArrowDown: row[index],
      Home: row[0],
      End: row.at(-1),
    }[key];
  }

  area.addEventListener("pointermove", (event) => {
    const dot = nearest(event);
    area.classList.toggle("pointing", Boolean(dot));
    choose(dot);
  });
  // A finger cannot point first, so its first touch only lights.
  area.addEventListener("pointerdown", (event) => {
    const dot = nearest(event);
    opensOnClick = Boolean(dot) && (dot === chosen || event.pointerType !== "touch");
    choose(dot);
  });
  area.addEventListener("click", (event) => {
    const isFromKeys = event.detail === 0;
    if (isFromKeys || (opensOnClick && chosen.contains(event.target))) return;
    event.preventDefault();
    // As a click, so that whatever else listens for links hears of it.
    if (opensOnClick) chosen.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  });
  for (const dot of dots) {
    dot.setAttribute("tabindex", -1);
    dot.addEventListener("focus", () => dot.matches(":focus-visible") && choose(dot));
    dot.addEventListener("keydown", (event) => {
      const next = !(event.altKey || event.metaKey) && neighbour(dot, event.key);
      if (!next) return;
      event.preventDefault();
      choose(next);
      next.focus();
    });
  }
  (area.querySelector(".lit .dot") ?? dots[0])?.setAttribute("tabindex", 0);
}

function connectFigures() {
  for (const figure of document.querySelectorAll("[data-whole]")) {
    delete figure.dataset.whole;
    for (const area of figure.querySelectorAll(".dots")) connectDots(figure, area);
  }
}

document.addEventListener("computed", connectFigures);
connectFigures();
