// Joins the keys, the hand and the panel to what they do.
import type { Shoal } from "../api.ts";
import type { Found } from "../hosts/address.ts";
import type { Token } from "../scene/token.ts";
import { addGestures } from "./gestures.ts";
import { onKey } from "./keys.ts";
import { type Motion, makeMotions } from "./motion.ts";
import { type Action, addPanel } from "./panel.ts";
import { savePicture } from "./save.ts";
import type { Stage } from "./stage.ts";

/** Digit n saves at n times this width. */
const WIDTH_STEP: number = 1000;
/** What a remote control has: Enter, Space, and a key to play or pause, which goes by several names. */
const REMOTE_KEYS: RegExp = /^(ENTER| )$|PLAY|PAUSE/;

export const addControls = (
  shoal: Shoal,
  stage: Stage,
  token: () => Token,
  { hash, set, warning }: Found,
  swims: boolean,
): void => {
  const { scene } = token().compose();
  let digit = 3;
  const chooseSize = (chosen: number): void => {
    digit = chosen;
    tell(`Saves ${digit * WIDTH_STEP} px wide.`);
  };
  const hidePanel = (): void => {
    element.hidden = true;
  };
  const togglePanel = (): void => {
    element.hidden = !element.hidden;
  };
  const { play, playing } = makeMotions(stage, token);
  const moving = (motion: Motion) => (): void => {
    hidePanel();
    play(playing() === motion ? undefined : motion, (): void =>
      tell("Motion needs WebGL 2, which is not working here."),
    );
  };
  const actions: Action[] = [
    { label: "Swim", keyName: "A", run: moving("Swim") },
    { label: "Replay", keyName: "R", run: moving("Replay") },
    { label: "Save", keyName: "S", run: (): void => savePicture(shoal, hash, set, digit * WIDTH_STEP, tell) },
    { label: "Size", keyName: "1-9", run: (): void => chooseSize((digit % 9) + 1) },
    { label: "Close", keyName: "I", run: togglePanel },
  ];
  const { element, tell } = addPanel(hash, scene, actions);
  if (warning) tell(warning);

  addGestures(stage, togglePanel, hidePanel);
  onKey((name: string, event: KeyboardEvent): void => {
    // In the panel, Enter and Space press the button that has the focus.
    const isRemote = REMOTE_KEYS.test(name) && (element.hidden || !element.matches(":focus-within"));
    if (isRemote) event.preventDefault();
    if (event.repeat) return;
    if (+name) chooseSize(+name);
    else actions.find(({ keyName }: Action): boolean => keyName === (isRemote ? "A" : name))?.run();
  });

  if (!swims) return;
  // On a wall nobody is there to close the panel, so a swim that fails leaves the still and says nothing.
  const calm = matchMedia("(prefers-reduced-motion:reduce)");
  const follow = (): void => play(calm.matches ? undefined : "Swim");
  calm.onchange = follow;
  follow();
};
