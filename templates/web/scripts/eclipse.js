// Local circumstances of a solar eclipse from its Besselian elements, and the maps' projections.
// Times are hours of TT from the elements' t0; lengths are equatorial radii of the Earth.
"use strict";
const almanacEclipse = (() => {
  const { sin, cos, asin, acos, atan, atan2, hypot, abs, min, max, sqrt, PI } = Math;
  const RAD = PI / 180;
  // The Earth's turn in a second of UT1, which takes μ from the ephemeris meridian to Greenwich.
  const ROTATION_DEG_PER_S = (360 * 1.0027378119113546) / 86400;
  const SAMPLES = 120;
  // The span is that of the eclipse at sea level, and a mountain can be in the shadow outside it.
  const MARGIN_H = 0.25;

  const polynomial = (terms, t) => terms.reduceRight((sum, term) => sum * t + term, 0);
  const unit = (value) => max(-1, min(1, value));

  // The shadow as a site sees it, as a function of time.
  function observer(elements, { latitude, longitude, height }) {
    const polar = (1 - elements.flattening) ** 2;
    const [sinLat, cosLat] = [sin(latitude * RAD), cos(latitude * RAD)];
    const normal = 1 / sqrt(cosLat ** 2 + polar * sinLat ** 2);
    const up = height / 1000 / elements.earth_radius_km;
    const [fromAxis, fromEquator] = [(normal + up) * cosLat, (normal * polar + up) * sinLat];
    return (t) => {
      const d = polynomial(elements.d_deg, t) * RAD;
      const hour = (polynomial(elements.mu_deg, t) - ROTATION_DEG_PER_S * elements.delta_t_s + longitude) * RAD;
      const zeta = fromEquator * sin(d) + fromAxis * cos(hour) * cos(d);
      const u = polynomial(elements.x, t) - fromAxis * sin(hour);
      const v = polynomial(elements.y, t) - fromEquator * cos(d) + fromAxis * cos(hour) * sin(d);
      return {
        distance: hypot(u, v),
        penumbra: polynomial(elements.l1, t) - zeta * elements.tan_f1,
        umbra: polynomial(elements.l2, t) - zeta * elements.tan_f2,
        altitude: asin(unit(sinLat * sin(d) + cosLat * cos(d) * cos(hour))) / RAD,
        angle: atan2(u, v) / RAD,
      };
    };
  }

  // Where f changes sign between two times.
  function root(f, a, b) {
    const negative = f(a) < 0;
    for (let pass = 0; pass < 48; pass++) {
      const middle = (a + b) / 2;
      if (f(middle) < 0 === negative) a = middle;
      else b = middle;
    }
    return a;
  }

  // Where f is least. Samples find the valley, so that no graze slips between them.
  function least(f, first, last) {
    const step = (last - first) / SAMPLES;
    let best = first;
    for (let index = 1; index <= SAMPLES; index++) {
      if (f(first + index * step) < f(best)) best = first + index * step;
    }
    const slope = (t) => f(t + 1e-5) - f(t - 1e-5);
    const [a, b] = [max(best - step, first), min(best + step, last)];
    return slope(a) < 0 && slope(b) > 0 ? root(slope, a, b) : best;
  }

  function contacts(at, cone, first, last) {
    const outside = (t) => at(t).distance ** 2 - at(t)[cone] ** 2;
    const deepest = least(outside, first, last);
    return outside(deepest) < 0 ? [root(outside, first, deepest), root(outside, last, deepest)] : null;
  }

  // The share of the Sun's disc that a Moon of this relative size covers.
  function obscuration(magnitude, moon) {
    const apart = max(1 + moon - 2 * magnitude, 1e-12);
    const atSun = acos(unit((apart ** 2 + 1 - moon ** 2) / (2 * apart)));
    const atMoon = acos(unit((apart ** 2 + moon ** 2 - 1) / (2 * apart * moon)));
    return (atSun + moon ** 2 * atMoon - apart * sin(atSun)) / PI;
  }

  // Null where the penumbra misses the site. The Earth is taken as transparent.
  function circumstances(elements, site) {
    const at = observer(elements, site);
    const [first, last] = [elements.span_h[0] - MARGIN_H, elements.span_h[1] + MARGIN_H];
    const outer = contacts(at, "penumbra", first, last);
    if (!outer) return null;
    const inner = contacts(at, "umbra", first, last);
    const maximum = least((t) => at(t).distance ** 2, first, last);
    const { distance, penumbra, umbra } = at(maximum);
    const magnitude = (penumbra - distance) / (penumbra + umbra);
    const event = (t, turn = 0) => ({
      jd_ut1: elements.t0_jd_tt + t / 24 - elements.delta_t_s / 86400,
      altitude: at(t).altitude,
      angle: (at(t).angle + turn + 360) % 360,
    });
    const events = { c1: event(outer[0]), maximum: event(maximum), c4: event(outer[1]) };
    // In a total eclipse the limbs touch on the side away from the Moon's centre.
    if (inner) [events.c2, events.c3] = inner.map((t) => event(t, umbra < 0 ? 180 : 0));
    return {
      kind: !inner ? "partial" : umbra < 0 ? "total" : "annular",
      events,
      magnitude,
      obscuration: obscuration(magnitude, (penumbra - umbra) / (penumbra + umbra)),
      duration_s: inner && (inner[1] - inner[0]) * 3600,
      highest: at(least((t) => -at(t).altitude, ...outer)).altitude,
    };
  }

  // For each azimuthal projection: the radius of an arc from the centre, and the arc of a radius.
  const AZIMUTHAL = {
    stereographic: [(arc) => 2 * Math.tan(arc / 2), (radius) => 2 * atan(radius / 2)],
    equal_area: [(arc) => 2 * sin(arc / 2), (radius) => 2 * asin(radius / 2)],
  };
  const wrapped = (degrees) => degrees - 360 * Math.round(degrees / 360);
  const centre = ({ frame }) => [frame.left + frame.width / 2, frame.top + frame.height / 2];

  function framed(map, x, y) {
    const [dx, dy] = [(x - centre(map)[0]) / map.frame.width, (y - centre(map)[1]) / map.frame.height];
    return (map.frame.round ? hypot(dx, dy) : max(abs(dx), abs(dy))) <= 0.5;
  }

  // The place under a point of the figure, or null off the map.
  function unproject(map, { x, y }) {
    if (!framed(map, x, y)) return null;
    const [east, north] = [(x - centre(map)[0]) / map.scale, (centre(map)[1] - y) / map.scale];
    if (map.projection === "equirectangular") {
      return { latitude: map.lat_deg + north / RAD, longitude: wrapped(map.lon_deg + east / RAD) };
    }
    const arc = AZIMUTHAL[map.projection][1](hypot(east, north));
    const [azimuth, lat] = [atan2(east, north) - map.rotation_deg * RAD, map.lat_deg * RAD];
    const turn = atan2(sin(arc) * sin(azimuth), cos(lat) * cos(arc) - sin(lat) * sin(arc) * cos(azimuth));
    const latitude = asin(unit(sin(lat) * cos(arc) + cos(lat) * sin(arc) * cos(azimuth))) / RAD;
    return arc <= PI ? { latitude, longitude: wrapped(map.lon_deg + turn / RAD) } : null;
  }

  // The point of the figure for a place, or null where the map does not show it.
  function project(map, { latitude, longitude }) {
    const [lat, lat0, turn] = [latitude * RAD, map.lat_deg * RAD, wrapped(longitude - map.lon_deg) * RAD];
    let [east, north] = [turn, lat - lat0];
    if (map.projection !== "equirectangular") {
      const radius = AZIMUTHAL[map.projection][0](acos(unit(sin(lat0) * sin(lat) + cos(lat0) * cos(lat) * cos(turn))));
      const azimuth = atan2(cos(lat) * sin(turn), cos(lat0) * sin(lat) - sin(lat0) * cos(lat) * cos(turn));
      [east, north] = [sin, cos].map((part) => radius * part(azimuth + map.rotation_deg * RAD));
    }
    const [x, y] = [centre(map)[0] + east * map.scale, centre(map)[1] - north * map.scale];
    return framed(map, x, y) ? { x, y } : null;
  }

  return { circumstances, project, unproject };
})();
