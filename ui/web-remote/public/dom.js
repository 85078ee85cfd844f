// What the views share. Text gets into the page through `textContent` and text nodes only.
import { Commands } from './box.js';

const SVG = 'http://www.w3.org/2000/svg';
const TOAST_MS = 4000;
let toastTimer;

export const element = (id) => document.getElementById(id);
export const isShown = (view) => !document.hidden && !element(`view-${view}`).hidden;

export function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function icon(name) {
  const [svg, use] = ['svg', 'use'].map((tag) => document.createElementNS(SVG, tag));
  use.setAttribute('href', `#icon-${name}`);
  svg.setAttribute('aria-hidden', 'true');
  svg.append(use);
  return svg;
}

export function toast(text) {
  Object.assign(element('toast'), { textContent: text, hidden: false });
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (element('toast').hidden = true), TOAST_MS);
}

export const problemText = (error) =>
  error instanceof TypeError || error.name === 'TimeoutError' ? 'No connection to the box' : error.message;

export const showProblem = (error) => toast(problemText(error));

export const commands = new Commands(showProblem);

export function showView(name) {
  for (const tab of document.querySelectorAll('[data-view]')) {
    tab.setAttribute('aria-current', tab.dataset.view === name);
    element(`view-${tab.dataset.view}`).hidden = tab.dataset.view !== name;
  }
  document.querySelector('main').scrollTo(0, 0);
  document.dispatchEvent(new Event('viewchange'));
}

/** The line under a title. */
export function subtitleOf({ showtitle, season, episode, artist = [], album, year }) {
  const isEpisode = showtitle && episode >= 0;
  const parts = isEpisode ? [showtitle, `S${season} E${episode}`] : [[artist].flat().join(', '), album, year];
  return parts.filter(Boolean).join(' · ');
}

/** A row of a list: the item, which can be tapped, and `[label, icon, run]` for each button beside it. */
export function itemRow({ picture, title, subtitle, onTap }, buttons) {
  const texts = make('span', {}, make('strong', {}, title), make('small', {}, subtitle));
  const tappable = make('button', { className: 'item', onclick: onTap }, picture, texts);
  const others = buttons.map(([label, name, onclick]) =>
    make('button', { ariaLabel: label, onclick, disabled: !onclick }, icon(name)),
  );
  return make('li', {}, tappable, ...others);
}
