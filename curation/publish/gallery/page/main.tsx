import "../../../common/web/styles/index.css";
import "../../../common/web/styles/design.css";
import "./gallery.css";
import "./site.css";
import "./explore/explore.css";
import type { JSX } from "preact";
import { useErrorBoundary, useLayoutEffect } from "preact/hooks";
import { startPage, useAddress } from "../../../common/web/page/address.ts";
import { respellAddress } from "./links.ts";
import { Site } from "./site.tsx";

/** What the HTML shows by itself. */
const still = document.querySelector(".still") as HTMLElement;

/** Whatever goes wrong, the still page comes back. Another address is a new try. */
function Guarded(): JSX.Element | null {
  const [fault, forget] = useErrorBoundary((error) => {
    document.body.append(still);
    setTimeout(() => {
      throw error;
    });
  });
  const tryAgain = (): void => {
    if (!fault) return;
    still.remove();
    forget();
  };
  useLayoutEffect(tryAgain, [useAddress()]);
  return fault ? null : <Site />;
}

respellAddress();
addEventListener("hashchange", respellAddress);
still.remove();
startPage(Guarded);
