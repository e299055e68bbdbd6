// One release's files, fetched once and kept, so that the site works offline and never mixes two.
const TAR_BLOCK = 512;
const TYPES = {
  css: "text/css",
  html: "text/html; charset=utf-8",
  js: "text/javascript",
  svg: "image/svg+xml",
  woff2: "font/woff2",
};

/** The name and the bytes of each file in a tar archive. */
export function* filesIn(archive) {
  const text = (start, length) =>
    new TextDecoder().decode(archive.subarray(start, start + length)).split("\0")[0];
  for (let at = 0; archive[at]; ) {
    const [folder, name, size] = [
      text(at + 345, 155),
      text(at, 100),
      parseInt(text(at + 124, 12), 8),
    ];
    at += TAR_BLOCK;
    yield [folder ? `${folder}/${name}` : name, archive.subarray(at, at + size)];
    at += Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
  }
}

export class Store {
  #release;
  #cacheName;
  #fetching = new Map();
  #fetchFromHost = self.fetch.bind(self);
  #received = 0;
  onProgress = () => {};

  constructor(release) {
    this.#release = release;
    this.#cacheName = `wilf ${release.root}/ ${release.home}`;
  }

  /** A file's response, by its path in the folder. */
  async get(name) {
    const cache = await caches.open(this.#cacheName);
    const address = `${this.#release.root}/${name}`;
    const kept = await cache.match(address);
    if (kept) return kept;
    if (!this.#fetching.has(name))
      this.#fetching.set(
        name,
        this.#fetch(address, cache).finally(() => this.#fetching.delete(name)),
      );
    await this.#fetching.get(name);
    return cache.match(address);
  }

  async #fetch(address, cache) {
    const missing = new Error(
      `The site’s file ${address} could not be fetched. Check your connection and reload, or tell the site’s owner.`,
    );
    const chunks = [];
    try {
      const response = await this.#fetchFromHost(address);
      if (!response.ok) throw missing;
      const reader = response.body.getReader();
      for (let read; !(read = await reader.read()).done; ) {
        chunks.push(read.value);
        this.onProgress((this.#received += read.value.length));
      }
    } catch {
      throw missing;
    }
    await this.#put(cache, address, new Blob(chunks));
  }

  #put(cache, address, body) {
    const type = TYPES[address.split(".").at(-1)] ?? "application/octet-stream";
    // A sandboxed frame has no origin, so even its own site is foreign to it.
    const headers = { "Content-Type": type, "Access-Control-Allow-Origin": "*" };
    return cache.put(address, new Response(body, { headers }));
  }

  /** The bytes of one of the large files, unzipped. */
  async pack(name) {
    const { file } = this.#release.packs[name];
    const unzipped = (await this.get(file)).body.pipeThrough(new DecompressionStream("gzip"));
    try {
      return new Uint8Array(await new Response(unzipped).arrayBuffer());
    } catch {
      await (await caches.open(this.#cacheName)).delete(`${this.#release.root}/${file}`);
      throw new Error(`The site’s file ${file} is damaged. Reload, or tell the site’s owner.`);
    }
  }

  /** Keep all that the explorer needs. Ready pages are not among them, since Python can draw those. */
  async fill() {
    const { root, packs, scripts, static: home } = this.#release;
    const names = [...Object.values(packs).map(({ file }) => file), ...scripts];
    const keepStatic = async () => {
      const [cache, files] = [
        await caches.open(this.#cacheName),
        filesIn(await this.pack("static")),
      ];
      await Promise.all(
        [...files].map(([name, bytes]) => this.#put(cache, `${root}/${home}/${name}`, bytes)),
      );
    };
    await Promise.all([keepStatic(), ...names.map((name) => this.get(name))]);
  }

  async dropOtherReleases() {
    const ours = (await caches.keys()).filter((name) =>
      name.startsWith(`wilf ${this.#release.root}/ `),
    );
    await Promise.all(
      ours.filter((name) => name !== this.#cacheName).map((name) => caches.delete(name)),
    );
  }
}
