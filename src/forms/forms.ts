import { Chance, deal, digest, type Odds } from "../maths/random.ts";
import { fromEntries } from "../maths/records.ts";
import { BURSTS } from "./bursts.ts";
import { CURRENTS } from "./currents.ts";
import type { Form } from "./form.ts";
import { ROUNDS } from "./rounds.ts";

export const FORMS: Form[] = [...CURRENTS, ...ROUNDS, ...BURSTS];

export const formNamed = (name: string): Form => {
  const form = FORMS.find((each: Form): boolean => each.name === name);
  if (!form) throw new Error(`No form is named ${name}.`);
  return form;
};

export const FORM_ODDS: Odds<string> = fromEntries(
  FORMS.map(({ name, weight }: Form): [string, number] => [name, weight]),
);

/** The form of a token's leading body. */
export const dealForm = (hash: string, odds: Odds<string> = FORM_ODDS): Form =>
  formNamed(deal(digest(hash, Chance.Traits), odds));
