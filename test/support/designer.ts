// An artist in a copied checkout, who stars tokens on its build as the studio does.
import { join } from "node:path";
import { pickToken } from "../../curation/common/collection/edits.ts";
import { readCollection } from "../../curation/common/collection/store.ts";
import { sceneDigest } from "../../curation/common/picture/digest.ts";
import { runScript } from "../../curation/common/script/script.ts";
import { withExactly } from "../../curation/common/tokens/choices.ts";
import type { copyCheckout } from "./checkout.ts";

export function designerIn({ root, read }: ReturnType<typeof copyCheckout>) {
  const collection = join(root, "curation/collection.json");
  const build = () => runScript(read("dist/shoal.min.js"));
  return {
    collection,
    build,
    picks: async () => (await readCollection(collection)).picks,
    star(token, choices = {}) {
      const { shoal, id } = build();
      const { set } = withExactly(shoal, token.hash, choices);
      const digest = sceneDigest(shoal.scene(token.hash, undefined, set));
      return pickToken(collection, { ...token, set, edition: shoal.edition, note: "", digest, scriptId: id });
    },
  };
}
