// The page that hands a plan to the artist's wallet.
import { type JSX, render } from "preact";
import { chainName, describeCost, figure, gasOf } from "../../words.ts";
import { isFinished, type Open, type Progress, type StepView } from "../protocol.ts";
import { Courier, mismatch, type State } from "./courier.ts";
import "../../../../common/web/styles/base.css";
import "./send.css";

/** More seeds than this share one row. */
const MOST_SEED_ROWS = 12;

const courier = new Courier((state) => render(<Page state={state} />, document.body));

const leftOf = (steps: StepView[]): StepView[] => steps.filter(({ state }) => state !== "done");

function rowsOf(steps: StepView[]): Omit<StepView, "isSeed">[] {
  const seeds = steps.filter(({ isSeed }) => isSeed);
  if (seeds.length <= MOST_SEED_ROWS) return steps;
  const left = leftOf(seeds);
  const description = `Set ${figure(seeds.length)} seeds, of which ${figure(seeds.length - left.length)} are done`;
  const row = { key: "seeds", description, estimate: gasOf(seeds), state: left[0]?.state ?? "done" };
  return [...steps.filter(({ isSeed }) => !isSeed), row];
}

function Waiting({ open, state: { isAsking, isPending } }: { open: Open; state: State }): JSX.Element {
  if (isAsking) return <p>Confirm in the wallet.</p>;
  const isSent = Boolean(open.hash ?? open.batch);
  return (
    <>
      <p>{isSent ? "Sent. Waiting for the chain." : "The wallet was asked, and has not answered this page."}</p>
      {open.hash && <p class="hash quiet">{open.hash}</p>}
      {open.seemsLost && (
        <>
          <p class="alarm">
            The node has seen nothing of it for a while.{" "}
            {isPending
              ? "The wallet says that it is still pending, so it may yet be mined. Cancel it there before you give it up."
              : "If the wallet still shows it, answer, speed up or cancel it there. Give it up only if the wallet shows it as dropped or cancelled, or not at all."}
          </p>
          <button type="button" onClick={() => courier.giveUp(open.id)}>
            Give it up, to send again
          </button>
        </>
      )}
    </>
  );
}

function Connect({ wallets }: State): JSX.Element {
  if (!wallets) return <p>Looking for a wallet.</p>;
  if (wallets.length === 0) {
    return (
      <p>This browser has no wallet. Open this address in one that has. For a Safe, use the files of chain plan.</p>
    );
  }
  return (
    <div class="row">
      {wallets.map((wallet) => (
        <button key={wallet.name} type="button" class="strong" onClick={() => courier.connect(wallet)}>
          Connect {wallet.name}
        </button>
      ))}
    </div>
  );
}

function Action({ state, progress }: { state: State; progress: Progress }): JSX.Element {
  const { wallet, connection, isSending, canBatch, wantsBatches } = state;
  if (isFinished(progress)) {
    return (
      <p>
        The chain shows every step. Stop the command with Ctrl-C, and run <code>shoal chain verify</code> for the same
        release before anything is minted.
      </p>
    );
  }
  if (progress.open) return <Waiting open={progress.open} state={state} />;
  if (progress.waiting > 0) {
    return <p>Waiting: the artist's account has transactions on the way, which may change the project.</p>;
  }
  if (!wallet || !connection) return <Connect {...state} />;
  const wrong = mismatch(state);
  if (wrong) {
    return (
      <>
        <p class="alarm">{wrong.text}</p>
        {wrong.about === "account" ? (
          <Connect {...state} />
        ) : (
          <button type="button" class="strong" onClick={() => courier.switchChain(wallet, progress.chainId)}>
            Switch to {chainName(progress.chainId)}
          </button>
        )}
      </>
    );
  }
  const count = leftOf(progress.steps).length;
  return (
    <div class="row">
      <button type="button" class="strong" aria-disabled={isSending} onClick={() => courier.send()}>
        Send {figure(count)} {count === 1 ? "step" : "steps"} with {wallet.name}
      </button>
      {canBatch && (
        <label>
          <input
            type="checkbox"
            checked={wantsBatches}
            onChange={() => courier.change({ wantsBatches: !wantsBatches })}
          />
          Many at once
        </label>
      )}
    </div>
  );
}

function Plan({ state, progress }: { state: State; progress: Progress }): JSX.Element {
  const { steps, gasPrice } = progress;
  const left = leftOf(steps);
  const done = steps.length - left.length;
  const troubles = [state.fault, progress.fault, !isFinished(progress) && progress.setback];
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
      <section class="action" aria-live="polite">
        <h2>{isFinished(progress) ? "All sent" : `${figure(done)} of ${figure(steps.length)} steps done`}</h2>
        <progress max={steps.length} value={done} aria-label="Steps done" />
        {[...new Set(troubles)].filter(Boolean).map((trouble) => (
          <p key={trouble} class="alarm">
            {trouble}
          </p>
        ))}
        <Action state={state} progress={progress} />
      </section>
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
  return (
    <main>
      <h1>Send Shoal to the chain</h1>
      {state.progress ? (
        <Plan state={state} progress={state.progress} />
      ) : (
        <p>{state.fault ?? "Reading the project."}</p>
      )}
    </main>
  );
}

courier.start();
