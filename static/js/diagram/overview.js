// Finding one's way along a long path: by its overview, or by a position in the words about it.
import { byId, centre, onResize } from "../site/dom.js";

const POSITIONS = ".mention, .place";

export function connectOverview(player, stage) {
  const [viewer, overview] = ["viewer", "overview"].map(byId);
  if (!overview) return;
  const { element: box, columns } = stage;

  function frameView() {
    const { first, last } = stage.view();
    Object.assign(overview.lastElementChild.style, {
      left: `${(100 * (first - 1)) / columns.length}%`,
      width: `${(100 * (last - first + 1)) / columns.length}%`,
    });
  }

  function scrollTo(index) {
    centre(box, columns[Math.min(Math.max(index, 0), columns.length - 1)], "left");
  }

  function scrollToPointer(event) {
    const { left, width } = overview.getBoundingClientRect();
    if (event.buttons) scrollTo(Math.floor(((event.clientX - left) / width) * columns.length));
  }

  function scrollToPosition(event) {
    const source = event.target.closest(POSITIONS);
    if (!source || (event.key && event.key !== "Enter")) return;
    // An occurrence is named by its first entry, and runs on to the right.
    scrollTo(source.dataset.position - 1 + (source.dataset.pattern ? 1 : 0));
  }

  function offerPositions() {
    for (const position of stage.scrolls() ? viewer.querySelectorAll(POSITIONS) : []) {
      position.setAttribute("role", "button");
      position.tabIndex = 0;
    }
  }

  for (const type of ["pointerdown", "pointermove"])
    overview.addEventListener(type, scrollToPointer);
  for (const type of ["click", "keydown"]) viewer.addEventListener(type, scrollToPosition);
  box.addEventListener("scroll", frameView);
  player.onFrame(offerPositions);
  onResize(box, player.signal, () => {
    overview.classList.toggle("needless", !stage.scrolls());
    offerPositions();
    frameView();
  });
}
