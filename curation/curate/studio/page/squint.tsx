import type { JSX } from "preact";
import { adjust, useAddress } from "../../../common/web/page/address.ts";
import { Button } from "../../../common/web/page/buttons.tsx";
import { useKeys } from "../../../common/web/page/keys.ts";

/** While this is pressed, the styles blur every picture on the page. */
export function Squint(): JSX.Element {
  const pressed = useAddress().has("squint");
  const toggle = (): void => adjust({ squint: pressed ? undefined : "on" });
  // The key works behind the large view too.
  useKeys({ q: toggle });
  return (
    <Button class="squint" shortcut="Q" pressed={pressed} onClick={toggle}>
      Squint
    </Button>
  );
}
