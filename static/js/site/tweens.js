// Changes that take a moment. A tween is a function that shows a given share of its change.
// One loop drives a whole drawing. Native animations would give each shape a layer of its own,
// and setting those up takes longer than a frame.
const NUMBER = /-?[\d.]+/g;

export const numbersIn = (text) => text.match(NUMBER).map(Number);

export class Animator {
  #request = null;
  #tweens = [];

  run(tweens, duration) {
    this.finish();
    this.#tweens = tweens.filter(Boolean);
    const start = performance.now();
    const draw = () => {
      const time = duration ? Math.min((performance.now() - start) / duration, 1) : 1;
      if (time === 1) return this.finish();
      for (const tween of this.#tweens) tween(time * time * (3 - 2 * time));
      this.#request = requestAnimationFrame(draw);
    };
    draw();
  }

  finish() {
    cancelAnimationFrame(this.#request);
    for (const tween of this.#tweens.splice(0)) tween(1);
  }
}

export const fadeIn = (element) => (share) =>
  share < 1
    ? element.setAttribute("opacity", share.toFixed(2))
    : element.removeAttribute("opacity");

export const fadeOut = (element) => (share) =>
  share < 1 ? fadeIn(element)(1 - share) : element.remove();

/** Two values of an attribute that hold as many numbers can be mixed number by number. */
export function glide(from, to, name = "d") {
  const [source, goal] = [from, to].map((element) => element?.getAttribute(name));
  if (!source || !goal || source === goal) return null;
  const starts = numbersIn(source);
  if (starts.length !== goal.match(NUMBER).length) return null;
  return (share) => {
    let index = 0;
    const mix = (end) => (starts[index] + (end - starts[index++]) * share).toFixed(2);
    to.setAttribute(name, share === 1 ? goal : goal.replace(NUMBER, mix));
  };
}
