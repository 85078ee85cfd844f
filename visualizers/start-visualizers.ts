import { addVisualizerCommands } from './show/commands.js';
import { Visualizers, type VisualizerNeeds } from './show/visualizers.js';

export function startVisualizers(needs: VisualizerNeeds): Visualizers {
  const visualizers = new Visualizers(needs);
  addVisualizerCommands(needs.core, visualizers);
  return visualizers;
}
