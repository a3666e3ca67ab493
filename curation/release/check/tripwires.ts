// A token must not depend on the network, storage, the clock or chance. The text is searched, and the script watched.

/** Names that have no place in the script at all. The clock and chance have one: in a replay, and with no hash. */
export const FORBIDDEN_WORDS =
  /\b(fetch|XMLHttpRequest|WebSocket|WebTransport|EventSource|RTCPeerConnection|sendBeacon|importScripts|localStorage|sessionStorage|indexedDB|cookie|cookieStore|Worker|SharedWorker|serviceWorker|eval)\b|\b(import|Function)\(|\b(https?|wss?):\/\//;

/**
 * Put before the script in a page, it notes each use in `globalThis.tripped`, however the name was spelled.
 * The clock and chance then work as usual; the rest give nothing, so a faulty script reaches no one.
 */
export const TRIPWIRES = `{
  globalThis.tripped = [];
  const wire = (owner, prefix, names, works) => {
    for (const name of names.split(" ")) {
      const value = works ? owner[name] : undefined;
      const get = () => {
        if (!tripped.includes(prefix + name)) tripped.push(prefix + name);
        return value;
      };
      Object.defineProperty(owner, name, { configurable: true, get, set: get });
    }
  };
  wire(globalThis, "", "fetch XMLHttpRequest WebSocket WebTransport EventSource RTCPeerConnection Worker SharedWorker");
  wire(globalThis, "", "localStorage sessionStorage indexedDB caches cookieStore");
  wire(navigator, "navigator.", "sendBeacon storage serviceWorker");
  wire(document, "document.", "cookie");
  wire(globalThis, "", "Date Temporal", true);
  wire(performance, "performance.", "now timeOrigin", true);
  wire(document, "document.", "timeline lastModified", true);
  wire(Math, "Math.", "random", true);
  wire(crypto, "crypto.", "getRandomValues randomUUID", true);
}`;
