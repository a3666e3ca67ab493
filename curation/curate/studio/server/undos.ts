// The edits that can still be taken back, each under a ticket.
import { randomUUID } from "node:crypto";
import type { Edit } from "../../../common/collection/edits.ts";
import { InputError } from "../../../common/core/errors.ts";

/** Each undo holds only the entries that its edit replaced. */
const MOST_UNDOS = 2000;

export class Undos {
  private readonly undos = new Map<string, Edit["undo"]>();

  ticketFor({ undo }: Edit): string {
    const ticket = randomUUID();
    this.undos.set(ticket, undo);
    if (this.undos.size > MOST_UNDOS) this.undos.delete(this.undos.keys().next().value as string);
    return ticket;
  }

  undo(ticket: string): Promise<Edit> {
    const undo = this.undos.get(ticket);
    if (!undo) throw new InputError("That can no longer be undone: it is too long ago, or the studio was restarted.");
    return undo();
  }
}
