// The page that hands a plan to the artist's wallet.
import { type JSX, render } from "preact";
import { chainName, describeCost, figure, gasOf } from "../../words.ts";
import { isFinished, type StepView } from "../protocol.ts";
import { Action, leftOf, type Props, Strays } from "./action.tsx";
import { Courier, type State } from "./courier.ts";
import "../../../../common/web/styles/base.css";
import "./send.css";

/** More seeds than this share one row. */
const MOST_SEED_ROWS = 12;

const courier = new Courier((state) => render(<Page state={state} />, document.body));

function rowsOf(steps: StepView[]): Omit<StepView, "isSeed">[] {
  const seeds = steps.filter(({ isSeed }) => isSeed);
  if (seeds.length <= MOST_SEED_ROWS) return steps;
  const left = leftOf(seeds);
  const description = `Set ${figure(seeds.length)} seeds, of which ${figure(seeds.length - left.length)} are done`;
  const row = { key: "seeds", description, estimate: gasOf(seeds), state: left[0]?.state ?? "done" };
  return [...steps.filter(({ isSeed }) => !isSeed), row];
}

function Now(props: Props): JSX.Element {
  const { state, progress } = props;
  const { steps, change, setback, fault } = progress;
  const done = steps.length - leftOf(steps).length;
  const troubles = [
    state.silence ?? state.fault,
    fault,
    !isFinished(progress) && setback,
    change && `${change} A project's size can never be raised, so stop the command and run it again.`,
  ];
  return (
    <section class="action" aria-live="polite">
      {state.isOutdated ? (
        <>
          <h2>This page has stopped</h2>
          <p>It is from an earlier run of shoal chain send, and the release may be another now.</p>
          <button type="button" class="strong" onClick={() => location.reload()}>
            Reload
          </button>
        </>
      ) : (
        <>
          <h2>{isFinished(progress) ? "All sent" : `${figure(done)} of ${figure(steps.length)} steps done`}</h2>
          <progress max={steps.length} value={done} aria-label="Steps done" />
        </>
      )}
      {[...new Set(troubles)].filter(Boolean).map((trouble) => (
        <p key={trouble} class="alarm">
          {trouble}
        </p>
      ))}
      <Strays {...props} />
      {state.isInvited && <p>Answer in the wallet. If it shows nothing, open or unlock it.</p>}
      <Action {...props} />
    </section>
  );
}

function Plan(props: Props): JSX.Element {
  const { progress } = props;
  const { steps, gasPrice } = progress;
  const left = leftOf(steps);
  return (
    <>
      <dl>
        <dt>Release</dt>
        <dd>{progress.release}</dd>
        <dt>SHA-256</dt>
        <dd class="hash">{progress.sha256}</dd>
        <dt>Chain</dt>
        <dd>{chainName(progress.chainId)}</dd>
        <dt>Core</dt>
        <dd class="hash">{progress.core}</dd>
        <dt>Project</dt>
        <dd>{progress.project}</dd>
        <dt>Artist</dt>
        <dd class="hash">{progress.artist}</dd>
        <dt>To pay</dt>
        <dd>{left.length > 0 ? describeCost(gasOf(left), gasPrice) : "nothing more"}</dd>
      </dl>
      {progress.warnings.map((warning) => (
        <p key={warning} class="alarm warning">
          {warning}
        </p>
      ))}
      <Now {...props} />
      <ol>
        {rowsOf(steps).map(({ key, description, estimate, state }) => (
          <li key={key} data-state={state}>
            <span>{description}</span>
            <span class="figure">{figure(estimate)} gas</span>
            <span class="state">{state}</span>
          </li>
        ))}
      </ol>
    </>
  );
}

function Page({ state }: { state: State }): JSX.Element {
  const { progress, isOutdated, silence } = state;
  const Body = isOutdated ? Now : Plan;
  return (
    <main>
      <h1>{document.title}</h1>
      {progress ? (
        <Body courier={courier} state={state} progress={progress} />
      ) : (
        <p>{silence ?? "Reading the project."}</p>
      )}
    </main>
  );
}

courier.start();
