import type { SkinNode } from '../skin/node.js';
import { Progress, Scrollbar, Slider } from './bars.js';
import { Button, RadioButton, Spinner, ToggleButton } from './button.js';
import { Container } from './containers/container.js';
import type { Control, Site } from './control.js';
import { Edit } from './edit.js';
import { GroupList } from './group-list.js';
import { Group } from './group.js';
import { Image } from './image.js';
import { FadeLabel, Label } from './label.js';
import { MultiImage } from './multi-image.js';
import { Textbox } from './textbox.js';
import { VideoWindow } from './video-window.js';
import { Visualisation } from './visualisation.js';

const CONTROLS = new Map<string, new (node: SkinNode, site: Site) => Control>([
  ['button', Button],
  ['edit', Edit],
  ['fadelabel', FadeLabel],
  ['fixedlist', Container],
  ['group', Group],
  ['grouplist', GroupList],
  ['image', Image],
  ['label', Label],
  ['list', Container],
  ['multiimage', MultiImage],
  ['panel', Container],
  ['progress', Progress],
  ['radiobutton', RadioButton],
  ['scrollbar', Scrollbar],
  ['slider', Slider],
  ['spincontrol', Spinner],
  ['spincontrolex', Spinner],
  ['textbox', Textbox],
  ['togglebutton', ToggleButton],
  ['videowindow', VideoWindow],
  ['visualisation', Visualisation],
  ['wraplist', Container],
]);

export function buildControl(node: SkinNode, site: Site): Control | undefined {
  const type = node.element.attributes.type?.toLowerCase() ?? '';
  const Kind = CONTROLS.get(type);
  if (!Kind) node.skin.report(`unknown control type "${type}"`, node.element);
  const control = Kind && new Kind(node, site);
  if (control instanceof Group) control.children.value = control.build(node.children('control'));
  return control;
}
