// Media queries, answered for a light screen of the size that a new window reports.
// https://drafts.csswg.org/mediaqueries/#mq-syntax
const sizes = new Map(Object.entries({ width: 1024, height: 768 }));
const settings = new Map(
  Object.entries({
    hover: 'hover',
    orientation: 'landscape',
    pointer: 'fine',
    'prefers-color-scheme': 'light',
    'prefers-reduced-motion': 'no-preference',
  }),
);
const FONT_SIZE = 16;

export function matchesMedia(queries: string): boolean {
  const list = queries.toLowerCase().replace(/\s+/g, ' ').trim();
  return list === '' || list.split(',').some((query) => matchesQuery(query.trim()));
}

function matchesQuery(query: string): boolean {
  const terms = query.replace(/^(?:only|not) /, '').split(' and ');
  return terms.every((term) => matchesTerm(term.replaceAll(' ', ''))) !== query.startsWith('not ');
}

function matchesTerm(term: string): boolean {
  const [, limit, feature, operator, value] = /^\((?:(min|max)-)?([a-z-]+)(:|[<>]=?)(.+)\)$/.exec(term) ?? [];
  if (feature === undefined) return term === 'all' || term === 'screen';
  const size = sizes.get(feature);
  if (size === undefined) return settings.get(feature) === value;
  const bound = parseFloat(value) * (value.endsWith('em') ? FONT_SIZE : 1);
  if (size === bound) return operator !== '<' && operator !== '>';
  return size > bound
    ? limit === 'min' || operator.startsWith('>')
    : size < bound && (limit === 'max' || operator.startsWith('<'));
}
