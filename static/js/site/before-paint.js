// A classic script, so that the theme and the scripted controls are right at the first paint.
document.documentElement.classList.add("scripted");
try {
  const theme = localStorage.getItem("theme");
  if (theme) document.documentElement.dataset.theme = theme;
} catch {
  // Storage is closed to some frames; the system's theme then holds.
}
