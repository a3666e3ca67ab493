// Runs before the host's script, which makes up a hash that it was not given, and does not say so. It needs chance for that.

let hasDrawn = false;
const sources: [owner: object, name: string][] = [
  [Math, "random"],
  [Crypto.prototype, "getRandomValues"],
];
const undoings = sources.map(([owner, name]) => {
  const real = Reflect.get(owner, name);
  Reflect.set(owner, name, function (this: unknown, ...given: unknown[]): unknown {
    hasDrawn = true;
    return Reflect.apply(real, this, given);
  });
  return () => Reflect.set(owner, name, real);
});

/** Says whether the host's script has drawn on chance. */
function endWatch(): boolean {
  for (const undo of undoings) undo();
  return hasDrawn;
}

export type EndWatch = typeof endWatch;
Object.assign(window, { endWatch });
