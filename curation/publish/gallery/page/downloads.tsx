import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { stemOf } from "../../../../build/names.mjs";
import { messageOf } from "../../../common/core/errors.ts";
import { unitInWidths } from "../../../common/picture/size.ts";
import { workTitleOf } from "../../../common/script/abilities.ts";
import { designedOf } from "../../../common/tokens/choices.ts";
import { tokenPage } from "../../../common/web/html.ts";
import { Button } from "../../../common/web/page/buttons.tsx";
import { whole } from "../../../common/web/page/figures.ts";
import { Urgency } from "../../../common/web/paint/painter.ts";
import { VECTORS, type VectorName, vectorFile, vectorPath } from "../catalogue.ts";
import { Licence } from "./about.tsx";
import { painterOf, scriptOf, stampOf } from "./kit.ts";
import { save } from "./save.ts";
import { catalogue, type Token } from "./tokens.ts";
import { loadVector } from "./vector.ts";

/** At 4:5. The last is just within Safari's limit for a canvas, which is on its area. */
const PNG_WIDTHS = [1200, 2400, 3600];
const WIDTH_STEP = 100;
/** The signature and the IHDR chunk, after which the stamp goes. */
const PNG_HEADER_BYTES = 33;

interface Made {
  file: File;
  /** Set where the file is less than was asked for. */
  warning?: string;
}

const pngWidthsOf = ({ aspect }: Token): number[] =>
  PNG_WIDTHS.map((width) => Math.floor(width / unitInWidths(aspect) / WIDTH_STEP) * WIDTH_STEP);

/** Among a visitor's other downloads, an artwork's file goes by its title. */
const savedName = ({ artwork, name }: Token): string => (artwork ? `${stemOf(artwork)}-${name}` : name);

async function makePng(token: Token, width: number): Promise<Made> {
  const painting = await (await painterOf(token)).paint({ ...designedOf(token), width }, Urgency.large);
  if ("fault" in painting) throw new Error(painting.fault);
  const { png, isPlain } = painting;
  const parts = [png.slice(0, PNG_HEADER_BYTES), await stampOf(token, isPlain), png.slice(PNG_HEADER_BYTES)];
  const file = new File(parts, `${savedName(token)}.${width}${isPlain ? ".plain" : ""}.png`, { type: "image/png" });
  return { file, warning: isPlain ? "That is the plain picture: WebGL 2 is not working here." : undefined };
}

async function makePage(token: Token): Promise<Made> {
  const title = workTitleOf({ title: token.artwork });
  const page = tokenPage(token, { title, code: await scriptOf(token) }, token.draft);
  return { file: new File([page], `${savedName(token)}.html`, { type: "text/html" }) };
}

async function readVector(token: Token, vector: VectorName): Promise<Made> {
  const text = await loadVector(vectorPath(token.name, vector));
  return { file: new File([text], vectorFile(savedName(token), vector), { type: "image/svg+xml" }) };
}

export function Downloads({ token }: { token: Token }): JSX.Element {
  const { name } = token;
  const { credits } = catalogue.sources[token.source];
  const [busy, setBusy] = useState(false);
  const [fault, setFault] = useState<string>();
  const download = async (make: () => Promise<Made>): Promise<void> => {
    if (busy) return;
    setBusy(true);
    setFault(undefined);
    try {
      const { file, warning } = await make();
      save(file);
      setFault(warning);
    } catch (error) {
      setFault(`Cannot make the file: ${messageOf(error)}.`);
    }
    setBusy(false);
  };
  const button = (label: string, make: () => Promise<Made>): JSX.Element => (
    <Button aria-disabled={busy} onClick={() => download(make)}>
      {label}
    </Button>
  );
  const link = (vector: VectorName): JSX.Element => {
    const saveVector = (event: Event): void => {
      event.preventDefault();
      download(() => readVector(token, vector));
    };
    return (
      <a
        key={vector}
        href={vectorPath(name, vector)}
        download={vectorFile(savedName(token), vector)}
        onClick={saveVector}
      >
        {VECTORS[vector].label}
      </a>
    );
  };
  return (
    <section>
      <header class="spread">
        <h3>Download</h3>
        <span class="quiet" role="status">
          {busy && "Making the file…"}
        </span>
      </header>
      <div class="downloads threes">
        {pngWidthsOf(token).map((width) => button(`PNG ${whole(width)} px`, () => makePng(token, width)))}
        {catalogue.vectors.map(link)}
        {button("Live HTML", () => makePage(token))}
      </div>
      {credits && <Licence {...credits} />}
      {fault && (
        <p class="alarm" role="alert">
          {fault}
        </p>
      )}
    </section>
  );
}
