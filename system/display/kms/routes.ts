// Which connector, CRTC and planes of a card to use.
import type { Mode } from './modes.js';

const fourcc = (code: string) => Buffer.from(code, 'latin1').readUInt32LE();

export const FORMAT = { XRGB: fourcc('XR24'), ARGB: fourcc('AR24'), NV12: fourcc('NV12') } as const;

export interface CardMode extends Mode {
  /** The kernel's `drm_mode_modeinfo`. */
  bytes: Uint8Array;
}

export interface Connector {
  id: number;
  name: string;
  connected: boolean;
  /** The driver has lost the link to the screen, and needs the mode set again. */
  linkFailed: boolean;
  modes: CardMode[];
  possibleCrtcs: number[];
  /** The CRTC that drives it now, or 0. */
  crtc: number;
}

export interface Plane {
  id: number;
  type: 'overlay' | 'primary' | 'cursor';
  possibleCrtcs: number[];
  formats: number[];
  /** Absent when the driver does not say how planes are stacked. */
  zpos?: { min: number; max: number; fixed: boolean };
}

export interface Topology {
  crtcs: number[];
  connectors: Connector[];
  planes: Plane[];
}

export interface PlaneUse {
  id: number;
  /** Its place among the CRTC's planes other than cursors, which is how mpv names a plane. */
  index: number;
  /** The value to give its `zpos` property, if that can be set. */
  zpos?: number;
}

export interface PlaneLayout {
  gui: PlaneUse;
  format: number;
  video?: PlaneUse;
}

/** A TV before a monitor before a built-in panel, and last the analogue outputs, which cannot sense a screen. */
const CONNECTOR_ORDER = [/^HDMI/, /^(DP|DVI)/, /^(?!Composite|SVIDEO|Component|TV)/, /^/];

export function connectorRank({ name }: Pick<Connector, 'name'>): number {
  return CONNECTOR_ORDER.findIndex((pattern) => pattern.test(name));
}

/** The connector to show the GUI on. The one in use keeps it until a better kind has a screen. */
export function chooseConnector(connectors: readonly Connector[], inUse?: number): Connector | undefined {
  const usable = connectors.filter(
    ({ connected, modes, possibleCrtcs }) => connected && modes.length > 0 && possibleCrtcs.length > 0,
  );
  const order = (connector: Connector) => 2 * connectorRank(connector) + Number(connector.id !== inUse);
  return usable.toSorted((a, b) => order(a) - order(b))[0];
}

/** The CRTC that already drives the connector comes first: taking it over needs no change of signal. */
export function crtcsFor({ crtc, possibleCrtcs }: Connector): number[] {
  return possibleCrtcs.toSorted((a, b) => Number(b === crtc) - Number(a === crtc));
}

function stacked(planes: Plane[], video: Plane, gui: Plane): PlaneLayout | undefined {
  if (gui === video || !video.formats.includes(FORMAT.NV12) || !gui.formats.includes(FORMAT.ARGB)) return;
  const use = (plane: Plane, zpos?: number) => ({ id: plane.id, index: planes.indexOf(plane), zpos });
  if (!video.zpos || !gui.zpos) {
    const above = !video.zpos && video.type === 'primary' && gui.type === 'overlay';
    return above ? { gui: use(gui), video: use(video), format: FORMAT.ARGB } : undefined;
  }
  // mpv sets the video plane's zpos with every frame, and a fixed one would make the kernel refuse them all.
  if (video.zpos.fixed || gui.zpos.max <= video.zpos.min) return;
  const guiZpos = gui.zpos.fixed ? undefined : Math.max(gui.zpos.min, video.zpos.min + 1);
  return { gui: use(gui, guiZpos), video: use(video, video.zpos.min), format: FORMAT.ARGB };
}

/** The layouts to try on a CRTC: the GUI over a free video plane if there is one, then the GUI alone. */
export function planeLayouts(allPlanes: readonly Plane[], crtc: number): PlaneLayout[] {
  const planes = allPlanes.filter(
    ({ type, possibleCrtcs }) => type !== 'cursor' && possibleCrtcs.includes(crtc),
  );
  const withVideo = planes.flatMap((video) => planes.map((gui) => stacked(planes, video, gui))).find(Boolean);
  const index = planes.findIndex(({ type }) => type === 'primary');
  const primary = planes[index];
  const alone = primary && { gui: { id: primary.id, index }, format: FORMAT.XRGB };
  return [withVideo, alone].filter((layout) => layout !== undefined);
}
