// 404.html: has the service worker get this address ready, says how far that has come, and reloads.
(() => {
  const MOST_RELOADS = 3;
  const RELOADS_COUNT_FOR_MS = 30_000;
  const { root, start, news } = window.wilfSite;
  const [heading, text, bar] = ["heading", "text", "bar"].map((name) =>
    document.getElementById(`waiting-${name}`),
  );

  // A ready page that was asked for with another query sends its address here.
  if (location.pathname === `${root}/404.html`)
    history.replaceState(null, "", `${root}/${location.hash.slice(1)}`);

  function say(message, fraction) {
    text.textContent = message;
    bar.parentElement.hidden = fraction === null;
    if (fraction) bar.value = fraction;
    else bar.removeAttribute("value");
  }

  function countReload() {
    const key = `reloads ${location.href}`;
    const times = JSON.parse(sessionStorage.getItem(key) ?? "[]").filter(
      (time) => Date.now() - time < RELOADS_COUNT_FOR_MS,
    );
    if (times.length >= MOST_RELOADS)
      throw new Error(
        "The explorer started, but this browser keeps going past it to the host. Turn off any “bypass for network” setting, or try another browser.",
      );
    sessionStorage.setItem(key, JSON.stringify([...times, Date.now()]));
  }

  async function open() {
    say("Fetching the explorer…");
    news.addEventListener("progress", ({ detail }) => say(detail.stage, detail.fraction));
    const { active } = await start();
    const { port1, port2 } = new MessageChannel();
    active.postMessage({ prepare: location.href }, [port2]);
    const { data } = await new Promise((answered) => (port1.onmessage = answered));
    if (data.failure) throw new Error(data.failure);
    countReload();
    if (data.isDownload) {
      heading.textContent = "Your file is ready";
      say("Your browser is saving it.", null);
    }
    sessionStorage.setItem("arriving", location.href);
    location.reload();
  }

  open().catch((error) => {
    heading.textContent = "This address cannot be opened here";
    say(error.message, null);
  });
})();
