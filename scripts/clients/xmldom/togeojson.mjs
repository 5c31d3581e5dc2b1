import assert from 'node:assert/strict';
import { gpx, kml } from '@tmcw/togeojson';
import { DOMParser } from '@xmldom/xmldom';

const parse = (xml) => new DOMParser().parseFromString(xml, 'text/xml');

const [place] = kml(
  parse(`<kml xmlns="http://www.opengis.net/kml/2.2"><Document>
    <Style id="red"><LineStyle><color>ff0000ff</color></LineStyle></Style>
    <Placemark><name>Café</name><description><![CDATA[<b>Open</b>]]></description><styleUrl>#red</styleUrl>
      <LineString><coordinates>2.35,48.85 2.36,48.86</coordinates></LineString></Placemark></Document></kml>`),
).features;
assert.deepEqual(place.geometry.coordinates.flat(), [2.35, 48.85, 2.36, 48.86]);
assert.deepEqual([place.properties.name, place.properties.stroke], ['Café', '#ff0000']);
assert.deepEqual(place.properties.description, { '@type': 'html', value: '<b>Open</b>' });

const point = (lat, rate) =>
  `<trkpt lat="${lat}" lon="8"><extensions><gpxtpx:TrackPointExtension><gpxtpx:hr>${rate}</gpxtpx:hr></gpxtpx:TrackPointExtension></extensions></trkpt>`;
const [track] = gpx(
  parse(`<gpx xmlns:gpxtpx="http://www.garmin.com/xmlschemas/TrackPointExtension/v1">
    <trk><trkseg>${point(47, 120)}${point(48, 130)}</trkseg></trk></gpx>`),
).features;
assert.deepEqual(track.geometry.coordinates.flat(), [8, 47, 8, 48]);
assert.deepEqual(track.properties.coordinateProperties.heart, [120, 130]);
