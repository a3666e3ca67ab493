import type { Choosable, Designed } from "../../../tokens/choices.ts";
import type { Design, Variant } from "../../../tokens/variants.ts";
import type { Painter } from "../../paint/painter.ts";
import type { Answerer } from "../asking.ts";

/** All that the controls of a token's traits need. The studio makes one of its server, and a site of a worker. */
export interface Designer extends Answerer {
  /** Its `values` are those that may be chosen here. */
  script: Choosable;
  aspect: number;
  painter?: Painter;
  /** Its script is about to be replaced. */
  isOutdated?: boolean;
  describe(token: Designed): Promise<Design>;
  listVariants(token: Designed, trait: string): Promise<Variant[]>;
  tell(text: string): void;
}
