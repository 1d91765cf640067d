import type { Picture } from "../../document/edit";
import { LINKS, SCHEMAS } from "../standard";
import { escapeXml } from "../xml/escape";

const EMU_PER_PIXEL = 9525;

/** A run with an inline picture (ECMA-376 part 1, 20.4.2.8). It declares every prefix that it uses. */
export function pictureRun({ width, height, alt }: Picture, relationship: string): string {
  const size = `cx="${Math.round(width * EMU_PER_PIXEL)}" cy="${Math.round(height * EMU_PER_PIXEL)}"`;
  const drawing = `${SCHEMAS}/drawingml/2006`;
  return (
    `<w:r><w:drawing><wp:inline xmlns:wp="${drawing}/wordprocessingDrawing"><wp:extent ${size}/>` +
    `<wp:docPr id="0" name="Picture" descr="${escapeXml(alt)}"/>` +
    `<a:graphic xmlns:a="${drawing}/main"><a:graphicData uri="${drawing}/picture"><pic:pic xmlns:pic="${drawing}/picture">` +
    '<pic:nvPicPr><pic:cNvPr id="0" name="Picture"/><pic:cNvPicPr/></pic:nvPicPr>' +
    `<pic:blipFill><a:blip xmlns:r="${LINKS}" r:embed="${relationship}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
    `<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
    "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
  );
}
