// The dialog's form: which choices go together, and the address that they spell. All that it knows
// of figures, purposes and options is in the markup.
const listIn = (element, name) => element.dataset[name].split(" ").filter(Boolean);

export class Choices {
  #player;

  constructor(form, player) {
    Object.assign(this, { form, fields: form.elements });
    this.#player = player;
  }

  #checked = (name) => this.form.querySelector(`[name=${name}]:checked`);
  has = (format) => listIn(this.#checked("figure"), "formats").includes(format);
  takes = (option) => listIn(this.#checked("figure"), "takes").includes(option);
  holdsOnePart = (format) => Boolean(this.form.querySelector(`[value=${format}][data-one-part]`));

  get format() {
    return this.fields.format.value;
  }

  get isLink() {
    return this.fields.purpose.value === "link";
  }

  /** Start from what the player shows. */
  followPlayer() {
    this.fields.step.value = this.#player.step;
    this.fields.view.value = this.#player.chosenView ?? "";
  }

  /** An answer to one question stands, and the other gives way if the two cannot go together. */
  settle(changed) {
    const formatFor = (figure, purpose) =>
      listIn(purpose, "formats").find((each) => listIn(figure, "formats").includes(each));
    if (["figure", "purpose"].includes(changed.name)) {
      const other = changed.name === "figure" ? "purpose" : "figure";
      const suits = (each) =>
        other === "purpose" ? formatFor(changed, each) : formatFor(each, changed);
      if (!suits(this.#checked(other))) [...this.fields[other]].find(suits).checked = true;
      this.fields.format.value = formatFor(this.#checked("figure"), this.#checked("purpose"));
    }
    if (changed.name === "purpose") this.fields.page.value = changed.dataset.page;
    for (const option of this.fields.format.options) option.disabled = !this.has(option.value);
    for (const label of this.form.querySelectorAll("[data-option]"))
      label.hidden = !this.#applies(label, this.format);
  }

  #applies(label, format) {
    return this.takes(label.control.name) && listIn(label, "formats").includes(format);
  }

  /** Where the server tells the figure's sizes, caption and alt text. */
  get summaryAddress() {
    return this.address(listIn(this.#checked("figure"), "formats")[0], {}, "summary");
  }

  address(format = this.format, extra = {}, suffix = format) {
    const query = new URLSearchParams({ figure: this.fields.figure.value });
    for (const label of this.form.querySelectorAll("[data-option]")) {
      const { name, value } = label.control;
      if (value.trim() && this.#applies(label, format)) query.set(name, value.trim());
    }
    for (const [name, value] of Object.entries(extra)) query.set(name, value);
    return new URL(`${this.#player.trace.permalink}.${suffix}?${query}`, location).href;
  }
}
