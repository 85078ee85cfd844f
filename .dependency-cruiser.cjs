// A folder imports only from those after it in this list.
const LAYERS = ['app', 'image-build', 'ui', 'addons', 'visualizers', 'player', 'library', 'system'];

const upwardImports = LAYERS.slice(1).map((layer, index) => ({
  name: `${layer}-imports-upward`,
  severity: 'error',
  from: { path: `^${layer}/` },
  to: { path: `^(${LAYERS.slice(0, index + 1).join('|')})/` },
}));

module.exports = {
  forbidden: [
    ...upwardImports,
    { name: 'circle', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'development-package',
      severity: 'error',
      from: {},
      to: { dependencyTypes: ['npm-dev'], dependencyTypesNot: ['type-only'] },
    },
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
