// The lesson's diagrams that have a few frames, which the server has drawn already.
import { morph } from "../diagram/morph.js";
import { prefersStillness } from "../site/dom.js";

const MOTION_MS = 420;
const SIDEWAYS_PIXELS = 10;

/** A mouse takes hold at once. A finger must tap or move sideways, since it may mean to scroll. */
function connectGrips(reel, show) {
  let start = null;
  function take({ clientX, clientY }) {
    const grip = document.elementFromPoint(clientX, clientY)?.closest(".grip");
    if (grip) show(Number(grip.dataset.frame));
  }
  reel.addEventListener("click", take);
  reel.addEventListener("pointerdown", (event) => {
    start = event;
    if (event.pointerType === "mouse") take(event);
  });
  reel.addEventListener("pointermove", (event) => {
    if (!event.buttons || !start) return;
    const [across, down] = ["clientX", "clientY"].map((axis) =>
      Math.abs(event[axis] - start[axis]),
    );
    if (event.pointerType === "mouse" || across > Math.max(down, SIDEWAYS_PIXELS)) take(event);
  });
}

function connectReel(reel) {
  const frames = [...reel.querySelector(".frames").children];
  const [slider, button] = ["input", ".primary"].map((each) => reel.querySelector(`form ${each}`));

  function show(number) {
    const [before, after] = [reel.querySelector(".shown"), frames[number]];
    if (before === after) return;
    before.classList.remove("shown");
    after.classList.add("shown");
    const layers = [before, after].map((frame) => frame.querySelector(".frame"));
    // Morphing takes the old layer apart, and this one will be shown again.
    if (layers[0] && !prefersStillness()) morph(layers[0].cloneNode(true), layers[1], MOTION_MS);
    if (slider) {
      slider.value = number;
      slider.setAttribute("aria-valuetext", after.querySelector(".said").textContent.trim());
    } else {
      button.value = (number + 1) % frames.length;
      button.textContent = after.dataset.button;
    }
  }

  reel.querySelector("form").addEventListener("submit", (event) => {
    event.preventDefault();
    show(Number((button ?? slider).value));
  });
  slider?.addEventListener("input", () => show(slider.valueAsNumber));
  connectGrips(reel, show);
}

document.querySelectorAll(".reel").forEach(connectReel);
