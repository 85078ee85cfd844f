import { RpcError } from '../../system/rpc/errors.js';
import { command, method, type Method } from '../../system/rpc/method.js';
import {
  boolean,
  integer,
  named,
  number,
  object,
  oneOf,
  string,
  union,
  withDefault,
  type Infer,
} from '../../system/rpc/schema.js';
import { clamp } from '../../system/graphics/geometry.js';
import type { Parts } from '../parts.js';
import { VIEW_MODES, type View, type ViewMode } from '../video/view-modes.js';
import { expectPlayer } from './players.js';
import { OptionalBoolean, OptionalNumber, PlayerId } from './types.js';

const Nudge = oneOf(['increase', 'decrease']);
const Amount = withDefault(union(Nudge, OptionalNumber), null);
const ModeName = named('Player.ViewMode', oneOf(Object.keys(VIEW_MODES) as ViewMode[]));
const CustomView = named(
  'Player.CustomViewMode',
  object({
    nonlinearstretch: withDefault(union(Nudge, OptionalBoolean), null),
    pixelratio: Amount,
    verticalshift: Amount,
    zoom: Amount,
  }),
);

const SCALE = { minimum: 0.5, maximum: 2, step: 0.01 };
/** An increase moves the picture up. */
const SHIFT = { minimum: -2, maximum: 2, step: -0.01 };
const permission = 'ControlPlayback';

/** Kodi ignores a number that is out of range. */
function adjusted(
  value: number,
  wanted: Infer<typeof Amount>,
  { minimum, maximum, step }: typeof SCALE,
): number {
  if (wanted === null) return value;
  if (typeof wanted === 'number') return wanted >= minimum && wanted <= maximum ? wanted : value;
  return clamp(value + (wanted === 'increase' ? step : -step), minimum, maximum);
}

function customised(view: View, wanted: Infer<typeof CustomView>): View {
  if (Object.values(wanted).every((value) => value === null)) throw new RpcError('invalidParams');
  return {
    zoom: adjusted(view.zoom, wanted.zoom, SCALE),
    pixelRatio: adjusted(view.pixelRatio, wanted.pixelratio, SCALE),
    verticalShift: adjusted(view.verticalShift, wanted.verticalshift, SHIFT),
    nonLinear: typeof wanted.nonlinearstretch === 'boolean' ? wanted.nonlinearstretch : view.nonLinear,
  };
}

/** The methods that change how a video or a picture lies on the screen. */
export function viewMethods(parts: Parts): Method[] {
  const { framing, pictures } = parts;
  return [
    method('Player.GetViewMode', {
      description: 'Gives the view mode of the video',
      permission: 'ReadData',
      params: {},
      returns: object({
        nonlinearstretch: boolean(),
        pixelratio: number(),
        verticalshift: number(),
        viewmode: string(),
        zoom: number(),
      }),
      run: () => {
        const view = framing.view.peek();
        return {
          nonlinearstretch: view.nonLinear,
          pixelratio: Math.fround(view.pixelRatio),
          verticalshift: Math.fround(view.verticalShift),
          viewmode: framing.mode.peek(),
          zoom: Math.fround(view.zoom),
        };
      },
    }),
    command('Player.SetViewMode', {
      description: 'Chooses a view mode for the video, or sets its zoom, shape and place',
      permission,
      params: { viewmode: union(CustomView, ModeName) },
      run: ({ viewmode }) =>
        framing.choose(typeof viewmode === 'string' ? viewmode : customised(framing.view.peek(), viewmode)),
    }),
    command('Player.Zoom', {
      description: 'Zooms into or out of the picture',
      permission,
      params: { playerid: PlayerId, zoom: union(oneOf(['in', 'out']), integer({ minimum: 1, maximum: 10 })) },
      run: ({ playerid, zoom }) => {
        expectPlayer(parts, playerid, 'picture');
        pictures.zoomTo(typeof zoom === 'number' ? zoom : pictures.zoomLevel + (zoom === 'in' ? 1 : -1));
      },
    }),
    command('Player.Rotate', {
      description: 'Turns the picture by a quarter',
      permission,
      params: {
        playerid: PlayerId,
        value: withDefault(oneOf(['clockwise', 'counterclockwise']), 'clockwise'),
      },
      run: ({ playerid, value }) => {
        expectPlayer(parts, playerid, 'picture');
        pictures.rotate(value === 'clockwise' ? 1 : -1);
      },
    }),
  ];
}
