// A classic script, so that the theme and the scripted controls are right at the first paint.
document.documentElement.classList.add("scripted");
try {
  for (const name of ["theme", "tools"]) {
    const chosen = localStorage.getItem(name);
    if (chosen) document.documentElement.dataset[name] = chosen;
  }
} catch {
  // Storage is closed to some frames; the defaults then hold.
}
