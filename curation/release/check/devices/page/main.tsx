import "../../../../common/web/styles/base.css";
import "./devices.css";
import { type JSX, render } from "preact";
import { useRef, useState } from "preact/hooks";
import { headingOf, KIT_ID, type Kit } from "../kit.ts";
import { describeDevice, detailOf, reportOf } from "./report.ts";
import { countTrials, type Result, runTrials } from "./trials.ts";

const CAPTIONS = ["The tools", "This device", "The difference"];

const kit: Kit = JSON.parse(document.getElementById(KIT_ID)?.textContent ?? "");
const heading = headingOf(kit.title);
const device = describeDevice(kit);

function Trial({ result }: { result: Result }): JSX.Element {
  const { name, fault, pictures } = result;
  const line = (
    <>
      <b class={fault ? "alarm" : ""}>
        {fault ? "Failed" : "Ok"}: {name}
      </b>{" "}
      <span class="quiet">{detailOf(result)}</span>
    </>
  );
  if (!pictures) return <p class="trial">{line}</p>;
  return (
    <details class="trial" open={!!fault}>
      <summary>{line}</summary>
      <div class="pictures">
        {pictures.map((picture, index) => (
          <figure key={CAPTIONS[index]}>
            <img src={picture} alt="" loading="lazy" />
            <figcaption class="quiet">{CAPTIONS[index]}</figcaption>
          </figure>
        ))}
      </div>
    </details>
  );
}

function Report({ text }: { text: string }): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  const [label, setLabel] = useState("Copy the report");
  const copy = async (): Promise<void> => {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setLabel("Copied");
    } catch {
      // A page from a plain http address has no clipboard but the old one.
      setLabel(document.execCommand("copy") ? "Copied" : "Copy the selected text");
    }
  };
  return (
    <section>
      <textarea ref={box} readOnly aria-label="The report" rows={5} value={text} />
      <button type="button" onClick={copy}>
        {label}
      </button>
    </section>
  );
}

function Results({ results, verdict }: { results: Result[]; verdict?: string }): JSX.Element {
  const faults = results.filter(({ fault }) => fault);
  const groups = [...new Set([...faults, ...results].map(({ group }) => group))];
  const summary =
    faults.length > 0
      ? `${faults.length} of ${results.length} trials failed. The first: ${faults[0].fault}.`
      : `All ${results.length} trials gave what the tools got.`;
  return (
    <>
      <h1>{heading}</h1>
      <section role="status">
        <p class={`verdict ${verdict ?? ""}`}>{verdict ?? "Testing"}</p>
        <p>{verdict ? summary : `${results.length} of ${countTrials(kit)} trials. Keep this page in sight.`}</p>
      </section>
      <dl>
        {Object.entries(device).flatMap(([name, fact]) => [<dt key={name}>{name}</dt>, <dd key={fact}>{fact}</dd>])}
      </dl>
      {verdict && <Report text={reportOf(`${heading}: ${verdict}`, device, results)} />}
      {verdict &&
        groups.map((group) => (
          <section key={group}>
            <h2>{group}</h2>
            {results.map((result) => result.group === group && <Trial key={result.name} result={result} />)}
          </section>
        ))}
    </>
  );
}

async function test(main: HTMLElement): Promise<void> {
  const frame = Object.assign(document.createElement("iframe"), { title: "The token", inert: true });
  frame.style.setProperty("--aspect", `${kit.aspect}`);
  const results: Result[] = [];
  main.replaceChildren();
  render(<Results results={results} />, main);
  document.body.append(frame);
  for await (const result of runTrials(kit, frame)) {
    results.push(result);
    render(<Results results={results} />, main);
  }
  frame.remove();
  const verdict = results.some(({ fault }) => fault) ? "failed" : "passed";
  render(<Results results={results} verdict={verdict} />, main);
  document.title = `${heading}: ${verdict}`;
}

test(document.querySelector("main") as HTMLElement);
