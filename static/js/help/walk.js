// The welcome and the guided walk. The walk leads the player, and follows if the reader leads.
import { byId, focusStage, onClick } from "../site/dom.js";

export function connectWalk(player) {
  const band = byId("welcome");
  if (!band) return;
  const stops = [...band.querySelectorAll(".stop")];

  function show(stop) {
    const hadFocus = band.contains(document.activeElement);
    for (const each of stops) each.hidden = each !== stop;
    if (hadFocus) stop.querySelector(".primary").focus({ preventScroll: true });
  }

  onClick(band, "[data-dismiss]", () => {
    band.remove();
    dispatchEvent(new Event("resize"));
    focusStage();
  });
  onClick(band, "[data-stop]", ({ dataset }) => {
    const stop = stops[dataset.stop - 1];
    show(stop);
    player.jump(Number(stop.dataset.step), stop.dataset.view);
    // On a phone the walk stays at the top, and the page moves beneath it.
    if (stop.dataset.about === "panel") byId("panel").scrollIntoView({ block: "nearest" });
    else scrollTo({ top: 0 });
  });
  player.onFrame(({ step }) => {
    const about = stops.filter((stop) => Number(stop.dataset.step) === step);
    if (about.length && about.every((stop) => stop.hidden)) show(about[0]);
  });
}
