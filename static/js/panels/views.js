// The side panel: choosing a view, and handing each frame to the one that is chosen.
import { byId, keepInView, onClick, onResize, setParameter } from "../site/dom.js";
import { currentIn, showDrawing } from "./drawing.js";
import { StepList } from "./steps.js";

// A call's value has further to go than a column has.
const SLOWER = 1.6;
const NARROW_PX = 440;

export function connectViews(player) {
  const panel = byId("panel");
  const tabs = [...document.querySelectorAll("#views a")];
  const list = new StepList(panel, player.signal);

  function settle({ step }) {
    if (panel.querySelector(".steps")) list.settle(step);
    else keepInView(panel, currentIn(panel), "top");
    const [rule, openCalls] = ["rule", "open-calls"].map(byId);
    const line = rule?.querySelector("[aria-current]");
    if (line) keepInView(rule, line, "top");
    openCalls?.scrollTo({ left: openCalls.scrollWidth });
    for (const tab of tabs) setParameter(tab, "step", step);
  }

  onClick(panel.parentElement, "a", ({ dataset }) => {
    if (dataset.view) player.jump(player.target, dataset.view);
    else player.jump(Number(dataset.step ?? dataset.jump));
  });
  player.onFrame((frame) => {
    if (byId("player").dataset.view !== player.view) {
      byId("player").dataset.view = player.view;
      for (const tab of tabs) {
        if (tab.dataset.view === player.view) tab.setAttribute("aria-current", "true");
        else tab.removeAttribute("aria-current");
      }
    }
    if (frame.list) list.show(frame);
    else showDrawing(panel, frame.panel, player.motion * SLOWER);
  });
  player.onPainted(settle);
  onResize(panel, player.signal, () => {
    settle(player);
    if (player.isNarrow === panel.clientWidth < NARROW_PX) return;
    player.isNarrow = !player.isNarrow;
    if (panel.querySelector(".drawing")) player.redraw();
  });
}
