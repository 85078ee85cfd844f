export interface Plan {
  id: string;
  language: 'python' | 'typescript';
  kind: 'plugin' | 'script' | 'service';
}

export const entryOf = ({ language }: Plan): string => (language === 'python' ? 'main.py' : 'main.ts');

/** `plugin.video.night-sky` is called Night sky. */
function nameOf(id: string): string {
  const words = id.slice(id.lastIndexOf('.') + 1).replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function extensionOf(plan: Plan): string {
  const library = `library="${entryOf(plan)}"`;
  if (plan.kind === 'service') return `<extension point="xbmc.service" ${library}/>`;
  const content = /^plugin\.(audio|image)\./.exec(plan.id)?.[1] ?? 'video';
  const [point, provides] = plan.kind === 'plugin' ? ['pluginsource', content] : ['script', 'executable'];
  return `<extension point="xbmc.python.${point}" ${library}>
    <provides>${provides}</provides>
  </extension>`;
}

export function manifestOf(plan: Plan): string {
  const python = `
  <requires>
    <import addon="xbmc.python" version="3.0.0"/>
  </requires>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<addon id="${plan.id}" name="${nameOf(plan.id)}" version="0.1.0" provider-name="Your name">${plan.language === 'python' ? python : ''}
  ${extensionOf(plan)}
  <extension point="xbmc.addon.metadata">
    <summary lang="en_GB">Say in one line what it does</summary>
    <description lang="en_GB">Say more about it here.</description>
    <platform>all</platform>
    <assets>
      <icon>resources/icon.png</icon>
    </assets>
  </extension>
</addon>
`;
}
