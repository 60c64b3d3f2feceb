// Requests to the server. Every failure becomes a Refused, with messages fit to show.

export class Refused extends Error {
  constructor(errors, unreachable = false) {
    super(errors.map((error) => error.message).join(" "));
    Object.assign(this, { errors, unreachable });
  }
}

export function address(route, query = {}) {
  const pairs = Object.entries(query).flatMap(([key, value]) =>
    [value]
      .flat()
      .filter(Boolean)
      .map((one) => [key, one]),
  );
  return pairs.length ? `${route}?${new URLSearchParams(pairs)}` : route;
}

async function send(route, query, body, read) {
  const isData = body !== undefined && !(body instanceof Blob);
  let response;
  try {
    response = await fetch(address(route, query), {
      method: body === undefined ? "GET" : "POST",
      headers: isData ? { "Content-Type": "application/json" } : {},
      body: isData ? JSON.stringify(body) : body,
    });
    if (response.ok) return await response[read]();
  } catch {
    throw new Refused([{ message: "The server does not answer. Is `masonrules serve` still running?" }], true);
  }
  const fault = { message: `The server failed (status ${response.status}). Its terminal has the details.` };
  throw new Refused((await response.json().catch(() => ({}))).errors ?? [fault]);
}

export const ask = (route, query, body) => send(route, query, body, "json");
export const askFile = (route, query, body) => send(route, query, body, "blob");

// At most one run of `work` at a time; calls made meanwhile become one more run.
export function oneAtATime(work) {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await work();
      }
    } finally {
      running = false;
    }
  };
}
