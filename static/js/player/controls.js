// The buttons, scrubber and speed menu, and the words that go with a step.
import { byId, onClick } from "../site/dom.js";

let chosenSpeed = null;

export function connectControls(player) {
  const [controls, scrubber, speed, play] = ["controls", "scrubber", "speed", "play"].map(byId);

  function showState() {
    const destinations = player.destinations(player.step);
    for (const control of controls.querySelectorAll("[data-action]:not(#play)")) {
      const step = destinations[control.dataset.action];
      control.setAttribute("aria-disabled", step === player.step);
    }
    play.classList.toggle("playing", player.isPlaying);
    play.setAttribute("aria-label", (play.title = player.isPlaying ? "Pause" : "Play"));
    if (player.target === player.step) scrubber.value = player.step;
  }

  onClick(controls, "[data-action]", (control) => player.act(control.dataset.action));
  controls.addEventListener("submit", (event) => event.preventDefault());
  scrubber.addEventListener("input", () => {
    const step = scrubber.valueAsNumber;
    player.jump(step);
    // Pausing has put the thumb back on the step shown.
    scrubber.value = step;
  });
  for (const type of ["pointerenter", "focus"]) {
    scrubber.addEventListener(type, () => player.frames.sweep());
  }
  speed.value = chosenSpeed ?? speed.value;
  player.speed = Number(speed.value);
  speed.addEventListener("change", () => (player.speed = Number((chosenSpeed = speed.value))));
  byId("show-keys").addEventListener("click", () => byId("keys").showModal());

  player.addEventListener("state", showState);
  player.onFrame((frame) => {
    for (const [id, markup] of Object.entries(frame.parts)) byId(id).innerHTML = markup;
    byId("counter").textContent = `${frame.step} / ${player.trace.last}`;
  });
  player.onPainted((frame) => {
    for (const link of controls.querySelectorAll("a")) {
      setStep(link, player.destinations(frame.step)[link.dataset.action]);
    }
    document.title = `${frame.title} · Wilf Explorer`;
    for (const link of document.querySelectorAll('#open-site, [data-figure="step"]')) {
      setStep(link, frame.step);
    }
  });
  showState();
}

function setStep(link, step) {
  const address = new URL(link.href);
  address.searchParams.set("step", step);
  link.href = address;
}
