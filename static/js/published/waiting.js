// 404.html: has the service worker get this address ready, says how far that has come, and reloads.
(() => {
  const MOST_RELOADS = 3;
  const DOWNLOAD_BEGINS_MS = 3000;
  const MOST_ATTEMPTS = 3;
  const ASK_EVERY_MS = 5000;
  const KEEPS_STOPPING =
    "This browser keeps stopping the explorer, perhaps for want of memory. Close some tabs and reload, or try another browser.";
  const { start, news } = window.wilfSite;
  const [heading, text, bar] = ["heading", "text", "bar"].map((name) =>
    document.getElementById(`waiting-${name}`),
  );

  function say(message, fraction) {
    text.textContent = message;
    bar.parentElement.hidden = fraction === null;
    if (fraction) bar.value = fraction;
    else bar.removeAttribute("value");
  }

  const showProgress = ({ detail }) => say(detail.stage, detail.fraction);

  /** Other files may still be arriving, and their progress must not replace this. */
  function conclude(title, message) {
    news.removeEventListener("progress", showProgress);
    heading.textContent = title;
    say(message, null);
  }

  /** A browser may stop the worker without a word. Asking again starts a new one on the job. */
  function prepared() {
    let timer;
    let attempts = 0;
    return new Promise((resolve, reject) => {
      function hear({ data }) {
        if (data.failure) reject(new Error(data.failure));
        else if (!data.hasBegun) resolve(data);
        else if (++attempts > MOST_ATTEMPTS) reject(new Error(KEEPS_STOPPING));
      }
      function ask({ active }) {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = hear;
        active.postMessage({ prepare: location.href }, [port2]);
      }
      const askWhenStarted = () => start().then(ask).catch(reject);
      timer = setInterval(askWhenStarted, ASK_EVERY_MS);
      askWhenStarted();
    }).finally(() => clearInterval(timer));
  }

  /** A page that arrives clears this count, so only reloads that came straight back add up. */
  function countReload() {
    const last = JSON.parse(sessionStorage.getItem("arriving") ?? "{}");
    const reloads = last.address === location.href ? last.reloads : 0;
    sessionStorage.removeItem("arriving");
    if (reloads >= MOST_RELOADS)
      throw new Error(
        "The explorer started, but this browser keeps going past it to the host. Turn off any “bypass for network” setting, or try another browser.",
      );
    const arriving = { address: location.href, reloads: reloads + 1 };
    sessionStorage.setItem("arriving", JSON.stringify(arriving));
  }

  async function open() {
    say("Fetching the explorer…");
    news.addEventListener("progress", showProgress);
    await start();
    let reply = await prepared();
    while (reply.movedTo) {
      const { movedTo } = reply;
      history.replaceState(null, "", movedTo.includes("#") ? movedTo : movedTo + location.hash);
      reply = await prepared();
    }
    countReload();
    if (reply.isDownload) {
      conclude("Your file is ready", "Your browser is saving it.");
      // A download leaves this page in place, so no other will clear the count.
      setTimeout(() => sessionStorage.removeItem("arriving"), DOWNLOAD_BEGINS_MS);
    }
    location.reload();
  }

  open().catch((error) => conclude("This address cannot be opened here", error.message));
})();
