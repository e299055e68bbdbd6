// The button that switches between light and dark.
import { remember } from "./memory.js";

const root = document.documentElement;
const system = matchMedia("(prefers-color-scheme: dark)");
const button = document.getElementById("theme");

const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : system.matches);
const showState = () => button?.setAttribute("aria-pressed", isDark());

button?.addEventListener("click", () => {
  root.dataset.theme = isDark() ? "light" : "dark";
  showState();
  remember("theme", root.dataset.theme);
});
system.addEventListener("change", showState);
// Embedded players and other tabs follow.
addEventListener("storage", ({ key, newValue }) => {
  if (key === "theme" && newValue) root.dataset.theme = newValue;
  showState();
});
showState();
