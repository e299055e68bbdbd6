// Requests to our own server, with failures put into words.
const TIMEOUT_SECONDS = 20;

/** The response and its whole body, whatever its status. */
export async function request(address, { signal, accept = "text/html" } = {}) {
  const deadline = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  try {
    const response = await fetch(address, {
      headers: { Accept: accept },
      signal: signal ? AbortSignal.any([signal, deadline]) : deadline,
    });
    return { response, body: await response.blob() };
  } catch (error) {
    if (signal?.aborted) throw error;
    const what = deadline.aborted
      ? `did not answer within ${TIMEOUT_SECONDS} seconds`
      : "could not be reached";
    throw new Error(`The server ${what}.`, { cause: error });
  }
}

export const failure = (response) => `The server answered with an error (${response.status}).`;

/** A file, or an error that carries the server's reason for refusing it. */
export async function requestFile(address, signal) {
  const reply = await request(address, { signal, accept: "application/json" });
  if (reply.response.ok) return reply;
  const isOurs = reply.body.type.startsWith("application/json");
  const reason = isOurs && JSON.parse(await reply.body.text()).error;
  throw new Error(reason || failure(reply.response));
}

export async function requestPage(address, signal) {
  const { response, body } = await request(address, { signal });
  return { response, page: new DOMParser().parseFromString(await body.text(), "text/html") };
}

export async function requestJson(address, signal) {
  return JSON.parse(await (await requestFile(address, signal)).body.text());
}
