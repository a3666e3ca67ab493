// The stamp as XMP, which JPEG, TIFF and MP4 all carry and which picture editors keep. Keys and texts are the PNG's.

import { stampFields } from "../../common/stamps/stamp.ts";
import { rdfCredits, type SignedStamp, xmlText } from "./credits.ts";

export function xmpStamp(stamp: SignedStamp): Buffer {
  const properties = Object.entries(stampFields(stamp)).map(
    ([key, text]) => `<shoal:${key}>${xmlText(text)}</shoal:${key}>`,
  );
  return Buffer.from(
    [
      '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>',
      '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
      ...rdfCredits(stamp),
      '<rdf:Description rdf:about="" xmlns:shoal="urn:shoal:stamp/">',
      ...properties,
      "</rdf:Description></rdf:RDF></x:xmpmeta>",
      '<?xpacket end="r"?>',
    ].join("\n"),
  );
}
