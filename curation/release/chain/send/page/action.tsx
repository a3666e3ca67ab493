// What the artist can do now, and what the wallet still has.
import type { JSX } from "preact";
import { chainName, figure, LOCAL_CHAIN } from "../../words.ts";
import { FINAL_STEP, isFinished, type Open, type Progress, type StepView } from "../protocol.ts";
import { type Courier, mismatch, type State } from "./courier.ts";
import type { Wallet } from "./wallet.ts";

export interface Props {
  courier: Courier;
  state: State;
  progress: Progress;
}

export const leftOf = (steps: StepView[]): StepView[] => steps.filter(({ state }) => state !== "done");

export function Strays({ courier, progress }: Props): JSX.Element[] {
  return progress.strays.map(({ id, about }) => (
    <div key={id} class="notice">
      <p class="alarm">If the wallet still shows this prompt, reject it, or a step may be mined twice: {about}.</p>
      <button type="button" onClick={() => courier.giveUp(id)}>
        The wallet does not show it
      </button>
    </div>
  ));
}

function describeOpen({ id, about, isAnswered, objection }: Open, { asking, unheard }: State, waiting: number): string {
  if (isAnswered || unheard[id]?.kind === "sent") return "Sent. Waiting for the chain.";
  if (unheard[id]) return "That was not sent.";
  if (objection) return `If the wallet still shows this prompt, reject it: ${about}. ${objection}`;
  if (asking !== id) {
    const advice = waiting > 0 ? "A transaction is on its way" : "Answer it there, and it will not be asked for again";
    return `The wallet was asked, and has not answered this page: ${about}. ${advice}.`;
  }
  if (waiting > 0) return "Do not confirm yet. Another transaction is on its way, and may make this one needless.";
  return `Confirm in the wallet: ${about}.`;
}

function Waiting({ courier, state, progress, open }: Props & { open: Open }): JSX.Element {
  const { id, hash, isAnswered, objection, seemsLost } = open;
  const advice = state.isPending
    ? "The wallet says that it is still pending, so it may yet be mined. Cancel it there before you give it up."
    : "If the wallet still shows it, speed it up or cancel it there. Give it up only if the wallet shows it as dropped or cancelled, or not at all.";
  return (
    <>
      <p class={objection && "alarm"}>{describeOpen(open, state, progress.waiting)}</p>
      {hash && <p class="hash quiet">{hash}</p>}
      {seemsLost && isAnswered && <p class="alarm">The node has seen nothing of it for a while. {advice}</p>}
      {(seemsLost || objection) && (
        <>
          {!isAnswered && <p class="quiet">Give it up only if the wallet shows no such prompt, and nothing pending.</p>}
          <button type="button" onClick={() => courier.giveUp(id)}>
            Give it up
          </button>
        </>
      )}
    </>
  );
}

function Connect({
  courier,
  wallets,
  isMain,
}: {
  courier: Courier;
  wallets: Wallet[];
  isMain?: boolean;
}): JSX.Element[] {
  return wallets.map((wallet, place) => (
    <button key={place} type="button" class={isMain ? "strong" : ""} onClick={() => courier.connect(wallet)}>
      Connect {wallet.name}
    </button>
  ));
}

function Lead({ courier, progress }: Props): JSX.Element {
  const cause =
    progress.chainId === LOCAL_CHAIN
      ? "After the practice chain has restarted, the wallet's count is an old one: clear its activity data, which MetaMask offers in its settings."
      : "It is pending, or the node is behind, or the wallet's count is an old one, which clearing its activity data fixes.";
  return (
    <div class="notice">
      <p class="alarm">
        The wallet knows of a transaction that your node does not show. {cause} If the wallet shows one as pending, wait
        for it or cancel it.
      </p>
      <button type="button" onClick={() => courier.sendDespiteLead()}>
        Nothing is pending: go on
      </button>
    </div>
  );
}

function Ready(props: Props & { wallet: Wallet }): JSX.Element {
  const { courier, state, progress, wallet } = props;
  const { wallets = [], isSending, canBatch, wantsBatches, lead } = state;
  const wrong = mismatch(state);
  const count = leftOf(progress.steps).length;
  const others = <Connect courier={courier} wallets={wallets.filter((other) => other !== wallet)} />;
  if (wrong) {
    return (
      <>
        <p class="alarm">{wrong.text}</p>
        <div class="row">
          {wrong.about === "account" ? (
            <Connect courier={courier} wallets={[wallet]} isMain />
          ) : (
            <button type="button" class="strong" onClick={() => courier.switchChain(wallet, progress.chainId)}>
              Switch to {chainName(progress.chainId)}
            </button>
          )}
          {others}
        </div>
      </>
    );
  }
  return (
    <>
      {lead && <Lead {...props} />}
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
        {!isSending && others}
      </div>
    </>
  );
}

export function Action(props: Props): JSX.Element | null {
  const { courier, state, progress } = props;
  const { wallets, wallet, connection, asking, isOutdated } = state;
  if (progress.open) return <Waiting {...props} open={progress.open} />;
  if (isOutdated) return null;
  if (isFinished(progress)) {
    return (
      <p>
        The chain shows every step. When the wallet has no prompt left, stop the command with Ctrl-C, and run{" "}
        <code>shoal chain verify</code> for the same release before anything is minted.
      </p>
    );
  }
  if (progress.waiting > 0) {
    return <p>Waiting: the artist's account has transactions on the way, which may change the project.</p>;
  }
  const [next] = leftOf(progress.steps);
  if (!next || asking) return null;
  if (progress.change && next.key === FINAL_STEP)
    return <p>The next step would set the size for good, so nothing more is sent.</p>;
  if (wallet && connection) return <Ready {...props} wallet={wallet} />;
  if (!wallets) return <p>Looking for a wallet.</p>;
  if (wallets.length === 0) {
    return (
      <p>This browser has no wallet. Open this address in one that has. For a Safe, use the files of chain plan.</p>
    );
  }
  return (
    <div class="row">
      <Connect courier={courier} wallets={wallets} isMain />
    </div>
  );
}
