// The lesson's diagrams that have a few frames, which the server has drawn already.
import { morph } from "../diagram/morph.js";
import { prefersStillness } from "../site/dom.js";

const MOTION_MS = 420;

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
  for (const type of ["pointerdown", "pointermove"]) {
    reel.addEventListener(type, ({ buttons, clientX, clientY }) => {
      const grip = buttons && document.elementFromPoint(clientX, clientY)?.closest(".grip");
      if (grip) show(Number(grip.dataset.frame));
    });
  }
}

document.querySelectorAll(".reel").forEach(connectReel);
