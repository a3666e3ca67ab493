// Joins the keys, the hand and the panel to what they do.
import type { Shoal } from "../api.ts";
import type { Found } from "../hosts/address.ts";
import type { Token } from "../scene/token.ts";
import { addGestures } from "./gestures.ts";
import { type Motion, makeMotions } from "./motion.ts";
import { type Action, addPanel } from "./panel.ts";
import { savePicture } from "./save.ts";
import type { Stage } from "./stage.ts";

/** Digit n saves at n times this width. */
const WIDTH_STEP: number = 1000;

export const addControls = (shoal: Shoal, stage: Stage, token: () => Token, { hash, warning }: Found): void => {
  const scene = token().compose();
  const traits = Object.entries(scene.traits).map((trait: string[]): string => trait.join(": "));
  stage.canvas.setAttribute("role", "img");
  stage.canvas.setAttribute("aria-label", `Shoal, an abstract picture. ${traits}`);

  let digit = 3;
  const chooseSize = (chosen: number): void => {
    digit = chosen;
    tell(`S saves ${digit * WIDTH_STEP} px wide.`);
  };
  const hidePanel = (): void => {
    element.hidden = true;
  };
  const togglePanel = (): void => {
    element.hidden = !element.hidden;
  };
  const toggleMotion = makeMotions(stage, token, (): void => tell("Motion needs WebGL 2, which is not working here."));
  const moving = (motion: Motion) => (): void => {
    hidePanel();
    toggleMotion(motion);
  };
  const actions: Action[] = [
    { label: "Swim", keyName: "A", run: moving("Swim") },
    { label: "Replay", keyName: "R", run: moving("Replay") },
    { label: "Save", keyName: "S", run: (): void => savePicture(shoal, hash, digit * WIDTH_STEP, tell) },
    { label: "Size", keyName: "1-9", run: (): void => chooseSize((digit % 9) + 1) },
    { label: "Close", keyName: "I", run: togglePanel },
  ];
  const { element, tell } = addPanel(hash, scene, actions);
  if (warning) tell(warning);

  addGestures(stage, togglePanel, hidePanel);
  addEventListener("keydown", ({ key, ctrlKey, altKey, metaKey, repeat }: KeyboardEvent): void => {
    if (ctrlKey || altKey || metaKey || repeat) return;
    if (+key) chooseSize(+key);
    else actions.find(({ keyName }: Action): boolean => keyName === key.toUpperCase())?.run();
  });
};
