// The page's line to the command. It looks at the chain for as long as the page is open, and outlasts a restart.
import type { Api, Order, Outcome, Progress, Taken } from "../protocol.ts";

export interface LineState {
  progress?: Progress;
  /** The command was started again, perhaps for another release. This page then hands nothing over. */
  isOutdated?: boolean;
  /** Why the command does not answer. */
  silence?: string;
  /** The wallet's answers that the command has not heard yet, by prompt. */
  unheard: Record<string, Outcome>;
}

/** Kept through a reload, since the wallet answers only once. */
const UNHEARD = "shoal-unheard";
const LOOK_EVERY_MS = { first: 100, most: 2000 };

async function post<Name extends keyof Api>(
  name: Name,
  body: Parameters<Api[Name]>[0],
): Promise<Awaited<ReturnType<Api[Name]>>> {
  const init = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`/api/${name}`, init).catch(() => {
    throw new Error("shoal chain send has stopped. Run it again: it goes on from what the chain and the wallet have.");
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.fault);
  return answer;
}

export class Line {
  state: LineState = { unheard: JSON.parse(sessionStorage.getItem(UNHEARD) ?? "{}") };
  private readonly waiters = new Set<() => void>();
  private pause = LOOK_EVERY_MS.first;
  private telling = Promise.resolve();
  private wake?: () => void;

  constructor(private readonly changed: () => void) {}

  async watch(): Promise<never> {
    for (;;) {
      await this.look();
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        setTimeout(resolve, this.pause);
      });
      this.pause = Math.min(2 * this.pause, LOOK_EVERY_MS.most);
    }
  }

  async take(order: Order): Promise<Taken> {
    const taken = await post("take", order);
    this.adopt(taken.progress);
    return taken;
  }

  /** If the command is away, it is told when it is back. */
  async tell(id: string, outcome: Outcome): Promise<void> {
    this.keep({ ...this.state.unheard, [id]: outcome });
    await this.look();
    this.pause = LOOK_EVERY_MS.first;
    this.wake?.();
  }

  /** Resolves with the first progress that passes the test, which may be the present one. */
  until(test: (progress: Progress) => unknown): Promise<Progress> {
    return new Promise((resolve) => {
      const waiter = (): void => {
        const { progress } = this.state;
        if (!progress || !test(progress)) return;
        this.waiters.delete(waiter);
        resolve(progress);
      };
      this.waiters.add(waiter);
      waiter();
    });
  }

  private async look(): Promise<void> {
    try {
      // In turn, since a prompt that is given up twice is taken to be gone from the wallet, and is warned of no more.
      this.telling = this.telling.catch(() => {}).then(() => this.tellUnheard());
      await this.telling;
      this.adopt(await post("progress", {}));
    } catch (error) {
      this.change({ silence: (error as Error).message });
    }
  }

  private async tellUnheard(): Promise<void> {
    for (const [id, outcome] of Object.entries(this.state.unheard)) {
      this.adopt(await post("tell", { id, ...outcome }));
      const { [id]: _heard, ...rest } = this.state.unheard;
      this.keep(rest);
    }
  }

  private keep(unheard: LineState["unheard"]): void {
    sessionStorage.setItem(UNHEARD, JSON.stringify(unheard));
    this.change({ unheard });
  }

  private adopt(progress: Progress): void {
    const { progress: shown = progress, isOutdated } = this.state;
    if (shown.run === progress.run && shown.serial > progress.serial) return;
    this.change({ progress, silence: undefined, isOutdated: isOutdated || shown.run !== progress.run });
    for (const waiter of this.waiters) waiter();
  }

  private change(part: Partial<LineState>): void {
    this.state = { ...this.state, ...part };
    this.changed();
  }
}
