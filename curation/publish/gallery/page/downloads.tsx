import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../../../common/core/errors.ts";
import { tokenPage } from "../../../common/web/html.ts";
import { whole } from "../../../common/web/page/figures.ts";
import { Urgency } from "../../../common/web/paint/painter.ts";
import { offlineVectorPath, VECTORS, type VectorName, vectorFile, vectorPath } from "../catalogue.ts";
import { loadData, painterOf, scriptOf, stampOf } from "./kit.ts";
import { catalogue, type Token } from "./tokens.ts";

/** The last is just within Safari's limit for a canvas. */
const PNG_WIDTHS = [1200, 2400, 3600];
/** The signature and the IHDR chunk, after which the stamp goes. */
const PNG_HEADER_BYTES = 33;
/** Long enough for a browser that first asks where to save. */
const KEEP_FILE_MS = 120_000;

async function makePng(token: Token, width: number): Promise<Blob> {
  const painting = await (await painterOf(token)).paint({ hash: token.hash, width }, Urgency.large);
  if ("fault" in painting) throw new Error(painting.fault);
  const { png } = painting;
  const parts = [png.slice(0, PNG_HEADER_BYTES), await stampOf(token), png.slice(PNG_HEADER_BYTES)];
  return new Blob(parts, { type: "image/png" });
}

async function makePage(token: Token): Promise<Blob> {
  return new Blob([tokenPage(token.hash, { code: await scriptOf(token) })], { type: "text/html" });
}

async function readVector({ name }: Token, vector: VectorName): Promise<Blob> {
  return new Blob([await loadData(offlineVectorPath(name, vector), "shoalVector")], { type: "image/svg+xml" });
}

function save(name: string, file: Blob): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
}

export function Downloads({ token }: { token: Token }): JSX.Element {
  const { name } = token;
  const [busy, setBusy] = useState(false);
  const [fault, setFault] = useState<string>();
  const download = async (file: string, make: () => Promise<Blob>): Promise<void> => {
    if (busy) return;
    setBusy(true);
    setFault(undefined);
    try {
      save(file, await make());
    } catch (error) {
      setFault(`Cannot make the file: ${messageOf(error)}.`);
    }
    setBusy(false);
  };
  const button = (label: string, file: string, make: () => Promise<Blob>): JSX.Element => (
    <button type="button" aria-disabled={busy} onClick={() => download(file, make)}>
      {label}
    </button>
  );
  const link = (vector: VectorName): JSX.Element => {
    const file = vectorFile(name, vector);
    const saveOffline = (event: Event): void => {
      if (location.protocol !== "file:") return;
      event.preventDefault();
      download(file, () => readVector(token, vector));
    };
    return (
      <a key={vector} href={vectorPath(name, vector)} download={file} onClick={saveOffline}>
        {VECTORS[vector].label}
      </a>
    );
  };
  return (
    <section>
      <header>
        <h3>Download</h3>
        <span class="quiet" role="status">
          {busy && "Making the file…"}
        </span>
      </header>
      <div class="downloads">
        {PNG_WIDTHS.map((width) =>
          button(`PNG ${whole(width)} px`, `${name}.${width}.png`, () => makePng(token, width)),
        )}
        {catalogue.vectors.map(link)}
        {button("Live HTML", `${name}.html`, () => makePage(token))}
      </div>
      {fault && (
        <p class="alarm" role="alert">
          {fault}
        </p>
      )}
    </section>
  );
}
