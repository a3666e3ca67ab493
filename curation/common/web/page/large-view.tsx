import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext, useEffect, useRef } from "preact/hooks";
import type { Traits } from "../../../../src/api.ts";
import type { Identity } from "../../script/identity.ts";
import { type Token, tokenLabel } from "../../tokens/token.ts";
import { condition, kindOf } from "../facets.ts";
import { RELAYED_KEYS } from "../html.ts";
import { adjust, go, linkTo, NO_TOKEN, placeAmong, tokenKey, tokenParts } from "./address.ts";
import { CloseButton, CopyButton, SignButton } from "./buttons.tsx";
import { Dialog } from "./dialog.tsx";
import { useListener } from "./hooks.ts";
import { useKeys } from "./keys.ts";
import { tileOf } from "./tile.tsx";
import { Stage, type StageProps } from "./zoom/stage.tsx";

interface LargeViewProps extends Omit<StageProps, "children"> {
  token: Token;
  /** The script that draws it, where the token does not say. A copied link names it. */
  script?: Identity;
  /** The grid behind, through which the arrows step. */
  among: Token[];
  /** The name of the palette shown, if that is not the token's own. */
  palette?: string;
  traits?: Traits;
  /** Is copied in place of the hash. */
  link?: string;
  /** Stands above the heading. */
  byline?: ComponentChildren;
  picture: ComponentChildren;
  children: ComponentChildren;
}

/** A hash alone would name another picture than a designed token's, so of that it copies the link. */
function HashLine({ token, link }: { token: Token; link?: string }): JSX.Element {
  const { hash, set } = token;
  const copied = link ?? (set && new URL(linkTo(tokenParts(token)), location.href).href);
  return (
    <p class="hash-line spread quiet">
      <span class="hash">{hash}</span>
      <CopyButton
        class="plain"
        text={copied ?? hash}
        otherwise={copied ? "Copy the page’s address" : "Select it to copy"}
      >
        {copied ? "Copy link" : "Copy"}
      </CopyButton>
    </p>
  );
}

/** One token, as large as the window allows, beside what is known of it. */
export function LargeView(props: LargeViewProps): JSX.Element {
  const { token, script, among, traits, palette = traits?.Palette, link, byline, picture, children, ...stage } = props;
  const key = tokenKey(token);
  const index = placeAmong(among, token);
  const step = (by: number): (() => void) | undefined => {
    const next = index < 0 ? undefined : among[index + by];
    return next && ((): void => adjust(tokenParts(next)));
  };
  const close = (): void => go(NO_TOKEN);
  useKeys({ arrowleft: step(-1), arrowright: step(1) }, !stage.zoom.zoomed);

  // The same keys, as a live token on the stage hands them back.
  useListener("message", ({ source, data }) => {
    const frame = document.querySelector<HTMLIFrameElement>(".stage iframe");
    if (source !== frame?.contentWindow || !RELAYED_KEYS.includes(data)) return;
    frame.closest("dialog")?.focus();
    (data === "Escape" ? close : step(data === "ArrowLeft" ? -1 : 1))?.();
  });

  // On closing, the keyboard carries on from the token last seen.
  const last = useRef(key);
  last.current = tokenKey(among[index] ?? token);
  useEffect(() => () => void queueMicrotask(() => tileOf(last.current)?.focus()), []);

  return (
    <Dialog class="large whole-window" label={`Token ${tokenLabel(token)}`} onClose={close}>
      <div class="steps">
        <SignButton sign="←" aria-label="Previous token" aria-disabled={!step(-1)} onClick={step(-1)} />
        <SignButton sign="→" aria-label="Next token" aria-disabled={!step(1)} onClick={step(1)} />
        <CloseButton onClick={close} />
      </div>
      <Stage {...stage}>{picture}</Stage>
      <div class="facts scrolls">
        {byline}
        <h2>
          {token.number !== undefined && `${tokenLabel(token)} `}
          {traits ? kindOf(traits) : "\u00a0"}
          {palette && <i class="quiet"> in {palette}</i>}
        </h2>
        <HashLine key={key} token={{ ...token, ...script }} link={link} />
        {children}
      </div>
    </Dialog>
  );
}

interface TraitLinkProps {
  trait: string;
  value: string;
  /** Where its words do not say what it leads to. */
  label?: string;
  children: ComponentChildren;
}

/** The view in which a value's tokens are listed. By default, the page's first. */
export const ListView = createContext<string | undefined>(undefined);

/** Leads to the tokens that have a value. */
export function TraitLink({ trait, value, label, children }: TraitLinkProps): JSX.Element {
  const href = linkTo({ ...NO_TOKEN, view: useContext(ListView), where: condition(trait, value) });
  return (
    <a href={href} aria-label={label} title={label} onClick={() => scrollTo(0, 0)}>
      {children}
    </a>
  );
}

interface TraitTableProps {
  traits: Traits;
  /** The figure beside a value. */
  figure(trait: string, value: string): string;
}

/** A token's traits, each value leading to the tokens that share it. */
export function TraitTable({ traits, figure }: TraitTableProps): JSX.Element {
  return (
    <table class="traits">
      <tbody>
        {Object.entries(traits).map(([trait, value]) => (
          <tr key={trait}>
            <th scope="row">{trait}</th>
            <td>
              <TraitLink trait={trait} value={value}>
                {value}
              </TraitLink>
            </td>
            <td class="figure">{figure(trait, value)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
