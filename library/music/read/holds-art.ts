/** Finds a row if music has the image `:url`, or is offered it as `:path` or `:url`. */
export const MUSIC_HOLDS_ART = `SELECT 1 FROM music_art WHERE url = :url
  UNION ALL SELECT 1
    FROM (SELECT offers FROM music_albums WHERE offers != '' UNION ALL SELECT offers FROM music_artists WHERE offers != ''),
      json_each(offers) AS offer
    WHERE offer.value ->> 'url' IN (:url, :path) OR offer.value ->> 'previewurl' IN (:url, :path)`;
