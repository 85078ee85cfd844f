// Feeds and lists for the tests of the podcast add-on. Their addresses are relative to where they are served.

export const rss = (title, items) => `<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:itunes="http://www.itunes.com/dtds/podcast-1.0.dtd">
  <channel>
    <title>${title}</title>
    <description>Stories from the café by the quay.</description>
    <itunes:author>Harbour Sound</itunes:author>
    <itunes:image href="/cover.png"/>
    ${items}
  </channel>
</rss>
`;

export const episode = (title, date, file = 'tone.mp3', more = '') => `<item>
      <title>${title}</title>
      <guid>${title}</guid>
      <pubDate>${date}</pubDate>
      <enclosure url="/${file}" type="${file.endsWith('.mp4') ? 'video/mp4' : 'audio/mpeg'}" length="1"/>${more}
    </item>`;

const NOTES = `
      <itunes:duration>1:02:03</itunes:duration>
      <description><![CDATA[<p>Crème <b>brûlée</b> &amp; tea.</p><ul><li>One</li><li>Two</li></ul>]]></description>`;

export const RSS = rss(
  'Quayside Café',
  [
    episode('Low tide', 'Mon, 01 Jan 2024 08:00:00 GMT', 'tone.mp3', NOTES),
    episode('The ferry, filmed', 'Wed, 20 Mar 2024 08:00:00 +0100', 'clip.mp4'),
    '<item><title>Only an article</title></item>',
  ].join('\n    '),
);

export const ATOM = `<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <title>Night Trains</title>
  <logo>/cover.png</logo>
  <entry>
    <id>urn:sleeper</id>
    <title type="html">Sleeper to Zürich &amp;amp; back</title>
    <updated>2024-02-10T22:00:00Z</updated>
    <summary>Where 1 &lt; 2.</summary>
    <link rel="alternate" href="/page"/>
    <link rel="enclosure" type="audio/mpeg" href="/tone.mp3"/>
  </entry>
</feed>
`;

export const M3U = `#EXTM3U
#PLAYLIST:Coast stations
#EXTINF:-1 tvg-logo="http://127.0.0.1/a,b.png" group-title="News;Talk",Phare, the news
#EXTVLCOPT:http-user-agent=Wireless/1.0
ORIGIN/tone.mp3?news
#EXTINF:-1 group-title="Music",Marée haute
ORIGIN/tone.mp3?music|Referer=http%3A%2F%2F127.0.0.1%2F
#EXTINF:-1,Through its own list
ORIGIN/stations.pls
`;

export const PLS = `[playlist]
File2=ORIGIN/tone.mp3?second
File1=ORIGIN/tone.mp3?first=1
Title1=Première
NumberOfEntries=2
Version=2
`;

export const OPML = `<?xml version="1.0" encoding="UTF-8"?>
<opml version="2.0">
  <head><title>Exported</title></head>
  <body>
    <outline text="Folder">
      <outline type="rss" text="Trains à grande vitesse" xmlUrl="ORIGIN/atom.xml"/>
      <outline type="rss" text="Gone away" xmlUrl="ORIGIN/absent.xml"/>
    </outline>
    <outline type="rss" text="Not on the network" xmlUrl="file:///feed.xml"/>
  </body>
</opml>
`;
