import type { JSX } from "preact";
import { adjust } from "../../../common/web/page/address.ts";
import { Button } from "../../../common/web/page/controls.tsx";
import { useKeys } from "../../../common/web/page/keys.ts";

/** While this is pressed, the styles blur every picture on the page. */
export function Squint({ address }: { address: URLSearchParams }): JSX.Element {
  const pressed = address.has("squint");
  const toggle = (): void => adjust({ squint: pressed ? undefined : "on" });
  useKeys({ q: toggle });
  return (
    <Button class="squint" shortcut="Q" pressed={pressed} onClick={toggle}>
      Squint
    </Button>
  );
}
