// Choices that outlast the page. Storage is closed to some frames, and they then last as long as it.
const kept = new Map();

export function remember(name, value) {
  kept.set(name, value);
  try {
    localStorage.setItem(name, value);
  } catch {
    // It is still in the map.
  }
}

export function recall(name) {
  try {
    return kept.get(name) ?? localStorage.getItem(name);
  } catch {
    return null;
  }
}
